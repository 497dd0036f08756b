// Scripts for Julia, after "using Oscar". The list L has the shape that primary_decomposition and
// minimal_primes return.
#include <utility>

#include "io/write/script.h"
#include "io/write/writers.h"

namespace lasker::writing {
namespace {

// Julia's keywords and infix words.
constexpr std::string_view kKeywords =
    "baremodule begin break catch ccall const continue do else elseif end export false finally for "
    "function global if import in isa let local macro module public quote return struct true try "
    "using where while";

// To Julia, 1/2 is a floating-point number.
std::string InJulia(std::string_view element) {
  std::string text;
  for (const char c : WithShortSums(element)) text.append(c == '/' ? 2 : 1, c);
  return text;
}

std::string Targets(const std::vector<std::string>& names) {
  return '(' + Join(names, ", ") + (names.size() == 1 ? ",)" : ")");
}

// Such as R, (x, y) = polynomial_ring(QQ, ["x", "y"]).
std::string Construction(const std::string& name, const char* function, const std::string& field,
                         const std::vector<std::string>& names) {
  return name + ", " + Targets(names) + " = " + function + "(" + field + ", [\"" +
         Join(names, "\", \"") + "\"])\n";
}

// Adds to `lines` what the field needs, and returns the field.
std::string DeclareField(const RingText& text, std::string& lines) {
  const SpelledRing& ring = text.spelled;
  const uint64_t p = ring.ring().characteristic();
  std::string field = p == 0 ? "QQ" : "GF(" + std::to_string(p) + ")";
  const std::vector<std::string> roots = ring.roots();
  const std::vector<std::string> minimal = ring.MinimalPolynomials();
  for (size_t i = 0; i <= roots.size(); ++i) {
    if (i == ring.constant_roots() && !ring.parameters().empty()) {
      const std::string below = std::exchange(field, text.claim("K"));
      lines += Construction(field, "rational_function_field", below, ring.parameters());
    }
    if (i == roots.size()) break;
    const std::string& root = roots[i];
    const std::string quoted = ", \"" + root + "\")\n";
    lines += "_, " + root + " = polynomial_ring(" + field + quoted;
    field = text.claim("K");
    if (i < ring.constant_roots()) {
      lines += field + ", " + root + (p == 0 ? " = number_field(" : " = finite_field(") +
               InJulia(minimal[i]) + quoted;
    } else {
      lines += field + ", _ = residue_field(parent(" + root + "), " + InJulia(minimal[i]) + ")\n" +
               root + " = " + field + "(" + root + ")\n";
    }
  }
  return field;
}

class Oscar : public Dialect {
 public:
  std::string_view comment_mark() const override { return "#"; }

  std::string Spell(const std::string& name) const override {
    const std::string spelled = WithUnderscores(name);
    return IsIdentifier(spelled) && !IsOneOf(spelled, kKeywords) ? spelled : "";
  }

  // In OSCAR an order belongs to a call and not to the ring, so a comment gives it.
  std::string DeclareRing(const RingText& text) const override {
    const Ring ring = text.spelled.base();
    std::string lines;
    if (ring.order() != Order::DegRevLex(ring.variable_count()))
      lines = "# The order is " + ring.order().ToString() + ", in Singular's notation.\n";
    const std::string field = DeclareField(text, lines);
    const std::string cover = text.relations.empty() ? text.name : text.claim("S");
    lines += Construction(cover, "polynomial_ring", field, ring.variables());
    if (text.relations.empty()) return lines;
    std::vector<std::string> relations;
    for (const std::string& f : text.relations) relations.push_back(InJulia(f));
    return lines + text.name + ", _ = quo(" + cover + ", ideal(" + cover + ", [" +
           CommaSeparated(relations) + "]))\n" + ReturnTo(text.name, text.spelled);
  }

  std::string ReturnTo(const std::string& name, const SpelledRing& ring) const override {
    return Targets(ring.base().variables()) + " = gens(" + name + ")\n";
  }

  // A module is the list of its generators.
  std::string Declare(const std::string& name, const Object& object,
                      std::vector<std::string> elements, const RingText& ring) const override {
    const std::string& ring_name = ring.name;
    for (size_t i = 0; i < elements.size(); ++i) {
      elements[i] = InJulia(elements[i]);
      // A bare number would not belong to the ring.
      if (object.rank > 1 || ring.spelled.algebra().IsScalar(object.elements[i])) {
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
