// Scripts for Julia, after "using Oscar". The list L has the shape that primary_decomposition and
// minimal_primes return.
#include "io/write/reserved.h"
#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

// To Julia, 1/2 is a floating-point number.
std::string WithExactFractions(std::string_view element) {
  std::string text;
  for (const char c : element) text.append(c == '/' ? 2 : 1, c);
  return text;
}

class Oscar : public Dialect {
 public:
  std::string_view comment_mark() const override { return "#"; }

  std::string Spell(const std::string& name) const override {
    const std::string spelled = WithUnderscores(name);
    return IsIdentifier(spelled) && !IsReservedInOscar(spelled) ? spelled : "";
  }

  // In OSCAR an order belongs to a call and not to the ring, so a comment gives it.
  std::string DeclareRing(const std::string& name, const Ring& ring) const override {
    const uint64_t p = ring.characteristic();
    const bool is_default = ring.order() == Order::DegRevLex(ring.variable_count());
    return (is_default
                ? ""
                : "# The order is " + ring.order().ToString() + ", in Singular's notation.\n") +
           name + ", (" + Join(ring.variables(), ", ") + (ring.variable_count() == 1 ? "," : "") +
           ") = polynomial_ring(" + (p == 0 ? "QQ" : "GF(" + std::to_string(p) + ")") + ", [\"" +
           Join(ring.variables(), "\", \"") + "\"])\n";
  }

  // A module is the list of its generators.
  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements,
                      const std::string& ring_name) const override {
    for (size_t i = 0; i < elements.size(); ++i) {
      elements[i] = WithExactFractions(WithShortSums(elements[i]));
      // A bare number would not belong to the ring.
      if (object.rank > 1 || object.elements[i].is_constant()) {
        elements[i].insert(0, ring_name + (object.rank > 1 ? ".(" : "(")) += ')';
      }
    }
    if (object.is_element) return name + " = " + elements[0] + "\n";
    if (object.rank > 1) return DeclareList(name, elements);
    if (elements.empty()) elements = {ring_name + "(0)"};
    return name + " = ideal(" + ring_name + ", [" + CommaSeparated(elements) + "])\n";
  }

  std::string DeclareList(const std::string& name,
                          const std::vector<std::string>& entries) const override {
    return name + " = [" + CommaSeparated(entries) + "]\n";
  }

  std::string Tuple(const std::vector<std::string>& entries) const override {
    return '(' + CommaSeparated(entries) + ')';
  }
};

}  // namespace

std::string WriteOscar(const Result& result, Context& context) {
  return WriteScript(result, Oscar(), context);
}

}  // namespace lasker::writing
