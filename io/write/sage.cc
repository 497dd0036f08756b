// Scripts for the Sage prompt, or for a .sage file.
#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

// Python's keywords, and what Sage's preparser makes of a number.
constexpr std::string_view kKeywords =
    "False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try while "
    "with yield Integer";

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

// Adds to `lines` what the field needs, and returns the field.
std::string DeclareField(const RingText& text, std::string& lines) {
  const SpelledRing& ring = text.spelled;
  const uint64_t p = ring.ring().characteristic();
  std::string field = p == 0 ? "QQ" : "GF(" + std::to_string(p) + ")";
  const auto declare = [&](const std::string& names, const std::string& value) {
    field = text.claim("K");
    lines += field + ".<" + names + "> = " + value + "\n";
  };
  const std::vector<std::string> roots = ring.roots();
  const std::vector<std::string> minimal = ring.MinimalPolynomials();
  const std::string parameters = Join(ring.parameters(), ",");
  for (size_t i = 0; i <= roots.size(); ++i) {
    if (i == ring.constant_roots() && !parameters.empty())
      declare(parameters, "FractionField(PolynomialRing(" + field + ", '" + parameters + "'))");
    if (i == roots.size()) break;
    lines += roots[i] + " = polygen(" + field + ")\n";
    declare(roots[i], field + ".extension((" + WithShortSums(minimal[i]) + ").monic())");
  }
  return field;
}

class Sage : public Dialect {
 public:
  std::string_view comment_mark() const override { return "#"; }

  std::string Spell(const std::string& name) const override {
    const std::string spelled = WithUnderscores(name);
    return IsIdentifier(spelled) && !IsOneOf(spelled, kKeywords) ? spelled : "";
  }

  std::string DeclareRing(const RingText& text) const override {
    const Ring ring = text.spelled.base();
    std::vector<std::string> blocks;
    for (const OrderBlock& block : ring.order().blocks) blocks.push_back(TermOrder(block));
    std::erase(blocks, "");
    std::string lines;
    const std::string field = DeclareField(text, lines);
    const std::string cover = text.relations.empty() ? text.name : text.claim("S");
    const std::string names = ".<" + Join(ring.variables(), ",") + "> = ";
    // Giving the count makes a ring of one variable multivariate too.
    lines += cover + names + "PolynomialRing(" + field + ", " +
             std::to_string(ring.variable_count()) + ", order=" + Join(blocks, " + ") + ")\n";
    if (text.relations.empty()) return lines;
    std::vector<std::string> relations;
    for (const std::string& f : text.relations) relations.push_back(WithShortSums(f));
    return lines + text.name + names + cover + ".quotient(" + cover + ".ideal(" + Tuple(relations) +
           "))\n";
  }

  std::string ReturnTo(const std::string& name, const SpelledRing& ring) const override {
    return Join(ring.base().variables(), ", ") + ", = " + name + ".gens()\n";
  }

  // A module is the list of its generators.
  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements, const RingText& ring) const override {
    const std::string& ring_name = ring.name;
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
