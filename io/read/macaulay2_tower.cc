#include "io/read/macaulay2_tower.h"

#include <algorithm>
#include <utility>

#include "io/read/macaulay2_ring.h"
#include "io/read/ring_flags.h"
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

}  // namespace

Macaulay2Tower::Macaulay2Tower(ExpressionParser& parser, const ReadOptions& options,
                               Context& context)
    : parser_(parser),
      lexer_(parser.lexer()),
      scope_(parser.scope()),
      options_(options),
      context_(context) {
  options_.order.reset();
}

bool Macaulay2Tower::AtRing() const {
  Lexer ahead = lexer_;
  while (ahead.Accept('(')) {
  }
  const Token next = ahead.Take();
  if (scope_.has_ring() && next.is_name() && next.Is(scope_.ring_name()))
    return !ahead.AtBreak() && (ahead.Peek().Is('/') || ahead.Peek().Is('['));
  const bool is_real = next.text.starts_with("RR_") || next.text.starts_with("CC_");
  return is_real || IsOneOf(next.text, kFieldNames) || fields_.contains(next.text);
}

void Macaulay2Tower::Assign(std::string_view name) {
  if (const Ground ground = ParseRing()) {
    fields_[name] = *ground;
  } else {
    Forget(name);
    scope_.NameRing(name);
  }
}

Macaulay2Tower::Ground Macaulay2Tower::ParseRing() {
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

Macaulay2Tower::Ground Macaulay2Tower::ParseAtom() {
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

Macaulay2Tower::Ground Macaulay2Tower::ParseFiniteField() {
  const Lexer start = lexer_;
  const Token at = lexer_.Take();
  if (AtRing() || (scope_.has_ring() && (lexer_.Peek().Is(scope_.ring_name()) ||
                                         lexer_.PeekSecond().Is(scope_.ring_name())))) {
    const Ground ground = ParseAtom();
    if (!ground) MakeField(at);
    return ground;
  }
  lexer_ = start;
  const GroundField field = ParseGroundField(lexer_, scope_.integers());
  if (field.degree > 1 && !rings::HasConwayPolynomial(field.characteristic, field.degree))
    lexer_.Warn(at, "Macaulay2 may give so large a field another minimal polynomial");
  return field;
}

void Macaulay2Tower::AddVariables(const Ground& ground) {
  const Token at = lexer_.Peek();
  if (ground && scope_.has_ring()) throw lexer_.Beyond(at, "a second ring is not supported");
  RingDeclaration ring = ParseMacaulay2Monoid(lexer_, scope_.integers());
  if (ground) {
    ring.characteristic = ground->characteristic;
    ring.degree = ground->degree;
    ring.generator = ground->generator;
    return scope_.SetRing(
        DeclareAlgebra(std::move(ring), options_, lexer_.source(), at.offset, context_), {},
        at.offset);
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
      above = above.Modulo(ByName(below.relations(), above.ring()), context_);
    scope_.ChangeRing(above, outer.variable_count(), Scope::Kept::kElements, at.offset);
  });
}

void Macaulay2Tower::MakeField(const Token& function) {
  const Algebra algebra = scope_.algebra();
  if (algebra.variable_count() == 0) return;
  scope_.CheckRingMayChange(function.offset);
  if (!function.Is("frac") && algebra.relations().empty())
    lexer_.Fail(function, "a polynomial ring is not a field; its fractions are frac(...)");
  lexer_.At(function, [&] {
    scope_.ChangeRing(FieldOfFractions(algebra, context_), 0, Scope::Kept::kElements,
                      function.offset);
  });
}

}  // namespace lasker::reading
