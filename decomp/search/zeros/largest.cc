#include "decomp/search/zeros/largest.h"

#include "base/race.h"
#include "decomp/closures/pull_back.h"
#include "decomp/fibres/maximal_ideals.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/zeros/torus.h"
#include "groebner/core/shape.h"
#include "modular/lift.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// Over Q, the fibre over K(Y) drags the coefficients of the smaller components along. So the part
// that survives is guessed modulo primes. The guess needs no proof: a prime of the full dimension
// that contains the ideal is minimal over it, wherever it came from.
Primes FromModularGuess(const Ideal& ideal, const std::vector<int>& parameters, Context& context) {
  Lifting lifting = {.kind = "largest part", .ring = ideal.ring(), .inputs = ideal.basis()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return Fibre(ideal.In(ring), parameters, inner).Contract(inner).basis();
  };
  const std::optional<Polynomials> guess = TryLiftFromPrimes(lifting, context);
  if (!guess) return {};
  const Ideal part({ideal.ring(), *guess}, context);
  if (part.dimension() != ideal.dimension() || !part.Contains(ideal, context)) return {};
  return PrimesOfFibre(Fibre(part, parameters, context), context);
}

Primes ByFibre(const Ideal& ideal, Context& context) {
  const std::vector<int> parameters = ChooseParameters(ideal, context);
  Primes primes;
  if (ideal.ring().characteristic() == 0 && !parameters.empty() &&
      CoefficientBits(ideal.basis()) >= tuning::kLargeBits &&
      std::ssize(ideal.basis()) > 2 * (ideal.ring().variable_count() - ideal.dimension())) {
    primes = FromModularGuess(ideal, parameters, context);
  }
  return primes.empty() ? PrimesOfFibre(Fibre(ideal, parameters, context), context) : primes;
}

// A fibre is quick where the projection is simple, and slices are where the components are.
LargestPrimes ByFasterWay(const Ideal& ideal, bool is_unmixed, Hyperplane hyperplane,
                          Context& context) {
  const Ring& ring = ideal.ring();
  if (ideal.dimension() == 0 && AreHomogeneous(ideal.basis())) {
    Polynomials origin;
    for (int v = ring.variable_count(); v-- > 0;) origin.push_back(Polynomial::Variable(ring, v));
    return {{Ideal::FromBasis(ring, std::move(origin))}};
  }
  const auto by_fibre = [&] { return LargestPrimes{ByFibre(ideal, context)}; };
  if (ideal.dimension() <= 0) return by_fibre();
  const uint64_t first_budget = tuning::kTurn + tuning::kWorkPerTerm * TermCount(ideal.basis());
  const bool is_dense = Shape(ideal.basis()).is_dense() && ideal.degree() <= tuning::kLargeDegree;
  // Slices are dense, and cost the cube of the degree.
  const bool is_large =
      ideal.degree() > tuning::kLargeDegree ||
      (ring.variable_count() - ideal.dimension() > tuning::kLargeCodimension && !is_dense);
  const auto by_orbits = [&]() -> Turnout<LargestPrimes> {
    Primes primes = PrimesOfOrbits(ideal, context);
    if (primes.empty()) return Miss::kWithdraws;
    return LargestPrimes{std::move(primes)};
  };
  int attempts = 0;
  const auto by_slices = [&]() -> Turnout<LargestPrimes> {
    LargestPrimes found = LargestPrimesBySlices(ideal, is_unmixed, attempts++, context);
    if (found.hyperplane ? hyperplane == Hyperplane::kUnwanted : found.primes.empty())
      return Miss::kPasses;
    return found;
  };
  const auto share_of_slices = [&](uint64_t budget) {
    return is_large ? budget / tuning::kHeadStart
                    : (attempts == 0 && !is_dense ? budget / 2 : 2 * budget);
  };
  Race<LargestPrimes> race(context);
  if (ideal.degree() >= tuning::kLeastDegreeForOrbits) race.Enter(routes::kTorusOrbits, by_orbits);
  race.Enter(routes::kFibre, by_fibre, Part(is_dense ? tuning::kHeadStart : 1));
  race.Enter(routes::kSlices, by_slices, share_of_slices);
  return race.Run(is_large ? tuning::kHeadStart * first_budget : first_budget);
}

}  // namespace

LargestPrimes SomeLargestPrimes(const Ideal& ideal, bool is_unmixed, Context& context,
                                Hyperplane hyperplane) {
  Chart chart(ideal.ring());
  const std::vector<int> images = chart.Shrink(Support(ideal.ring(), ideal.basis()));
  const Ideal small =
      Ideal::FromBasis(chart.ring(), RenameVariables(ideal.basis(), chart.ring(), images));
  LargestPrimes result = ByFasterWay(small, is_unmixed, hyperplane, context);
  if (result.hyperplane) return {.hyperplane = chart.InRoot(*result.hyperplane)};
  result.are_all = result.are_all || small.dimension() == 0 || result.primes.front() == small;
  for (Ideal& prime : result.primes) prime = PullBack(chart, prime, context);
  return result;
}

}  // namespace lasker::search
