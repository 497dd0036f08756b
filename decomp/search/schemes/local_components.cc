#include "decomp/search/schemes/local_components.h"

#include <algorithm>
#include <numeric>

#include "decomp/problem/tuning.h"
#include "decomp/search/schemes/components.h"
#include "groebner/core/normal_form.h"
#include "ideal/bounded_quotient.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

Primes TakeOfDimension(Primes& primes, int dimension) {
  Primes taken;
  std::erase_if(primes, [&](const Ideal& prime) {
    if (prime.dimension() == dimension) taken.push_back(prime);
    return prime.dimension() == dimension;
  });
  return taken;
}

Integer TotalDegree(const Primes& primes) {
  return std::accumulate(
      primes.begin(), primes.end(), Integer(),
      [](const Integer& sum, const Ideal& prime) { return sum + prime.degree(); });
}

// The primes in the support of torsion / base that have its dimension and contain `inside`. The
// annihilator of all of it is the last resort: a bound from below or from above usually shows them.
Primes PrimesOfSupport(const Submodule& torsion, const Submodule& given, const Polynomials& inside,
                       Context& context) {
  const Context::Stage stage(context, "annihilators");
  // By Nakayama's lemma this quotient has just those primes, and there `inside` kills it.
  Polynomials generators = GeneratorsAtTop(torsion, given, context);
  const Submodule base = Sum(given, Products(inside, generators, context), context);
  const auto [dimension, multiplicity] = SizeOf(torsion, base, context);
  if (dimension < SizeOf(torsion, given, context).dimension) return {};
  const Ring& ring = base.ring();
  const Ideal lower = Sum(base.rank() == 1 ? base : Ideal::Zero(ring), inside, context);
  if (lower.dimension() == dimension && lower.degree().is_one())
    return MinimalPrimesOf(lower, context, dimension);
  generators = base.NormalForms(generators, context);
  std::erase_if(generators, std::mem_fn(&Polynomial::is_zero));
  SortBySimplicity(generators);
  Ideal upper = QuotientBetween(base, {generators.front()}, lower, Ideal::Unit(ring), context);
  std::optional<Primes> primes;
  if (upper.dimension() == dimension &&
      (upper.degree() == multiplicity || generators.size() == 1)) {
    primes = MinimalPrimesOf(upper, context, dimension);
    if (TotalDegree(*primes) == multiplicity) return *primes;
  }
  const Ideal annihilator =
      QuotientBetween(base, {generators.begin() + 1, generators.end()}, lower, upper, context);
  return primes && annihilator == upper ? *primes
                                        : MinimalPrimesOf(annihilator, context, dimension);
}

// The same, where those that are minimal over the base are known, and make up most of the degree.
// The others are embedded in the `larger` minimal primes, and are sought only there.
Primes WithEmbedded(Primes primes, const Primes& larger, const Submodule& torsion,
                    const Submodule& base, Context& context) {
  for (const Ideal& above : larger) {
    for (Ideal& prime : PrimesOfSupport(torsion, base, above.basis(), context)) {
      if (std::ranges::count(primes, prime) == 0) primes.push_back(std::move(prime));
    }
  }
  return primes;
}

}  // namespace

bool IsCompleteIntersection(const Ideal& ideal, size_t equations) {
  return ideal.dimension() + static_cast<int>(std::min(equations, ideal.basis().size())) ==
         ideal.ring().variable_count();
}

std::vector<Finding> LocalComponents(const Submodule& base, Submodule torsion,
                                     const Search& support, const Polynomials& inside,
                                     Context& context) {
  const bool is_ideal = base.rank() == 1;
  // Asked for by way of the dimension, it would not be shared among threads.
  base.hilbert_series(context);
  const bool unmixed = is_ideal && IsCompleteIntersection(base, support.input.elements.size());
  const bool is_whole = is_ideal && torsion.is_unit();
  Primes pending = is_whole ? FindPrimes(support, context) : Primes();

  Primes larger;  // Those that have been taken from them.

  std::vector<Finding> components;
  while (torsion != base) {
    const auto [dimension, multiplicity] = SizeOf(torsion, base, context);
    if (dimension < support.least_dimension) break;
    Primes largest = TakeOfDimension(pending, dimension);
    const Primes minimal = largest;
    const Integer known = TotalDegree(largest);
    if (!(is_whole && components.empty()) && known != multiplicity) {
      largest = 2 * known > multiplicity && std::ssize(larger) <= tuning::kManyTrials
                    ? WithEmbedded(minimal, larger, torsion, base, context)
                    : PrimesOfSupport(torsion, base, inside, context);
    }
    larger.insert(larger.end(), minimal.begin(), minimal.end());
    LASKER_ASSERT(!largest.empty());
    const bool is_last = unmixed || dimension == 0;
    const std::vector<Finding> found =
        is_last && largest.size() == 1 && torsion.is_unit()
            ? std::vector<Finding>{{largest[0], base,
                                    ExactQuotient(multiplicity, largest[0].degree())}}
            : ComponentsAt(std::move(largest), torsion, base, inside, context);
    components.insert(components.end(), found.begin(), found.end());
    if (is_last) break;
    // What these components do not see of the torsion has exactly the remaining primes.
    const Context::Stage stage(context, "intersections");
    for (const Finding& finding : found)
      torsion = IntersectAbove(base, torsion, *finding.primary, context);
  }
  return components;
}

}  // namespace lasker::search
