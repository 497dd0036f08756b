// Macaulay2's expressions for rings. Each must be made from the one before.
//
//   ring = atom {"[" monoid "]" | "/" ideal}
//   atom = QQ | ZZ/p | GF(q) | name | "(" ring ")" | ("frac" | "toField" | "GF") atom
#include <algorithm>
#include <utility>

#include "io/read/core/ring_flags.h"
#include "io/read/foreign/macaulay2.h"
#include "rings/conway.h"

namespace lasker::reading {
namespace {

using rings::Algebra;

constexpr std::string_view kFieldNames = "QQ ZZ GF RR CC frac toField";

// The variables of `outer` and then of `inner`, compared in that order.
Ring Tower(const Ring& outer, const Ring& inner) {
  std::vector<std::string> names = outer.variables();
  for (const std::string& name : inner.variables()) {
    if (std::ranges::count(names, name) > 0)
      throw InputError("the variable " + Quoted(name) + " is declared twice");
    names.push_back(name);
  }
  Order order = outer.order();
  for (OrderBlock block : inner.order().blocks) {
    for (int& v : block.variables) v += outer.variable_count();
    if (!block.variables.empty()) order.blocks.push_back(std::move(block));
  }
  return {outer.characteristic(), std::move(names), std::move(order)};
}

// The variables become symbols. The lexicographic basis of a maximal ideal is a tower of minimal
// polynomials, one for each variable.
Algebra FieldOfFractions(const Algebra& algebra, Context& context) {
  const int count = algebra.variable_count();
  Algebra field = algebra.WithVariables(Ring(algebra.ring().characteristic(), {}, Order()));
  const int first = field.ring().variable_count();
  for (const std::string& name : algebra.base().variables()) field = field.WithParameter(name);
  if (algebra.relations().empty()) return field;
  const Polynomials tower = algebra.WithOrder(Order::Lex(count), context).relations();
  for (int i = 0; i < count; ++i) {
    const int v = count - 1 - i;
    if (std::ssize(tower) != count || tower[i].exponent(0, v) == 0 ||
        tower[i].LeadingMonomial().Support().front() != v) {
      throw InputError(
          "this quotient is not a field; write a function field as "
          "toField(frac(QQ[t])[a]/(a^2-t))");
    }
    field = field.WithRoot(first + v, ByName({tower[i]}, field.ring())[0], context);
  }
  return field;
}

// A field that needs no ring to be made, or else nothing for the scope's ring.
using Ground = std::optional<GroundField>;

class TowerParser {
 public:
  TowerParser(ExpressionParser& parser, const Macaulay2Fields& fields)
      : parser_(parser), fields_(fields) {
    options_.order.reset();  // It is for the last ring.
  }

  Ground ParseRing() {
    Ground ground = ParseAtom();
    while (!lexer_.AtBreak()) {
      const Token at = lexer_.Peek();
      if (at.Is('[')) {
        AddVariables(std::exchange(ground, std::nullopt));
      } else if (!ground && lexer_.Accept('/')) {
        scope_.CheckRingMayChange(at.offset);
        lexer_.At(at, [&] { scope_.TakeQuotient(parser_.ParseFactor(), at.offset); });
      } else {
        break;
      }
    }
    return ground;
  }

 private:
  Ground ParseAtom() {
    const Lexer::Nested nested(lexer_);
    const Token at = lexer_.Peek();
    if (lexer_.Accept('(')) {
      const Ground ground = ParseRing();
      lexer_.Expect(")");
      return ground;
    }
    if (const auto named = fields_.find(at.text); named != fields_.end()) {
      lexer_.Take();
      return named->second;
    }
    if (scope_.has_ring() && at.is_name() && lexer_.Accept(scope_.ring_name())) return std::nullopt;
    if (at.Is("GF")) return ParseFiniteField();
    if (lexer_.Accept("frac") || lexer_.Accept("toField")) {
      const Ground ground = ParseAtom();
      if (!ground) MakeField(at);
      return ground;
    }
    return GroundField{ParseCharacteristic(lexer_, scope_.integers())};
  }

