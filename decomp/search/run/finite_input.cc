#include "decomp/search/run/finite_input.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/common/results.h"
#include "decomp/search/zeros/candidate.h"
#include "factor/factor.h"
#include "groebner/core/shape.h"
#include "modular/primes.h"

namespace lasker::search {
namespace {

bool ExpectsPoints(const Search& search) {
  const Polynomials& equations = search.input.elements;
  return search.input.rank == 1 && search.parameters.empty() && search.least_dimension == 0 &&
         !search.basis && std::ssize(equations) >= search.input.ring.variable_count() &&
         !AreHomogeneous(equations) && !AreBinomials(equations);
}

// Such as x y z - 1.
bool MakesUnits(const Polynomial& f) {
  return f.size() == 2 && f.term_degree(1) == 0 && f.Support().size() > 1;
}

// Over Q it is taken modulo a prime.
Ideal ImageOf(const Generators& input, Context& context) {
  if (input.ring.characteristic() != 0) return {input, context};
  const Ring ring = ModuloRandomPrime(input.ring, input.elements, context);
  return {{ring, In(input.elements, ring)}, context};
}

std::optional<Ideal> QuickImageOf(const Generators& input, Context& context) {
  return Try(routes::kInputBasis, tuning::kDetour, context,
             [&] { return ImageOf(input, context); });
}

std::optional<std::vector<Finding>> FromZeros(const Search& search, Context& context) {
  const Primes primes = FindPrimes({.goal = Search::Goal::kMinimalPrimes,
                                    .input = search.input,
                                    .nonzero = search.nonzero,
                                    .symmetries = search.symmetries},
                                   context);
  if (std::ranges::any_of(primes, [](const Ideal& prime) { return prime.dimension() > 0; }))
    return std::nullopt;
  std::vector<Finding> findings;
  for (const Ideal& prime : primes) {
    if (!IsReducedComponent({Chart(prime.ring()), prime}, search.input.elements, context))
      return std::nullopt;
    findings.push_back(ReducedFinding(prime, search));
  }
  return findings;
}

}  // namespace

std::optional<Ideal> BasisIfFinite(const Search& search, Context& context) {
  if (!ExpectsPoints(search) || !search.nonzero.empty() ||
      std::ranges::none_of(search.input.elements, MakesUnits))
    return std::nullopt;
  std::optional<Ideal> image = QuickImageOf(search.input, context);
  if (!image || image->dimension() > 0 || image->degree() > tuning::kLargestDenseDegree)
    return std::nullopt;
  return image->ring() == search.input.ring ? *image : Ideal(search.input, context);
}

std::optional<std::vector<Finding>> FindIfReducedPoints(const Search& search, Context& context) {
  if (!IsOn(routes::kReducedPoints, context) || !ExpectsPoints(search)) return std::nullopt;
  // Without factors to split on or units to divide by, the zeros would need the same basis. A
  // scheme splits an equation in one variable too.
  const auto offers_cases = [&](const Polynomial& f) {
    return MakesUnits(f) || (f.Support().size() > 1 && Factor(f, context).factors.size() > 1);
  };
  if ((search.nonzero.empty() && std::ranges::none_of(search.input.elements, offers_cases)) ||
      QuickImageOf(search.input, context))
    return std::nullopt;
  const uint64_t start = context.spent();
  std::optional<std::vector<Finding>> findings = FromZeros(search, context);
  NoteTurn(routes::kReducedPoints, findings.has_value(), context.spent() - start, context);
  return findings;
}

}  // namespace lasker::search
