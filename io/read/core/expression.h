// Parses and evaluates expressions in the ring of a Scope, for every format.
//
//   sum     = term {("+" | "-") term}
//   term    = factor {["*" | "/"] factor}
//   factor  = {"+" | "-"} atom ["^" integer]
//   atom    = number | name | "(" list ")" | "[" list "]" | call
#pragma once

#include <optional>

#include "io/read/core/scope.h"
#include "io/read/core/sum.h"

namespace lasker::reading {

class ExpressionParser {
 public:
  // Called with a name, already taken, that the scope does not know. If it is one of the format's
  // functions, parses the arguments and returns the value.
  using Functions = std::optional<Value> (*)(const Token& name, ExpressionParser& parser);

  // The scope must have its ring before anything is parsed.
  ExpressionParser(Lexer& lexer, Scope& scope, Functions functions = nullptr)
      : lexer_(lexer), scope_(scope), functions_(functions) {}

  Lexer& lexer() const { return lexer_; }
  Scope& scope() const { return scope_; }

  Value ParseSum();
  // A sum, or where the syntax has equations the difference of their sides.
  Value ParseEquation();
  Value ParseFactor();
  Polynomial ParsePolynomial();
  // Those with commas between them. A lone one is returned as it is.
  Value ParseList();
  // Sums with commas between them, each on its own.
  std::vector<Value> ParseSums();
  Value ParseString(const Syntax& syntax);
  // A list, or nothing, up to and including `close`.
  Value ParseListUntil(std::string_view close);

 private:
  void ParseTerm(Term& term);
  bool AtImplicitFactor() const;
  void Divide(Term& term);
  void ParseFactor(Term& term);
  void ParseNumber(Term& term);
  void ParseName(Term& term);
  bool IsShortMonomial(std::string_view name) const;
  void ParseMonomial(const Token& name, Term& term);
  Value ParseBrackets();
  Value ParseBound(const Token& name, Scope::Binding& binding);
  bool IsUsedAgain(const Scope::Binding& binding) const;
  Value ParseElementOf(const Token& name, const Value& whole);
  Value ParseVector();
  Value Variables(const Token& at, const std::vector<std::string>& names);
  bool AtExponent() const;
  Exponent ParseExponent();
  Exponent CheckedExponent(const Token& at, const Integer& exponent) const;
  void CheckDenominator(const Token& at, const Polynomial& number) const;
  void TrackInteger(const Token& at, double a, double b, double result) const;
  void MultiplyInteger(const Token& at, std::optional<double> factor, Term& term) const;
  void MultiplyPower(const Token& at, Value base, Term& term);
  void RefusePowerOfMonomial() const;
  int VariableNumber(const Token& at, const std::string& name) const;
  [[noreturn]] void FailUndeclared(const Token& at, std::string_view name) const;
  Value Evaluate(const Token& at, Term& term);

  Lexer& lexer_;
  Scope& scope_;
  Functions functions_;
};

}  // namespace lasker::reading
