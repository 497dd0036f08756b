#include "io/read/expression.h"

#include <algorithm>

#include "poly/transform.h"

namespace lasker::reading {
namespace {

Integer ToInteger(std::string_view digits) {
  constexpr size_t kDigitsInWord = 18;
  if (digits.size() > kDigitsInWord) return Integer::FromString(digits);
  int64_t value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

}  // namespace

Value ExpressionParser::ParseSum() {
  Sum sum(scope_.ring(), scope_.scratch(), scope_.expansion());
  const Token start = lexer_.Peek();
  Term term;
  do {
    const Token at = lexer_.Peek();
    term.Clear();
    ParseTerm(term);
    lexer_.At(at, [&] { sum.Add(term); });
  } while (!lexer_.AtBreak() && (lexer_.Peek().Is('+') || lexer_.Peek().Is('-')));
  return lexer_.At(start, [&] { return sum.Finish(); });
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
  Value next = ParseSum();
  if (!lexer_.Peek().Is(',')) return next;
  Value list;
  while (true) {
    lexer_.At(at, [&] { Append(list, std::move(next)); });
    if (!lexer_.Accept(',')) return list;
    at = lexer_.Peek();
    next = ParseSum();
  }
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
    } else if (lexer_.Peek().Is('/')) {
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
  if (!divisor.is_polynomial() || !divisor.elements[0].is_constant()) {
    lexer_.Fail(at, "only division by a number is supported");
  }
  const Polynomial& number = divisor.elements[0];
  CheckDenominator(at, number);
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
    if (lexer_.Take().Is('-')) term.numerator = -term.numerator;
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
  if (!lexer_.syntax().brace_lists && lexer_.Peek().Is('[')) return ParseVector();
  if (!lexer_.syntax().brace_lists || !lexer_.Peek().Is('{')) lexer_.FailExpecting("a polynomial");
  const Token at = lexer_.Take();
  Value list;
  lexer_.At(at, [&] { Append(list, ParseListUntil("}")); });
  return list;
}

Value ExpressionParser::ParseVector() {
  const Token at = lexer_.Take();
  Polynomials entries;
  do {
    entries.push_back(ParsePolynomial());
  } while (lexer_.Accept(','));
  if (!lexer_.Accept(']')) lexer_.FailExpecting("an operator, ',' or ']'");
  if (entries.size() > static_cast<size_t>(lexer_.limits().variables)) {
    lexer_.Fail(at, "this exceeds the limit of " + std::to_string(lexer_.limits().variables) +
                        " entries in a vector");
  }
  return Value::Element(MakeVector(scope_.ring(), entries), static_cast<int>(entries.size()));
}

void ExpressionParser::ParseNumber(Term& term) {
  const Token at = lexer_.Take();
  const Integer number = ToInteger(at.text);
  // Macaulay2 writes 0_R for the zero of R.
  const Token& next = lexer_.Peek();
  const bool has_suffix = next.glued && next.text.size() > 1 && next.text[0] == '_';
  if (has_suffix && next.text.substr(1) == scope_.ring_name()) lexer_.Take();
  if (!lexer_.syntax().classic && AtExponent()) {
    return MultiplyPower(at, Value::Element(Polynomial(scope_.ring(), number)), term);
  }
  term.numerator =
      lexer_.At(at, [&] { return scope_.expansion().Multiply(term.numerator, number); });
  if (!lexer_.syntax().short_monomials) return;

  // To Singular, all of 1/2x2y is one token.
  if (next.glued && next.Is('/')) {
    const Token denominator = lexer_.PeekSecond();
    if (!denominator.glued || !denominator.is_number()) return;
    lexer_.Take();
    lexer_.Take();
    const Integer value = ToInteger(denominator.text);
    CheckDenominator(denominator, Polynomial(scope_.ring(), value));
    term.denominator =
        lexer_.At(at, [&] { return scope_.expansion().Multiply(term.denominator, value); });
    RefusePowerOfMonomial();
  }
  if (next.glued && next.is_name()) {
    const Token name = lexer_.Take();
    if (const int variable = scope_.FindVariable(name.text); variable >= 0) {
      term.powers.emplace_back(variable, 1);
    } else {
      ParseMonomial(name, term);
    }
    RefusePowerOfMonomial();
  }
}

void ExpressionParser::RefusePowerOfMonomial() const {
  if (!AtExponent()) return;
  lexer_.Fail(lexer_.Peek(),
              "Singular applies this power to the whole monomial, so that 2xy^2 is 4*x^2*y^2; "
              "add '*' or brackets to say what you mean");
}

void ExpressionParser::ParseName(Term& term) {
  const Token name = lexer_.Take();
  const Token& next = lexer_.Peek();
  const bool bracket_follows = next.Is('(') && !next.starts_line;
  if (bracket_follows && scope_.IsStem(name.text)) {
    return MultiplyPower(name, IndexedVariables(name), term);
  }
  int variable = scope_.FindVariable(name.text);
  if (lexer_.syntax().classic && lexer_.Accept('[')) {
    const int index = ParseCount(lexer_, {}, -INT32_MAX, INT32_MAX);
    lexer_.Expect("]");
    variable = VariableNumber(name, std::string(name.text) + "_" + std::to_string(index));
  }
  if (variable >= 0) {
    term.powers.emplace_back(variable, AtExponent() ? ParseExponent() : 1);
    return;
  }
  if (const Scope::Binding* const binding = scope_.FindBinding(name.text)) {
    if (!binding->value) throw NotUnderstood(*binding->fault);
    Value copy{binding->value->shape, {}, binding->value->rank};
    for (const Polynomial& f : binding->value->elements) {
      copy.elements.push_back(lexer_.At(name, [&] { return scope_.expansion().Keep(f); }));
    }
    return MultiplyPower(name, std::move(copy), term);
  }
  if (const auto found = scope_.integers().find(name.text); found != scope_.integers().end()) {
    return MultiplyPower(name, Value::Element(Polynomial(scope_.ring(), found->second)), term);
  }
  if (functions_) {
    std::optional<Value> value = lexer_.At(name, [&] { return functions_(name); });
    if (value) return MultiplyPower(name, std::move(*value), term);
  }
  if (!lexer_.syntax().short_monomials && !lexer_.syntax().implicit_products) {
    FailUndeclared(name, name.text);
  }
  ParseMonomial(name, term);
  if (lexer_.syntax().short_monomials) {
    if (std::count_if(name.text.begin(), name.text.end(), IsLetter) > 1) RefusePowerOfMonomial();
  }
  if (AtExponent()) {
    const auto power = static_cast<double>(term.powers.back().second);
    const Exponent outer = ParseExponent();
    lexer_.At(name, [&] { scope_.expansion().CheckExponent(power * static_cast<double>(outer)); });
    term.powers.back().second *= outer;
  }
}

// Reads a name as a product of one-letter variables, each with an exponent in Singular.
void ExpressionParser::ParseMonomial(const Token& name, Term& term) {
  for (std::string_view rest = name.text; !rest.empty();) {
    const int variable = scope_.FindVariable(rest.substr(0, 1));
    if (variable < 0) FailUndeclared(name, name.text);
    size_t length = 1;
    while (lexer_.syntax().short_monomials && length < rest.size() && IsDigit(rest[length])) {
      ++length;
    }
    const Integer power = length == 1 ? 1 : ToInteger(rest.substr(1, length - 1));
    term.powers.emplace_back(variable, CheckedExponent(name, power));
    rest.remove_prefix(length);
  }
}

Value ExpressionParser::IndexedVariables(const Token& stem) {
  Value variables;
  for (const std::string& name : ParseIndices(lexer_, stem.text, scope_.integers())) {
    const Polynomial variable = Polynomial::Variable(scope_.ring(), VariableNumber(stem, name));
    variables.elements.push_back(
        lexer_.At(stem, [&] { return scope_.expansion().Keep(variable); }));
  }
  if (variables.elements.size() == 1) variables.shape = Value::Shape::kElement;
  return variables;
}

int ExpressionParser::VariableNumber(const Token& at, const std::string& name) const {
  const int variable = scope_.FindVariable(name);
  if (variable < 0) FailUndeclared(at, name);
  return variable;
}

void ExpressionParser::FailUndeclared(const Token& at, std::string_view name) const {
  constexpr size_t kMostListed = 8;
  const std::vector<std::string>& variables = scope_.ring().variables();
  std::string cause = Quoted(name) + " is not declared; the variables are ";
  for (size_t v = 0; v < std::min(variables.size(), kMostListed); ++v) {
    cause.append(v == 0 ? "" : ", ").append(variables[v]);
  }
  lexer_.Fail(at, variables.size() > kMostListed ? cause + ", ..." : cause);
}

bool ExpressionParser::AtExponent() const {
  const Token& next = lexer_.Peek();
  if (lexer_.syntax().classic) return next.is_number();
  return (next.Is('^') || (lexer_.syntax().starred_powers && next.Is("**"))) && !lexer_.AtBreak();
}

Exponent ExpressionParser::ParseExponent() {
  if (!lexer_.syntax().classic) lexer_.Take();
  const Token at = lexer_.Peek();
  Integer exponent;
  if (at.is_number()) {
    exponent = ToInteger(lexer_.Take().text);
  } else if (lexer_.Accept('{')) {
    exponent = ParseInteger(lexer_, scope_.integers());
    lexer_.Expect("}");
  } else {
    exponent = ParseIntegerAtom(lexer_, scope_.integers());
  }
  if (AtExponent()) {
    lexer_.Fail(lexer_.Peek(), "systems disagree on a power of a power; add brackets");
  }
  return CheckedExponent(at, exponent);
}

Exponent ExpressionParser::CheckedExponent(const Token& at, const Integer& exponent) const {
  if (exponent.sign() < 0) lexer_.Fail(at, "an exponent cannot be negative");
  lexer_.At(at, [&] {
    scope_.expansion().CheckExponent(
        static_cast<double>(exponent.is_small() ? exponent.small() : INT64_MAX));
  });
  return exponent.small();
}

void ExpressionParser::CheckDenominator(const Token& at, const Polynomial& number) const {
  if (!number.is_zero()) return;
  const uint64_t p = scope_.ring().characteristic();
  lexer_.Fail(at,
              p == 0 ? "division by zero" : "this denominator is zero modulo " + std::to_string(p));
}

void ExpressionParser::MultiplyPower(const Token& at, Value base, Term& term) {
  lexer_.At(at, [&] {
    if (AtExponent()) base = Power(scope_.ring(), base, ParseExponent(), scope_.expansion());
    term.rest = term.rest ? Product(*term.rest, base, scope_.expansion()) : std::move(base);
  });
}

}  // namespace lasker::reading
