// How Sage, SymPy, OSCAR, Magma and Maple make ideals and elements.
#include "io/read/foreign/script.h"

namespace lasker::reading {
namespace {

// A list of entries, and the bracket that closes the call.
Value ParseVector(ExpressionParser& parser) {
  const Value entries = IdealOf(parser.ParseListUntil(")"), parser.scope().expansion());
  return VectorOf(parser.scope().ring(), entries.elements, parser.lexer().limits().variables);
}

// What follows the name of the ring.
std::optional<Value> UseRing(const Token& name, ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  Scope& scope = parser.scope();
  const Ring& ring = scope.ring();
  const int first = lexer.syntax().first_index;
  const auto variable = [&](Lexer& index) {
    return Value::Element(Polynomial::Variable(
        ring,
        ParseCount(index, scope.integers(), first, first + scope.domain().own_variables() - 1) -
            first));
  };
  if (const Token next = lexer.Peek(); next.kind == Token::Kind::kDecimal && next.text[0] == '.') {
    lexer.Take();
    Lexer index(lexer.source(), lexer.syntax(), lexer.limits(), next.offset + 1,
                next.offset + next.text.size());
    return variable(index);
  }
  if (lexer.Accept('(')) {
    Value f = lexer.Peek().is_string() ? parser.ParseString(kStringSyntax) : parser.ParseSum();
    return f.is_polynomial() && lexer.Accept(')') ? std::optional(std::move(f)) : std::nullopt;
  }
  if (lexer.Accept('!')) return parser.ParseFactor();
  if (!lexer.Accept('.')) {
    // Sage writes an ideal as (f, g)*R.
    const std::string_view before = lexer.source().text().substr(0, name.offset);
    const size_t last = before.find_last_not_of(' ');
    if (!lexer.Peek().Is('*') && (last == std::string_view::npos || before[last] != '*'))
      return std::nullopt;
    return Value{Shape::kSpan, {Polynomial(ring, 1)}};
  }
  if (lexer.Accept('(')) return ParseVector(parser);
  const Token method = lexer.Take();
  if (!lexer.Accept('(')) return std::nullopt;
  if (method.Is("ideal")) return ParseGenerators(parser, ")");
  if (method.Is("gens") && lexer.Accept(')')) return Value{Shape::kList, scope.Variables()};
  if (!method.Is("gen")) return std::nullopt;
  Value value =
      lexer.Peek().Is(')') ? Value::Element(Polynomial::Variable(ring, 0)) : variable(lexer);
  lexer.Expect(")");
  return value;
}

std::optional<Value> Apply(const Token& name, ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  Scope& scope = parser.scope();
  if (name.Is(scope.ring_name())) return UseRing(name, parser);
  if (IsOneOf(name.text, "sympy sp sym") && lexer.Accept('.')) {
    const Lexer::Nested nested(lexer);
    return Apply(lexer.Take(), parser);
  }
  if (std::optional<Value> value = CallSympy(name, parser)) return value;
  if (name.Is("ideal") && lexer.Accept('<')) {
    if (!lexer.Accept(scope.ring_name()) || !lexer.Accept('|')) return std::nullopt;
    return ParseGenerators(parser, ">");
  }
  if (name.Is("ideal") && lexer.Accept('{')) return ParseGenerators(parser, "}");
  if (name.Is("Expand") && lexer.Accept('[')) return parser.ParseListUntil("]");
  if (!lexer.Accept('(')) return std::nullopt;
  lexer.Accept(scope.ring_name(), ",");
  if (IsOneOf(name.text, "ideal Ideal PolynomialIdeal")) return ParseGenerators(parser, ")");
  if (IsOneOf(name.text, "intersect Intersect")) return ParseIntersection(parser, {});
  if (name.Is("vector")) return ParseVector(parser);
  if (name.Is("gens") && lexer.Accept(scope.ring_name(), ")"))
    return Value{Shape::kList, scope.Variables()};
  if (!IsOneOf(name.text, "expand Poly System")) return std::nullopt;
  Value f = parser.ParseSum();
  ParseCalledRing(name, parser);
  lexer.Expect(")");
  return f;
}

}  // namespace

std::optional<Value> CallSympy(const Token& name, ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  Expansion& expansion = parser.scope().expansion();
  if (!IsOneOf(name.text, kSympyFunctions) || !lexer.Accept('(')) return std::nullopt;
  Polynomial value = parser.ParsePolynomial();
  if (name.Is("Eq")) {
    lexer.Expect(",");
    value = expansion.Add(value, -parser.ParsePolynomial());
  } else if (name.Is("Rational") && lexer.Accept(',')) {
    const Token at = lexer.Peek();
    const Polynomial divisor = parser.ParsePolynomial();
    if (!divisor.is_constant() || divisor.is_zero()) {
      lexer.Fail(at, "a denominator must be a number that is not zero in the field");
    }
    const Rational inverse(divisor.denominator(), divisor.numerator(0));
    value = expansion.Multiply(value, Polynomial(value.ring(), inverse));
  }
  lexer.Expect(")");
  return Value::Element(std::move(value));
}

std::optional<Value> CallScriptFunction(const Token& name, ExpressionParser& parser) {
  const Token next = parser.lexer().Peek();
  const bool is_use = name.Is(parser.scope().ring_name()) || name.Is("ideal") ||
                      (!next.starts_line && (next.opens() || next.Is('.')));
  if (!is_use) return std::nullopt;
  if (std::optional<Value> value = Apply(name, parser)) return value;
  parser.lexer().FailUse(name);
}

Value ParseGenerators(ExpressionParser& parser, std::string_view close) {
  Lexer& lexer = parser.lexer();
  Value ideal{Shape::kSpan};
  while (!lexer.Peek().Is(close)) {
    const Token at = lexer.Peek();
    if (IsOneOf(at.text, "characteristic variables coerce") && lexer.PeekSecond().Is('=')) {
      ParseCalledRing(at, parser);
      break;
    }
    lexer.Accept('*');  // Python's way to spread a list.
    lexer.At(at,
             [&] { Append(ideal, IdealOf(parser.ParseEquation(), parser.scope().expansion())); });
    if (!lexer.Accept(',')) break;
  }
  if (!lexer.Accept(close)) lexer.FailExpecting("an operator, ',' or " + Quoted(close));
  return ideal;
}

Value ParseIntersection(ExpressionParser& parser, std::vector<Value> ideals) {
  for (Value& ideal : parser.ParseSums()) ideals.push_back(std::move(ideal));
  parser.lexer().Expect(")");
  return Intersection(parser.scope().domain(), std::move(ideals), parser.scope().expansion());
}

}  // namespace lasker::reading
