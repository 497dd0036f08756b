#include "decomp/subquotient/local_components.h"

#include <algorithm>
#include <numeric>

#include "decomp/local/localize.h"
#include "decomp/local/thickening.h"
#include "groebner/normal_form.h"
#include "ideal/bounded_quotient.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

HilbertSeries::Size SizeOf(const Submodule& larger, const Submodule& smaller) {
  return (smaller.hilbert_series() - larger.hilbert_series()).size();
}

// The sum, over the primes of that dimension, of the length of larger / smaller times the degree.
Integer Multiplicity(const Submodule& larger, const Submodule& smaller, int dimension) {
  const HilbertSeries::Size size = SizeOf(larger, smaller);
  LASKER_ASSERT(size.dimension <= dimension);
  return size.dimension == dimension ? size.degree : 0;
}

// The share of one of the largest primes in the multiplicity of N = socle / base. By Nakayama's
// lemma, it is that of N modulo the thickening as soon as this stops growing. It is at most `most`.
Integer ShareOf(const Ideal& prime, const Submodule& socle, const Submodule& base,
                const Integer& most, Context& context) {
  const Polynomials generators = NewElements(socle.basis(), base.basis());
  Thickening thickening(base, prime, context);
  for (Integer last;; thickening.Grow()) {
    Integer share = Multiplicity(socle, thickening.Times(generators, context), prime.dimension());
    if (share == last || share + prime.degree() > most) return share;
    last = std::move(share);
  }
}

// The shares of all the largest primes, which are sorted by degree. Each is at least its degree,
// so the large ones seldom need a look.
std::vector<Integer> Shares(const Primes& primes, const Submodule& socle, const Submodule& base,
                            Context& context) {
  const Context::Stage stage(context, "multiplicities");
  std::vector<Integer> shares;
  Integer unexplained = SizeOf(socle, base).degree;
  for (const Ideal& prime : primes) unexplained -= shares.emplace_back(prime.degree());
  for (size_t i = 0; i < primes.size() && !unexplained.is_zero(); ++i) {
    unexplained += shares[i];
    shares[i] = i + 1 == primes.size() ? unexplained
                                       : ShareOf(primes[i], socle, base, unexplained, context);
    unexplained -= shares[i];
  }
  return shares;
}

// A primary submodule above the base is a component exactly when the socle embeds in the quotient
// by it, locally at the prime; that is, when the image has the socle's multiplicity.
Submodule ComponentAt(const Ideal& prime, const Integer& share, const Submodule& socle,
                      const Submodule& base, Context& context) {
  const Context::Stage stage(context, "components");
  if (base.rank() == 1 && share == prime.degree() && !prime.Contains(socle, context)) return prime;
  const Polynomials generators = NewElements(socle.basis(), base.basis());

  Thickening thickening(base, prime, context);
  for (thickening.Spare(generators, context);; thickening.Grow()) {
    const Submodule thick = thickening.Whole(context);
    if (Multiplicity(Sum(thick, generators, context), thick, prime.dimension()) == share)
      return ExtractPrimary(thick, prime, context);
  }
}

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

// The primes of the largest dimension in the support of socle / base. The annihilator of all of it
// is the last resort: a bound from below or from above usually shows them.
Primes LargestPrimes(const Submodule& socle, const Submodule& base, const Polynomials& inside,
                     Context& context) {
  const Context::Stage stage(context, "annihilators");
  const auto [dimension, multiplicity] = SizeOf(socle, base);
  const Ring& ring = base.ring();
  const Ideal lower = Sum(base.rank() == 1 ? base : Ideal::Zero(ring), inside, context);
  if (lower.dimension() == dimension && lower.degree().is_one())
    return MinimalPrimesOf(lower, context, dimension);
  Polynomials generators = NewElements(socle.basis(), base.basis());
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

}  // namespace

bool IsCompleteIntersection(const Ideal& ideal, const Polynomials& equations) {
  return ideal.dimension() + static_cast<int>(std::min(equations.size(), ideal.basis().size())) ==
         ideal.ring().variable_count();
}

std::vector<PrimaryComponent> LocalComponents(const Submodule& base, Submodule socle,
                                              const SplittingRequest& support,
                                              const Polynomials& inside, Context& context) {
  const bool is_ideal = base.rank() == 1;
  const bool unmixed = is_ideal && IsCompleteIntersection(base, support.equations);
  const bool is_whole = is_ideal && socle.is_unit();
  Primes pending = is_whole ? MinimalPrimesBySplitting(support, context) : Primes();

  std::vector<PrimaryComponent> components;
  while (socle != base) {
    const auto [dimension, multiplicity] = SizeOf(socle, base);
    Primes largest = TakeOfDimension(pending, dimension);
    if (!(is_whole && components.empty()) && TotalDegree(largest) != multiplicity) {
      largest = LargestPrimes(socle, base, inside, context);
    }
    LASKER_ASSERT(!largest.empty());
    std::stable_sort(largest.begin(), largest.end(),
                     [](const Ideal& a, const Ideal& b) { return a.degree() < b.degree(); });
    const std::vector<Integer> shares = Shares(largest, socle, base, context);
    const bool is_last = unmixed || dimension == 0;
    const std::vector<Submodule> primaries =
        context.ParallelMap(largest.size(), [&](size_t i, Context& inner) {
          return is_last && largest.size() == 1 && socle.is_unit()
                     ? base
                     : ComponentAt(largest[i], shares[i], socle, base, inner);
        });
    for (size_t i = 0; i < largest.size(); ++i) components.push_back({primaries[i], largest[i]});
    if (is_last) break;
    // What these components do not see of the socle has exactly the remaining primes.
    const Context::Stage stage(context, "intersections");
    for (const Submodule& primary : primaries)
      socle = IntersectAbove(base, socle, primary, context);
  }
  return components;
}

}  // namespace lasker
