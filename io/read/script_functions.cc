#include "io/read/script_functions.h"

#include "io/read/script_statement.h"
#include "io/read/sympy.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

// The characteristic is read with the ring, and the others do not change the ideal.
constexpr std::string_view kOptions = "characteristic variables coerce";

// A list of entries, and the bracket that closes the call.
Value ParseVector(ExpressionParser& parser) {
  const Value entries = IdealOf(parser.ParseListUntil(")"), parser.scope().expansion());
  if (entries.elements.empty() ||
      std::ssize(entries.elements) > parser.lexer().limits().variables) {
    throw InputError("a vector must have from 1 to " +
                     std::to_string(parser.lexer().limits().variables) + " entries");
  }
  return Value::Element(MakeVector(parser.scope().ring(), entries.elements),
                        static_cast<int>(entries.elements.size()));
}

// R(f) or R("f").
Value ParseCoerced(ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  Polynomial f(parser.scope().ring());
  if (lexer.Peek().is_string()) {
    Lexer inner = TakeString(lexer);
    f = ExpressionParser(inner, parser.scope()).ParsePolynomial();
    inner.ExpectEnd();
  } else {
    f = parser.ParsePolynomial();
  }
  lexer.Expect(")");
  return Value::Element(std::move(f));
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
  if (lexer.Accept('(')) return ParseCoerced(parser);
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
  if (method.Is("gens") && lexer.Accept(')'))
    return Value{Shape::kList, MaximalIdeal(scope.domain(), scope.expansion()).elements};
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
  if (lexer.Peek().Is(scope.ring_name()) && lexer.PeekSecond().Is(',')) {
    lexer.Take();
    lexer.Take();
  }
  if (IsOneOf(name.text, "ideal Ideal PolynomialIdeal")) return ParseGenerators(parser, ")");
  if (IsOneOf(name.text, "intersect Intersect")) return ParseIntersection(parser, {});
  if (name.Is("vector")) return ParseVector(parser);
  if (name.Is("gens") && lexer.Accept(scope.ring_name()) && lexer.Accept(')')) {
    return Value{Shape::kList, MaximalIdeal(scope.domain(), scope.expansion()).elements};
  }
  if (!IsOneOf(name.text, "expand Poly")) return std::nullopt;
  Value f = Value::Element(parser.ParsePolynomial());
  while (lexer.Accept(',')) SkipArgument(lexer);
  lexer.Expect(")");
  return f;
}

}  // namespace

std::optional<Value> CallScriptFunction(const Token& name, ExpressionParser& parser) {
  const Token next = parser.lexer().Peek();
  const bool is_use = name.Is(parser.scope().ring_name()) || name.Is("ideal") ||
                      (!next.starts_line && (next.opens() || next.Is('.')));
  if (!is_use) return std::nullopt;
  if (std::optional<Value> value = Apply(name, parser)) return value;
  throw NotUnderstood(
      parser.lexer().Beyond(name, "this use of " + Quoted(name.text) + " is not understood"));
}

Value ParseGenerators(ExpressionParser& parser, std::string_view close) {
  Lexer& lexer = parser.lexer();
  Value ideal{Value::Shape::kSpan};
  while (!lexer.Peek().Is(close)) {
    const Token at = lexer.Peek();
    if (IsOneOf(at.text, kOptions) && lexer.PeekSecond().Is('=')) {
      SkipArgument(lexer, close);
    } else {
      lexer.Accept('*');  // Python's way to spread a list.
      lexer.At(at,
               [&] { Append(ideal, IdealOf(parser.ParseEquation(), parser.scope().expansion())); });
    }
    if (!lexer.Accept(',')) break;
  }
  if (!lexer.Accept(close)) lexer.FailExpecting("an operator, ',' or " + Quoted(close));
  return ideal;
}

Value ParseIntersection(ExpressionParser& parser, std::vector<Value> ideals) {
  do {
    ideals.push_back(parser.ParseSum());
  } while (parser.lexer().Accept(','));
  parser.lexer().Expect(")");
  return Intersection(parser.scope().domain(), ideals, parser.scope().expansion());
}

}  // namespace lasker::reading
