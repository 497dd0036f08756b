// Scripts for Singular. The list L has the shape that primdecGTZ and minAssGTZ return.
#include "io/write/reserved.h"
#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

class Singular : public Dialect {
 public:
  std::string_view comment_mark() const override { return "//"; }

  std::string Spell(const std::string& name) const override {
    std::string spelled = name;
    // Macaulay2's x_(1,2) becomes x(1,2).
    if (const size_t at = spelled.find("_("); at != std::string::npos) spelled.erase(at, 1);
    const std::string stem = Stem(spelled);
    return IsIdentifier(stem) && !IsReservedInSingular(stem) ? spelled : "";
  }

  std::string Stem(const std::string& spelled) const override {
    return spelled.substr(0, spelled.find('('));
  }

  // Singular's fields have parameters or one root. Other roots are written as variables.
  std::string DeclareRing(const RingText& text) const override {
    const SpelledRing& spelled = text.spelled;
    const Ring base = spelled.base();
    const std::vector<std::string> roots = spelled.roots();
    std::vector<std::string> field = spelled.parameters();
    std::vector<std::string> variables = base.variables();
    std::vector<std::string> relations = text.relations;
    Order order = base.order();
    std::string remark;
    std::string minpoly;
    if (roots.size() == 1 && field.empty()) {
      field = roots;
      minpoly = "minpoly = " + spelled.MinimalPolynomials()[0] + ";\n";
    } else if (!roots.empty()) {
      remark =
          "// Singular has no such field, so its roots are variables here: " + Join(roots, ", ") +
          ".\n";
      OrderBlock& block = order.blocks.emplace_back(OrderBlock{OrderBlock::Kind::kLex});
      for (auto root = roots.rbegin(); root != roots.rend(); ++root) {
        block.variables.push_back(static_cast<int>(variables.size()));
        variables.push_back(*root);
      }
      for (std::string& f : spelled.MinimalPolynomials()) relations.push_back(std::move(f));
    }
    field.insert(field.begin(), std::to_string(base.characteristic()));
    return remark + "ring " + (relations.empty() ? text.name : text.claim("S")) + " = " +
           (field.size() == 1 ? field[0] : '(' + Join(field, ",") + ')') + ",(" +
           Join(variables, ",") + ")," + order.ToString() + ";\n" + minpoly +
           (relations.empty()
                ? ""
                : "qring " + text.name + " = std(ideal(" + CommaSeparated(relations) + "));\n");
  }

  std::string ReturnTo(const std::string& name, const SpelledRing& /*ring*/) const override {
    return "setring " + name + ";\n";
  }

  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements, const RingText& /*ring*/) const override {
    const std::string type = TypeName(object);
    std::string lines = (type == "polynomial" ? "poly" : type) + " " + name + " = " +
                        (elements.empty() ? "0" : CommaSeparated(elements)) + ";\n";
    // Singular takes the rank from the last entry that is not zero.
    if (type == "module") {
      lines += "attrib(" + name + ", \"rank\", " + std::to_string(object.rank) + ");\n";
    }
    return lines;
  }

  std::string DeclareList(const std::string& name,
                          const std::vector<std::string>& entries) const override {
    return "list " + name + " = " + Tuple(entries) + ";\n";
  }

  std::string Tuple(const std::vector<std::string>& entries) const override {
    return "list(" + CommaSeparated(entries) + ")";
  }
};

}  // namespace

std::string WriteSingular(const Result& result, Context& context) {
  return WriteScript(result, Singular(), context);
}

}  // namespace lasker::writing
