#include "io/read/core/expression.h"

#include <algorithm>
#include <cmath>

#include "io/read/foreign/macaulay2.h"

namespace lasker::reading {

Value ExpressionParser::ParseSum() {
  Sum sum(scope_.ring(), scope_.scratch(), scope_.expansion());
  const Token start = lexer_.Peek();
  Term term;
  std::optional<double> integer = 0;
  std::optional<Token> minus;
  do {
    const Token at = lexer_.Peek();
    if (at.Is('-') && at.offset != start.offset) minus = at;
    term.Clear();
    ParseTerm(term);
    if (integer && term.integer) {
      TrackInteger(at, *integer, *term.integer, *integer + *term.integer);
      *integer += *term.integer;
    } else {
      integer.reset();
    }
    lexer_.At(at, [&] { sum.Add(term); });
  } while (!lexer_.AtBreak() && (lexer_.Peek().Is('+') || lexer_.Peek().Is('-')));
  Value value = lexer_.At(start, [&] { return sum.Finish(); });
  if (minus && value.shape == Shape::kSpan) {
    lexer_.Fail(*minus, "cannot subtract from " + value.Describe());
  }
  value.integer = integer;
  return value;
}

Value ExpressionParser::ParseEquation() {
  const Lexer start = lexer_;
  const Token& at = start.Peek();
  Value left = ParseSum();
  if (lexer_.syntax().ranges && lexer_.Peek().Is(".."))
    return Variables(at, ParseMacaulay2Range(lexer_ = start, scope_.integers()));
  if (!lexer_.syntax().equations || lexer_.AtBreak() ||
      !(lexer_.Accept('=') || lexer_.Accept("=="))) {
    return left;
  }
  const Polynomial right = ParsePolynomial();
  if (left.shape == Shape::kList && right.is_zero()) return left;
  if (!left.is_polynomial()) lexer_.Fail(at, "each side of an equation must be a polynomial");
  return Value::Element(
      lexer_.At(at, [&] { return scope_.expansion().Add(left.elements[0], -right); }));
}

Value ExpressionParser::ParseFactor() {
  const Token at = lexer_.Peek();
  Term term;
  ParseFactor(term);
  return Evaluate(at, term);
}

Value ExpressionParser::Evaluate(const Token& at, Term& term) {
  return lexer_.At(at, [&] {
    Sum sum(scope_.ring(), scope_.scratch(), scope_.expansion());
    sum.Add(term);
    return sum.Finish();
  });
}

Polynomial ExpressionParser::ParsePolynomial() {
  const Token at = lexer_.Peek();
  Value value = ParseSum();
  if (!value.is_polynomial()) {
    lexer_.Fail(at, "expected a polynomial, but found " + value.Describe());
  }
  return std::move(value.elements[0]);
}

Value ExpressionParser::ParseList() {
  Token at = lexer_.Peek();
  const bool equations = lexer_.syntax().equations;
  const auto at_comma = [&] {
    return lexer_.Peek().Is(',') || (equations && lexer_.Peek().Is("&&"));
  };
  Value next = ParseEquation();
  if (!at_comma()) return next;
  Value list;
  while (true) {
    // In these systems a list of ideals is not their sum.
    if (lexer_.syntax().square_lists && next.shape != Shape::kElement) {
      throw NotUnderstood(
          lexer_.Beyond(at, "expected a polynomial in this list, but found " + next.Describe()));
    }
    lexer_.At(at, [&] { Append(list, std::move(next)); });
    if (!at_comma()) return list;
    lexer_.Take();
    if (lexer_.syntax().square_lists && lexer_.Peek().closes()) return list;
    at = lexer_.Peek();
    next = ParseEquation();
  }
}

std::vector<Value> ExpressionParser::ParseSums() {
  std::vector<Value> sums;
  do {
    sums.push_back(ParseSum());
  } while (lexer_.Accept(','));
  return sums;
}

Value ExpressionParser::ParseString(const Syntax& syntax) {
  Lexer inner = lexer_.TakeString(syntax);
  Value list = ExpressionParser(inner, scope_).ParseList();
  inner.ExpectEnd();
  return list;
}

Value ExpressionParser::ParseListUntil(std::string_view close) {
  if (lexer_.Accept(close)) return {};
  Value list = ParseList();
  if (!lexer_.Accept(close)) lexer_.FailExpecting("an operator, ',' or " + Quoted(close));
  return list;
}

void ExpressionParser::ParseTerm(Term& term) {
  ParseFactor(term);
  while (!lexer_.AtBreak()) {
    if (lexer_.Accept('*') || AtImplicitFactor()) {
      ParseFactor(term);
    } else if (lexer_.Peek().Is('/') || lexer_.Peek().Is("//")) {
      Divide(term);
    } else {
      break;
    }
  }
}

bool ExpressionParser::AtImplicitFactor() const {
  const Token& next = lexer_.Peek();
  if (lexer_.syntax().classic) return next.is_name() || next.Is('(');
  return lexer_.syntax().implicit_products && !next.starts_line && (next.is_name() || next.Is('('));
}

void ExpressionParser::Divide(Term& term) {
  lexer_.Take();
  const Token at = lexer_.Peek();
  Term factor;
  ParseFactor(factor);
  if (!factor.denominator.is_one() || (!lexer_.syntax().classic && AtImplicitFactor())) {
    lexer_.Fail(at, "it is not clear where this denominator ends; add '*' or brackets");
  }
  const Value divisor = Evaluate(at, factor);
  if (!divisor.is_polynomial()) lexer_.Fail(at, "cannot divide by " + divisor.Describe());
  const Polynomial& number = divisor.elements[0];
  if (!number.is_constant()) {
    term.integer.reset();
    return lexer_.At(at, [&] {
      Value inverse = Value::Element(scope_.domain().Reciprocal(number, scope_.expansion()));
      term.rest = term.rest ? Product(*term.rest, inverse, scope_.expansion()) : std::move(inverse);
    });
  }
  CheckDenominator(at, number);
  if (lexer_.syntax().machine_integers && term.integer && factor.integer) {
    constexpr double kLargestExact = 0x1p53;
    if (std::abs(*term.integer) > kLargestExact || std::fmod(*term.integer, *factor.integer) != 0) {
      lexer_.Fail(at,
                  "Singular drops the remainder of this division of integers; write a fraction "
                  "such as 1/2 without spaces, or divide the polynomial");
    }
    *term.integer /= *factor.integer;
  } else {
    term.integer.reset();
  }
  lexer_.At(at, [&] {
    Expansion& expansion = scope_.expansion();
    const Integer scale = number.denominator() * number.numerator(0).sign();
    term.numerator = expansion.Multiply(term.numerator, scale);
    term.denominator = expansion.Multiply(term.denominator, Abs(number.numerator(0)));
  });
}

void ExpressionParser::ParseFactor(Term& term) {
  const Lexer::Nested nested(lexer_);
  while (lexer_.Peek().Is('+') || lexer_.Peek().Is('-')) {
    if (!lexer_.Take().Is('-')) continue;
    term.numerator = -term.numerator;
    if (term.integer) term.integer = -*term.integer;
  }
  const Token at = lexer_.Peek();
  if (at.is_number()) return ParseNumber(term);
  if (at.is_name()) return ParseName(term);
  MultiplyPower(at, ParseBrackets(), term);
}

Value ExpressionParser::ParseBrackets() {
  if (lexer_.Accept('(')) {
    if (lexer_.Peek().Is(')')) lexer_.FailExpecting("a polynomial");
    return ParseListUntil(")");
  }
  const bool square = lexer_.Peek().Is('[');
  if (square && !lexer_.syntax().brace_lists) return ParseVector();
  if (square ? !lexer_.syntax().square_lists
             : !lexer_.syntax().brace_lists || !lexer_.Peek().Is('{')) {
    lexer_.FailExpecting("a polynomial");
  }
  const Token at = lexer_.Take();
  Value list;
  lexer_.At(at, [&] { Append(list, ParseListUntil(square ? "]" : "}")); });
  return list;
}

Value ExpressionParser::ParseVector() {
  const Token at = lexer_.Take();
  Polynomials entries;
  do {
    entries.push_back(ParsePolynomial());
  } while (lexer_.Accept(','));
  if (!lexer_.Accept(']')) lexer_.FailExpecting("an operator, ',' or ']'");
  return lexer_.At(at, [&] { return VectorOf(scope_.ring(), entries, lexer_.limits().variables); });
}

void ExpressionParser::CheckDenominator(const Token& at, const Polynomial& number) const {
  if (!number.is_zero()) return;
  const uint64_t p = scope_.ring().characteristic();
  lexer_.Fail(at,
              p == 0 ? "division by zero" : "this denominator is zero modulo " + std::to_string(p));
}

// Singular's integers have 32 bits, unless one is written out that needs more.
void ExpressionParser::TrackInteger(const Token& at, double a, double b, double result) const {
  if (lexer_.syntax().machine_integers && std::max(std::abs(a), std::abs(b)) <= INT32_MAX &&
      std::abs(result) > INT32_MAX) {
    lexer_.Fail(at,
                "this integer could be exact, or overflow as Singular's 32 bits do; write it out, "
                "or as in number(2)^40");
  }
}

void ExpressionParser::MultiplyInteger(const Token& at, std::optional<double> factor,
                                       Term& term) const {
  if (!term.integer || !factor) return term.integer.reset();
  TrackInteger(at, *term.integer, *factor, *term.integer * *factor);
  *term.integer *= *factor;
}

void ExpressionParser::MultiplyPower(const Token& at, Value base, Term& term) {
  lexer_.At(at, [&] {
    std::optional<double> integer = base.integer;
    if (AtExponent()) {
      const Exponent exponent = ParseExponent();
      base = Power(scope_.ring(), base, exponent, scope_.expansion());
      if (integer) {
        const double power = std::pow(*integer, static_cast<double>(exponent));
        TrackInteger(at, *integer, 0, power);
        integer = power;
      }
    }
    MultiplyInteger(at, integer, term);
    if (term.rest && lexer_.syntax().square_lists) {
      // Sage writes an ideal as (f, g)*R.
      if (term.rest->shape == Shape::kSpan) base = IdealOf(std::move(base), scope_.expansion());
      if (base.shape == Shape::kSpan)
        term.rest = IdealOf(std::move(*term.rest), scope_.expansion());
    }
    term.rest = term.rest ? Product(*term.rest, base, scope_.expansion()) : std::move(base);
  });
}

}  // namespace lasker::reading
