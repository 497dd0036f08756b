#include "decomp/search/run/reduced_points.h"

#include <algorithm>

#include "decomp/search/common/results.h"
#include "decomp/search/zeros/candidate.h"
#include "factor/factor.h"
#include "groebner/core/shape.h"

namespace lasker::search {

bool SuitsZeros(const Search& search, Context& context) {
  const Polynomials& equations = search.input.elements;
  if (search.input.rank > 1 || !search.parameters.empty() || search.least_dimension > 0 ||
      std::ssize(equations) < search.input.ring.variable_count() || AreHomogeneous(equations) ||
      AreBinomials(equations))
    return false;
  const auto offers_cases = [&](const Polynomial& f) {
    const bool makes_units = f.size() == 2 && f.term_degree(0) > 1 && f.term_degree(1) == 0;
    const std::vector<Factorization::Power> powers = Factor(f, context).factors;
    return (makes_units && f.Support().size() > 1) || powers.size() > 1;
  };
  return !search.nonzero.empty() || std::ranges::any_of(equations, offers_cases);
}

std::optional<std::vector<Finding>> FindIfReducedPoints(const Search& search, Context& context) {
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

}  // namespace lasker::search
