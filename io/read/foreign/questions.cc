#include "io/read/foreign/questions.h"

namespace lasker::reading {
namespace {

using Weight = Scope::Weight;

constexpr std::string_view kDecompositions =
    // Singular.
    "primdecGTZ primdecSY primdecGTZE primdecSYE primdecEHV primDecEHV absPrimdecGTZ minAss "
    "minAssE "
    "minAssGTZ minAssGTZE minAssChar minAssCharE assPrimes AssEHV modDec PrimdecA PrimdecB zerodec "
    "primdecMon facstd equidim laskerPrimdec laskerMinAss "
    // Macaulay2.
    "primaryDecomposition associatedPrimes ass minimalPrimes minprimes decompose "
    "irreducibleDecomposition binomialPrimaryDecomposition binomialMinimalPrimes "
    // Sage and OSCAR.
    "primary_decomposition complete_primary_decomposition primary_decomposition_complete "
    "absolute_primary_decomposition associated_primes embedded_primes minimal_associated_primes "
    "minimal_primes equidimensional_decomposition_weak equidimensional_decomposition_radical "
    // Magma and Maple.
    "PrimaryDecomposition RadicalDecomposition PrimeDecomposition EquidimensionalDecomposition";
constexpr std::string_view kProperties =
    "radical radicalEHV laskerRadical equidimMax equidimMaxEHV equiRadical topComponents isPrime "
    "isPrimary is_prime is_primary is_radical equidimensional_hull Radical IsPrime IsPrimary "
    "IsRadical";
constexpr std::string_view kAsides =
    "std groebner slimgb modStd stdfglm gb groebnerBasis dim codim degree groebner_basis dimension "
    "variety solve nonlinsolve solve_poly_system gbasis standard_basis Groebner GroebnerBasis "
    "Basis Dimension Variety Solve NSolve "
    "Reduce";

std::optional<Weight> WeightOf(std::string_view name, bool defines_object) {
  if (IsDecomposing(name)) return Weight::kDecomposition;
  if (IsOneOf(name, kProperties)) return defines_object ? Weight::kAside : Weight::kProperty;
  if (IsOneOf(name, kAsides)) return Weight::kAside;
  return std::nullopt;
}

// Whether the token starts a chain such as R.ideal(f).radical(), and does not continue one.
bool StartsChain(const Token& token, const Token& previous) {
  if (token.is_name()) return !previous.Is('.');
  return token.opens() && !(token.glued && (previous.is_name() || previous.closes()));
}

// What stands before the dot of a method's call.
Value ParseReceiver(ExpressionParser& parser, const Token& dot) {
  Value value = parser.ParseFactor();
  const Lexer& lexer = parser.lexer();
  if (lexer.Peek().offset != dot.offset) lexer.FailUse(lexer.PeekSecond());
  return value;
}

}  // namespace

bool IsDecomposing(std::string_view name) { return IsOneOf(name, kDecompositions); }

bool IsReporting(std::string_view name) {
  const bool is_test = name.size() > 2 && (name.starts_with("is") || name.starts_with("Is"));
  return is_test || IsDecomposing(name) || IsOneOf(name, kAsides) ||
         IsOneOf(name, "len length time cputime Cputime");
}

Value ParseFirstArgument(ExpressionParser& parser) {
  Lexer& lexer = parser.lexer();
  if (!lexer.Accept('(')) lexer.Expect("[");
  Value value = parser.ParseEquation();
  while (lexer.Peek().Is("&&")) {
    if (value.shape == Shape::kElement) value.shape = Shape::kList;
    lexer.At(lexer.Take(), [&] { Append(value, parser.ParseEquation()); });
  }
  if (!IsOneOf(lexer.Peek().text, ", ; :") && !lexer.Peek().closes()) {
    throw lexer.Beyond(lexer.Peek(), "this argument is not understood");
  }
  return value;
}

void NoteQuestions(const Lexer& start, ExpressionParser& parser, bool defines_object,
                   const std::function<Value(const Token& function)>& argument) {
  Scope& scope = parser.scope();
  if (!scope.has_ring()) return;
  Lexer& lexer = parser.lexer();
  const Lexer end = lexer;
  std::vector<Lexer> chains = {start};  // Where the present one starts, in each open bracket.
  Token previous;
  for (Lexer scan = start; !scan.Peek().is_end() && scan.Peek().offset < end.Peek().offset;) {
    if (StartsChain(scan.Peek(), previous)) chains.back() = scan;
    const Token token = scan.Take();
    if (token.opens()) chains.push_back(scan);
    if (token.closes() && chains.size() > 1) chains.pop_back();
    const Token& next = scan.Peek();
    const bool is_call = token.is_name() && (next.opens() || next.is_name()) && !scan.AtBreak() &&
                         scope.FindBinding(token.text) == nullptr;
    if (const auto weight = is_call ? WeightOf(token.text, defines_object) : std::nullopt) {
      // A module's function, such as sympy.groebner(F), is no method.
      const Token head = chains.back().Peek();
      const bool is_method = previous.Is('.') && !IsOneOf(head.text, "sympy sp sym lasker Oscar");
      lexer = is_method ? chains.back() : scan;
      // A loop's variable stands for a part of something else.
      const bool is_named = scope.FindBinding(head.text) != nullptr || head.Is(scope.ring_name());
      if (!is_method || is_named || !lexer.PeekSecond().Is('.'))
        scope.Ask(token.offset, *weight,
                  [&] { return is_method ? ParseReceiver(parser, previous) : argument(token); });
    }
    previous = token;
  }
  lexer = end;
}

}  // namespace lasker::reading
