#include "decomp/search/largest.h"

#include "decomp/closures/pull_back.h"
#include "decomp/fibres/maximal_ideals.h"
#include "decomp/search/torus.h"
#include "groebner/shape.h"
#include "modular/lift.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// From this size of coefficients on, the smaller components are likely to be what inflates them.
constexpr size_t kLargeBits = 48;
// For the race between a fibre and slices (bench/decomp:search).
constexpr uint64_t kFirstBudget = 800000;
constexpr uint64_t kBudgetPerTerm = 300;
constexpr int64_t kLargeDegree = 400;
constexpr int64_t kLeastDegreeForOrbits = 24;
constexpr uint64_t kHeadStart = 16;
constexpr int kLargeCodimension = 8;
constexpr size_t kTermsOfDense = 30;

// Over Q, the fibre over K(Y) drags the coefficients of the smaller components along. So the part
// that survives is guessed modulo primes. The guess needs no proof: a prime of the full dimension
// that contains the ideal is minimal over it, wherever it came from.
Primes FromModularGuess(const Ideal& ideal, const std::vector<int>& parameters, Context& context) {
  Lifting lifting = {.kind = "largest part", .ring = ideal.ring(), .inputs = ideal.basis()};
  lifting.image = [&](const Ring& ring, Context& inner) {
    return Fibre(Ideal::FromBasis(ring, In(ideal.basis(), ring)), parameters, inner)
        .Contract(inner)
        .basis();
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
      CoefficientBits(ideal.basis()) >= kLargeBits &&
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
  uint64_t budget = kFirstBudget + kBudgetPerTerm * TermCount(ideal.basis());
  const bool is_dense = TermCount(ideal.basis()) >= kTermsOfDense * ideal.basis().size() &&
                        ideal.degree() <= kLargeDegree;
  // Slices are dense, and cost the cube of the degree.
  const bool is_large =
      ideal.degree() > kLargeDegree ||
      (ring.variable_count() - ideal.dimension() > kLargeCodimension && !is_dense);
  if (is_large) budget *= kHeadStart;
  bool may_have_orbits = ideal.degree() >= kLeastDegreeForOrbits;
  for (int attempt = 0; ideal.dimension() > 0; ++attempt, budget *= 4) {
    if (may_have_orbits) {
      auto primes = context.WithBudget(budget, [&] { return PrimesOfOrbits(ideal, context); });
      if (primes && !primes->empty()) return {std::move(*primes)};
      may_have_orbits = !primes;
    }
    if (auto primes = context.WithBudget(is_dense ? budget / kHeadStart : budget,
                                         [&] { return ByFibre(ideal, context); }))
      return {std::move(*primes)};
    const auto found = context.WithBudget(
        is_large ? budget / kHeadStart : (attempt == 0 && !is_dense ? budget / 2 : 2 * budget),
        [&] { return LargestPrimesBySlices(ideal, is_unmixed, attempt, context); });
    if (found && (found->hyperplane ? hyperplane == Hyperplane::kWelcome : !found->primes.empty()))
      return *found;
  }
  return {ByFibre(ideal, context)};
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