  Ground ParseFiniteField() {
    const Lexer start = lexer_;
    const Token at = lexer_.Take();
    if (AtMacaulay2Ring(lexer_, scope_, fields_) ||
        (scope_.has_ring() &&
         (lexer_.Peek().Is(scope_.ring_name()) || lexer_.PeekSecond().Is(scope_.ring_name())))) {
      const Ground ground = ParseAtom();
      if (!ground) MakeField(at);
      return ground;
    }
    lexer_ = start;
    const GroundField field = ParseGroundField(lexer_, scope_.integers());
    if (field.degree == 1 || rings::HasConwayPolynomial(field.characteristic, field.degree))
      return field;
    for (Lexer rest = lexer_; !rest.Peek().is_end();) {
      if (rest.Take().Is(field.generator.empty() ? "a" : field.generator))
        lexer_.Fail(at,
                    "Macaulay2 may give so large a field another generator; write GF(ZZ/p[a]/(f))");
    }
    return field;
  }

  void AddVariables(const Ground& ground) {
    const Token at = lexer_.Peek();
    if (ground && scope_.has_ring()) throw lexer_.Beyond(at, "a second ring is not supported");
    RingDeclaration ring = ParseMacaulay2Monoid(lexer_, scope_.integers());
    for (size_t v = 0; v < ring.variable_degrees.size(); ++v)
      scope_.degrees()[ring.variables[v]] = ring.variable_degrees[v];
    if (ground) {
      ring.characteristic = ground->characteristic;
      ring.degree = ground->degree;
      ring.generator = ground->generator;
      return scope_.SetRing(
          DeclareAlgebra(std::move(ring), options_, lexer_.source(), at.offset, scope_.context()),
          {}, at.offset);
    }
    scope_.CheckRingMayChange(at.offset);
    const Algebra below = scope_.algebra();
    ring.characteristic = below.ring().characteristic();
    CheckVariableCount(lexer_, at,
                       static_cast<double>(ring.variables.size()) + below.ring().variable_count());
    const Ring outer = DeclareRing(std::move(ring), options_, lexer_.source(), at.offset);
    lexer_.At(at, [&] {
      Algebra above = below.WithVariables(Tower(outer, below.base()));
      if (!below.relations().empty())
        above = above.Modulo(ByName(below.given_relations(), above.ring()), scope_.context());
      scope_.ChangeRing(above, outer.variable_count(), Scope::Kept::kElements, at.offset);
    });
  }

  void MakeField(const Token& function) {
    const Algebra algebra = scope_.algebra();
    if (algebra.variable_count() == 0) return;
    scope_.CheckRingMayChange(function.offset);
    if (!function.Is("frac") && algebra.relations().empty())
      lexer_.Fail(function, "a polynomial ring is not a field; its fractions are frac(...)");
    lexer_.At(function, [&] {
      scope_.ChangeRing(FieldOfFractions(algebra, scope_.context()), 0, Scope::Kept::kElements,
                        function.offset);
    });
  }

  ExpressionParser& parser_;
  const Macaulay2Fields& fields_;
  Lexer& lexer_ = parser_.lexer();
  Scope& scope_ = parser_.scope();
  ReadOptions options_ = scope_.options();
};

}  // namespace

bool AtMacaulay2Ring(Lexer ahead, const Scope& scope, const Macaulay2Fields& fields) {
  while (ahead.Accept('(')) {
  }
  const Token next = ahead.Take();
  if (scope.has_ring() && next.is_name() && next.Is(scope.ring_name()))
    return !ahead.AtBreak() && (ahead.Peek().Is('/') || ahead.Peek().Is('['));
  const bool is_real = next.text.starts_with("RR_") || next.text.starts_with("CC_");
  return is_real || IsOneOf(next.text, kFieldNames) || fields.contains(next.text);
}

std::optional<GroundField> ParseMacaulay2Ring(ExpressionParser& parser,
                                              const Macaulay2Fields& fields) {
  return TowerParser(parser, fields).ParseRing();
}

}  // namespace lasker::reading
