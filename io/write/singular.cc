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

  std::string DeclareRing(const std::string& name, const Ring& ring) const override {
    return "ring " + name + " = " + std::to_string(ring.characteristic()) + ",(" +
           Join(ring.variables(), ",") + ")," + ring.order().ToString() + ";\n";
  }

  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements,
                      const std::string& /*ring_name*/) const override {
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
