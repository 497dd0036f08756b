// Scripts for the Sage prompt, or for a .sage file.
#include "io/write/reserved.h"
#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

// Empty for c and C, which Sage's rings do not have.
std::string TermOrder(const OrderBlock& block) {
  using Kind = OrderBlock::Kind;
  if (block.variables.empty()) return "";
  const std::string name = block.kind == Kind::kLex         ? "lex"
                           : block.kind == Kind::kDegRevLex ? "degrevlex"
                           : block.kind == Kind::kDegLex    ? "deglex"
                           : block.kind == Kind::kLocalLex  ? "neglex"
                                                            : "negdegrevlex";
  if (!block.weights.empty()) return "TermOrder('w" + name + "', [" + WeightsText(block) + "])";
  return "TermOrder('" + name + "', " + std::to_string(block.variables.size()) + ")";
}

class Sage : public Dialect {
 public:
  std::string_view comment_mark() const override { return "#"; }

  std::string Spell(const std::string& name) const override {
    const std::string spelled = WithUnderscores(name);
    return IsIdentifier(spelled) && !IsReservedInSage(spelled) ? spelled : "";
  }

  std::string DeclareRing(const std::string& name, const Ring& ring) const override {
    std::vector<std::string> blocks;
    for (const OrderBlock& block : ring.order().blocks) blocks.push_back(TermOrder(block));
    std::erase(blocks, "");
    const uint64_t p = ring.characteristic();
    // Giving the count makes a ring of one variable multivariate too.
    return name + ".<" + Join(ring.variables(), ",") + "> = PolynomialRing(" +
           (p == 0 ? "QQ" : "GF(" + std::to_string(p) + ")") + ", " +
           std::to_string(ring.variable_count()) + ", order=" + Join(blocks, " + ") + ")\n";
  }

  // A module is the list of its generators.
  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements,
                      const std::string& ring_name) const override {
    for (std::string& element : elements) element = WithShortSums(element);
    if (object.rank > 1) {
      for (std::string& element : elements) element.insert(0, "vector(" + ring_name + ", ") += ')';
      return name + " = " + (object.is_element ? elements[0] : Tuple(elements)) + "\n";
    }
    if (object.is_element) return name + " = " + ring_name + "(" + elements[0] + ")\n";
    if (elements.empty()) elements = {"0"};
    return name + " = " + ring_name + ".ideal(" + Tuple(elements) + ")\n";
  }

  std::string DeclareList(const std::string& name,
                          const std::vector<std::string>& entries) const override {
    return name + " = " + Tuple(entries) + "\n";
  }

  std::string Tuple(const std::vector<std::string>& entries) const override {
    return '[' + CommaSeparated(entries) + ']';
  }
};

}  // namespace

std::string WriteSage(const Result& result, Context& context) {
  return WriteScript(result, Sage(), context);
}

}  // namespace lasker::writing
