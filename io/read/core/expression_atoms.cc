// The part of ExpressionParser that reads numbers, names and exponents.
#include <algorithm>

#include "io/read/core/expression.h"
#include "io/read/core/lines.h"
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

Value IntegerValue(const Ring& ring, const Integer& number) {
  Value value = Value::Element(Polynomial(ring, number));
  value.integer = number.ToDouble();
  return value;
}

}  // namespace

void ExpressionParser::ParseNumber(Term& term) {
  const Token at = lexer_.Take();
  const Integer number = ToInteger(at.text);
  // Macaulay2 writes 0_R for the zero of R.
  const Token& next = lexer_.Peek();
  const bool has_suffix = next.glued && next.text.size() > 1 && next.text[0] == '_';
  if (has_suffix && next.text.substr(1) == scope_.ring_name()) lexer_.Take();
  if (!lexer_.syntax().classic && AtExponent()) {
    return MultiplyPower(at, IntegerValue(scope_.ring(), number), term);
  }
  term.numerator =
      lexer_.At(at, [&] { return scope_.expansion().Multiply(term.numerator, number); });
  if (!lexer_.syntax().short_monomials) return;

  // To Singular, all of 1/2x2y is one token.
  const Token denominator = next.glued && next.Is('/') ? lexer_.PeekSecond() : Token();
  const bool is_fraction = denominator.glued && denominator.is_number();
  const bool is_integer = !is_fraction && !(next.glued && next.is_name());
  MultiplyInteger(at, is_integer ? std::optional(number.ToDouble()) : std::nullopt, term);
  if (is_fraction) {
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
    const int variable = scope_.FindVariable(name.text);
    if (variable >= 0 && !IsShortMonomial(name.text)) {
      term.powers.emplace_back(variable, 1);
    } else {
      if (variable >= 0 && name.text.size() > 1) {
        lexer_.Fail(name, Quoted(name.text) +
                              " could be the variable of that name or, as to Singular after a "
                              "number, a monomial; write '*' and '^'");
      }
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
  if (AtIndices(lexer_) && scope_.IsStem(name.text)) {
    return MultiplyPower(name, Variables(name, ParseIndices(lexer_, name.text, scope_.integers())),
                         term);
  }
  const bool is_called =
      lexer_.syntax().square_lists && lexer_.Peek().glued && lexer_.Peek().Is('(');
  int variable = scope_.FindVariable(name.text);
  if (lexer_.syntax().classic && lexer_.Accept('[')) {
    const int index = ParseCount(lexer_, {}, -INT32_MAX, INT32_MAX);
    lexer_.Expect("]");
    variable = VariableNumber(name, std::string(name.text) + "_" + std::to_string(index));
  }
  if (is_called && (variable >= 0 || scope_.FindBinding(name.text) != nullptr))
    lexer_.FailUse(name, "call");
  if (variable >= 0) {
    term.integer.reset();
    term.powers.emplace_back(variable, AtExponent() ? ParseExponent() : 1);
    return;
  }
  if (Scope::Binding* const binding = scope_.UseBinding(name.text)) {
    return MultiplyPower(name, ParseBound(name, *binding), term);
  }
  if (const auto found = scope_.integers().find(name.text); found != scope_.integers().end()) {
    return MultiplyPower(name, IntegerValue(scope_.ring(), found->second), term);
  }
  if (functions_ != nullptr) {
    std::optional<Value> value = lexer_.At(name, [&] { return functions_(name, *this); });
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

// In the rest of the statement.
bool ExpressionParser::IsUsedAgain(const Scope::Binding& binding) const {
  bool is_complete = true;
  for (Lexer ahead = lexer_; !ahead.Peek().is_end() && !(is_complete && ahead.AtBreak());) {
    const Token token = ahead.Take();
    if (ahead.open_brackets() == 0 && IsOneOf(token.text, "; :")) break;
    if (scope_.FindBinding(token.text) == &binding) return true;
    is_complete = token.ends_operand() || token.is_string() || token.Is('>');
  }
  return false;
}

Value ExpressionParser::ParseBound(const Token& name, Scope::Binding& binding) {
  if (binding.fault) throw NotUnderstood(*binding.fault);
  if (!binding.value) lexer_.FailUse(name);
  const Value& value = *binding.value;
  if (lexer_.Peek().Is('[') && !lexer_.Peek().starts_line) return ParseElementOf(name, value);
  if (scope_.IsDoomed(binding) && !IsUsedAgain(binding))
    return *std::exchange(binding.value, std::nullopt);
  Value copy{value.shape, {}, value.rank, value.is_literal, value.integer};
  for (const Polynomial& f : value.elements) {
    copy.elements.push_back(lexer_.At(name, [&] { return scope_.expansion().Keep(f); }));
  }
  return copy;
}

// Such as I[2], or m[1,2] for a matrix.
Value ExpressionParser::ParseElementOf(const Token& name, const Value& whole) {
  lexer_.Take();
  const int first = lexer_.syntax().first_index;
  const auto index = [&](auto count) {
    return ParseCount(lexer_, scope_.integers(), first, first + static_cast<int>(count) - 1) -
           first;
  };
  const bool is_known = lexer_.Peek().is_number() || scope_.integers().contains(lexer_.Peek().text);
  std::optional<Value> element;
  if (is_known && whole.shape == Shape::kMatrix) {
    const int row = index(whole.rank);
    if (lexer_.Accept(',')) {
      element = Value::Element(
          MoveComponents(whole.elements[index(whole.elements.size())], row, row + 1, 0));
    }
  } else if (is_known && whole.shape != Shape::kElement && whole.is_literal) {
    element = Value::Element(whole.elements[index(whole.elements.size())], whole.rank);
  }
  if (!element || !lexer_.Accept(']')) lexer_.FailUse(name, "element");
  Polynomial& f = element->elements[0];
  f = lexer_.At(name, [&] { return scope_.expansion().Keep(std::move(f)); });
  return std::move(*element);
}

bool ExpressionParser::IsShortMonomial(std::string_view name) const {
  return std::all_of(name.begin(), name.end(), [&](const char& c) {
    return IsDigit(c) || scope_.FindVariable({&c, 1}) >= 0;
  });
}

// Reads a name as a product of one-letter variables, each with an exponent in Singular, and
// elsewhere with any subscript.
void ExpressionParser::ParseMonomial(const Token& name, Term& term) {
  term.integer.reset();
  for (std::string_view rest = name.text; !rest.empty();) {
    if (!lexer_.syntax().short_monomials) {
      const int variable = scope_.FindVariable(TakeSubscriptedLetter(rest));
      if (variable < 0) FailUndeclared(name, name.text);
      term.powers.emplace_back(variable, 1);
      continue;
    }
    const int variable = scope_.FindVariable(rest.substr(0, 1));
    if (variable < 0) FailUndeclared(name, name.text);
    size_t length = 1;
    while (length < rest.size() && IsDigit(rest[length])) ++length;
    const Integer power = length == 1 ? 1 : ToInteger(rest.substr(1, length - 1));
    term.powers.emplace_back(variable, CheckedExponent(name, power));
    rest.remove_prefix(length);
  }
}

Value ExpressionParser::Variables(const Token& at, const std::vector<std::string>& names) {
  Value variables;
  for (const std::string& name : names) {
    const Polynomial variable = Polynomial::Variable(scope_.ring(), VariableNumber(at, name));
    variables.elements.push_back(lexer_.At(at, [&] { return scope_.expansion().Keep(variable); }));
  }
  if (variables.elements.size() == 1) variables.shape = Shape::kElement;
  return variables;
}

int ExpressionParser::VariableNumber(const Token& at, const std::string& name) const {
  const int variable = scope_.FindVariable(name);
  if (variable < 0) FailUndeclared(at, name);
  return variable;
}

void ExpressionParser::FailUndeclared(const Token& at, std::string_view name) const {
  constexpr size_t kMostListed = 8;
  const std::vector<std::string>& variables = scope_.algebra().ring().variables();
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

}  // namespace lasker::reading
