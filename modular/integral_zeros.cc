#include "modular/integral_zeros.h"

#include <algorithm>
#include <optional>
#include <set>

#include "factor/factor.h"
#include "groebner/hilbert.h"
#include "modular/basis.h"
#include "modular/primes.h"

namespace lasker {
namespace {

using Choice = std::set<size_t>;  // Of factors, by number.

// With more ways than this to choose factors, the input is no product of a few ideals.
constexpr size_t kMostChoices = 64;

// The factors of f, as numbers in `factors`, which grows. Nothing if f is irreducible.
std::optional<Choice> FactorsOf(Polynomial f, Polynomials& factors, Context& context) {
  Choice found;
  Exponent count = 0;
  for (size_t i = 0; i < factors.size(); ++i) {
    for (; auto quotient = TryDivide(f, factors[i]); ++count) {
      context.Spend(f.size() * factors[i].size());
      f = std::move(*quotient);
      found.insert(i);
    }
  }
  for (Factorization::Power& power : Factor(f, context).factors) {
    count += power.multiplicity;
    found.insert(factors.size());
    factors.push_back(std::move(power.factor));
  }
  return count > 1 ? std::optional(found) : std::nullopt;
}

// The minimal choices that extend one of `choices` to include one of `options` (Berge).
std::vector<Choice> Extended(const std::vector<Choice>& choices, const Choice& options) {
  std::vector<Choice> extended;
  for (const Choice& choice : choices) {
    for (const size_t option : options) extended.emplace_back(choice).insert(option);
  }
  std::ranges::stable_sort(extended, {}, &Choice::size);
  std::vector<Choice> minimal;
  for (Choice& choice : extended) {
    const auto inside = [&](const Choice& other) { return std::ranges::includes(choice, other); };
    if (std::ranges::none_of(minimal, inside)) minimal.push_back(std::move(choice));
  }
  return minimal;
}

}  // namespace

bool FactorsHaveIntegralZeros(const Polynomials& generators, uint64_t p, Context& context) {
  Polynomials by_size = generators;
  std::ranges::stable_sort(by_size, {}, &Polynomial::size);
  Polynomials factors;
  std::vector<Choice> choices = {{}};
  for (const Polynomial& f : by_size) {
    const std::optional<Choice> options = FactorsOf(f, factors, context);
    if (!options) return false;
    choices = Extended(choices, *options);
    if (choices.size() > kMostChoices) return false;
  }
  const Ring& ring = generators.front().ring();
  return std::ranges::all_of(choices, [&](const Choice& choice) {
    BasisRequest request = {ring};
    for (const size_t i : choice) request.generators.push_back(factors[i]);
    const Polynomials basis = ModularBasis(request, context);
    return LeadingHilbertSeries(ring, basis, 1, context).size().dimension <= 0 &&
           AreIntegralAt(basis, p);
  });
}

}  // namespace lasker
