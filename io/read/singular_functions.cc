#include "io/read/singular_functions.h"

#include "io/read/matrix.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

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
  if (!IsOneOf(name.text, "minor transpose diff intersect std groebner slimgb interred"))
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
    const int variable = scope.FindVariable(parser.ParsePolynomial().ToString());
    if (variable < 0 || variable >= scope.algebra().variable_count() || !lexer.Accept(')'))
      return std::nullopt;
    return Value::Element(Derivative(first.elements[0], variable));
  }
  if (name.Is("intersect")) {
    std::vector<Value> spans = {std::move(first)};
    while (lexer.Accept(',')) spans.push_back(parser.ParseSum());
    for (Value& span : spans) {
      if (span.is_polynomial()) span.shape = Shape::kSpan;
      if (span.shape != Shape::kSpan || span.rank != spans[0].rank) return std::nullopt;
    }
    lexer.Expect(")");
    return Intersection(scope.domain(), spans, expansion);
  }
  // The rest give other generators of the same ideal.
  if (first.shape != Shape::kSpan || !lexer.Accept(')')) return std::nullopt;
  first.is_literal = false;
  return first;
}

}  // namespace

std::optional<Value> CallSingular(const Token& name, ExpressionParser& parser) {
  if (!parser.lexer().Accept('(')) return std::nullopt;
  if (std::optional<Value> value = Apply(name, parser)) return value;
  throw NotUnderstood(
      parser.lexer().Beyond(name, "this call of " + Quoted(name.text) + " is not understood"));
}

Value SingularIdealOf(Value value, Scope& scope) {
  if (value.shape == Shape::kMatrix) value = Transposed(scope.ring(), value, scope.expansion());
  return IdealOf(std::move(value), scope.expansion());
}

}  // namespace lasker::reading
