#include "io/read/sympy.h"

namespace lasker::reading {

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

}  // namespace lasker::reading
