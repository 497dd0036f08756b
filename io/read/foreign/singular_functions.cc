// The functions of Singular that build ideals and modules, and its rings.
#include "io/read/foreign/singular.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

int LastCount(ExpressionParser& parser, int least, int most) {
  const int count = ParseCount(parser.lexer(), parser.scope().integers(), least, most);
  parser.lexer().Expect(")");
  return count;
}

// An ideal for a polynomial, and for an ideal a matrix with a row for each generator.
std::optional<Value> Jacob(const Value& argument, Scope& scope) {
  if (argument.rank > 0 || !argument.is_literal || argument.elements.empty() ||
      argument.shape == Shape::kList) {
    return std::nullopt;
  }
  Value matrix = Jacobian(scope.domain(), argument.elements, scope.expansion());
  if (argument.is_polynomial()) return IdealOf(std::move(matrix), scope.expansion());
  return Transposed(scope.ring(), matrix, scope.expansion());
}

// Nothing if the function or its arguments are not understood.
std::optional<Value> Apply(const Token& name, ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  Scope& scope = parser.scope();
  const Ring& ring = scope.ring();
  Expansion& expansion = scope.expansion();
  if (name.Is("ideal")) return SingularIdealOf(parser.ParseListUntil(")"), scope);
  if (name.Is("module")) return ModuleOf(parser.ParseListUntil(")"));
  if (name.Is("det")) return Determinant(parser.ParseListUntil(")"), expansion);
  if (name.Is("jacob")) return Jacob(parser.ParseListUntil(")"), scope);
  if (name.Is("var")) {
    return Value::Element(
        Polynomial::Variable(ring, LastCount(parser, 1, scope.domain().own_variables()) - 1));
  }
  if (const auto count = static_cast<int>(scope.algebra().symbols().size());
      name.Is("par") && count > 0) {
    const int first = scope.algebra().variable_count();
    return Value::Element(Polynomial::Variable(ring, first + LastCount(parser, 1, count) - 1));
  }
  if (IsOneOf(name.text, "fetch imap")) {
    const Token from = lexer.ExpectName("the name of a ring");
    lexer.Expect(",");
    const Value* const value = scope.FindEarlier(lexer.Take().text, from.text);
    return value != nullptr && lexer.Accept(')') ? std::optional(*value) : std::nullopt;
  }
  if (name.Is("gen")) {
    const int rank = LastCount(parser, 1, lexer.limits().variables);
    return Value::Element(Polynomial::UnitVector(ring, rank - 1), rank);
  }
  if (name.Is("maxideal")) {
    const int exponent = LastCount(parser, 0, INT32_MAX);
    Value ideal = MaximalIdeal(scope.domain(), expansion);
    return exponent == 1 ? ideal : Power(ring, ideal, exponent, expansion);
  }
  if (name.Is("intersect")) {
    std::vector<Value> spans = parser.ParseSums();
    for (Value& span : spans) {
      if (span.is_polynomial()) span.shape = Shape::kSpan;
      if (span.shape != Shape::kSpan || span.rank != spans[0].rank) return std::nullopt;
    }
    lexer.Expect(")");
    return Intersection(scope.domain(), std::move(spans), expansion);
  }
  if (IsOneOf(name.text, "number poly")) {
    const Value f = parser.ParseListUntil(")");
    return f.is_polynomial() ? std::optional(Value::Element(f.elements[0])) : std::nullopt;
  }
  if (!IsOneOf(name.text, "minor transpose diff subst std groebner slimgb interred"))
    return std::nullopt;

  Value first = parser.ParseSum();
  if (name.Is("minor")) {
    lexer.Expect(",");
    return Minors(first, LastCount(parser, 1, INT32_MAX), expansion);
  }
  if (name.Is("transpose")) {
    if (first.shape != Shape::kMatrix || !lexer.Accept(')')) return std::nullopt;
    return Transposed(ring, first, expansion);
  }
  if (name.Is("diff")) {
    if (!first.is_polynomial() || !lexer.Accept(',')) return std::nullopt;
    const int variable = scope.FindVariable(parser.ParseSum());
    if (variable < 0 || !lexer.Accept(')')) return std::nullopt;
    return Value::Element(Derivative(first.elements[0], variable));
  }
  if (name.Is("subst")) {
    while (lexer.Accept(',')) {
      const int variable = scope.FindVariable(parser.ParseSum());
      if (variable < 0 || !lexer.Accept(',')) return std::nullopt;
      first = Substituted(std::move(first), variable, parser.ParsePolynomial(), expansion);
    }
    lexer.Expect(")");
    return first;
  }
  // The rest give other generators of the same ideal.
  if (first.shape != Shape::kSpan || !lexer.Accept(')')) return std::nullopt;
  first.is_literal = false;
  return first;
}

// Such as 7, (0,s,t) or (9,a).
RingDeclaration ParseCoefficients(Lexer& lexer, const NamedIntegers& names) {
  if (!lexer.Accept('(')) return {ParseCharacteristic(lexer, names)};
  RingDeclaration ring;
  const Lexer start = lexer;
  const Integer size =
      start.Peek().is_name() && !names.contains(start.Peek().text) ? 0 : ParseInteger(lexer, names);
  if (!size.is_zero() && lexer.Accept(',') && FieldOfSize(lexer, start.Peek(), size).degree > 1) {
    const GroundField field = FieldOfSize(lexer, start.Peek(), size);
    ring = {.characteristic = field.characteristic, .degree = field.degree};
    ring.generator = lexer.ExpectName("the name of the generator").text;
  } else {
    ring.characteristic = ParseCharacteristic(lexer = start, names);
    if (lexer.Accept(',')) ring.symbols = ParseVariables(lexer, names);
  }
  lexer.Expect(")");
  return ring;
}

}  // namespace

std::optional<Value> CallSingular(const Token& name, ExpressionParser& parser) {
  if (!parser.lexer().Accept('(')) return std::nullopt;
  if (std::optional<Value> value = Apply(name, parser)) return value;
  parser.lexer().FailUse(name, "call");
}

Value SingularIdealOf(Value value, Scope& scope) {
  if (value.shape == Shape::kMatrix) value = Transposed(scope.ring(), value, scope.expansion());
  return IdealOf(std::move(value), scope.expansion());
}

RingDeclaration ParseSingularRing(Lexer& lexer, const NamedIntegers& names) {
  RingDeclaration ring = ParseCoefficients(lexer, names);
  if (lexer.Accept('[')) {
    ring.variables = ParseVariables(lexer, names);
    lexer.Expect("]");
    return ring;
  }
  lexer.Expect(",");
  const bool bracketed = lexer.Accept('(');
  ring.variables = (bracketed ? ParseVariables : ParseVariable)(lexer, names);
  if (bracketed) lexer.Expect(")");
  lexer.Expect(",");
  ring.order = ParseOrder(lexer, static_cast<int>(ring.variables.size()), names);
  return ring;
}

}  // namespace lasker::reading
