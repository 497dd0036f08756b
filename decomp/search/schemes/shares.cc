#include "decomp/search/schemes/shares.h"

#include "decomp/localize/thickening.h"
#include "decomp/problem/tuning.h"
#include "decomp/slices/slice.h"
#include "ideal/operations.h"

namespace lasker::search {
namespace {

// The sum, over the primes of that dimension, of the length of larger / smaller times the degree.
Integer Multiplicity(const Submodule& larger, const Submodule& smaller, int dimension,
                     Context& context) {
  const HilbertSeries::Size size = SizeOf(larger, smaller, context);
  LASKER_ASSERT(size.dimension <= dimension);
  return size.dimension == dimension ? size.degree : 0;
}

// Whether the base is seen to be the prime itself there, by the Jacobian criterion.
bool IsSmoothAt(const Ideal& prime, const Subquotient& n, Context& context) {
  if (n.base.rank() > 1 || prime.degree() > tuning::kLargestDegreeForPoint ||
      AreBinomials(n.base.basis()))
    return false;
  Random random = context.MakeRandom(Hash(prime.basis()));
  const std::optional<Point> point = RandomZero(Reduction(prime, {}, random), random, context);
  return point && HasJacobianRank(*point, n.base.basis(),
                                  prime.ring().variable_count() - prime.dimension(), context);
}

}  // namespace

Integer MultiplicityModulo(const Submodule& u, const Polynomials& generators, int dimension,
                           Context& context) {
  return Multiplicity(Sum(u, generators, context), u, dimension, context);
}

// By Nakayama's lemma, it is that of N modulo the thickening as soon as this stops growing.
Integer ShareOf(const Ideal& prime, const Subquotient& n, const Integer& most, Context& context) {
  Thickening thickening(n.base, prime, context);
  for (Integer last;; thickening.Grow()) {
    Integer share = Multiplicity(n.torsion, thickening.Times(n.generators, context),
                                 prime.dimension(), context);
    if (share == last || share + prime.degree() > most) return share;
    last = std::move(share);
  }
}

// Each share is at least the prime's degree, so the large primes seldom need a look.
std::vector<Integer> Shares(const Primes& primes, const Subquotient& n,
                            const std::function<Integer(size_t, const Integer&)>& share_of,
                            Context& context) {
  const Context::Stage stage(context, "multiplicities");
  std::vector<Integer> shares;
  Integer unexplained = SizeOf(n.torsion, n.base, context).degree;
  for (const Ideal& prime : primes) unexplained -= shares.emplace_back(prime.degree());
  for (size_t i = 0; i < primes.size() && unexplained.sign() > 0; ++i) {
    if (i + 1 < primes.size() && IsSmoothAt(primes[i], n, context)) continue;
    unexplained += shares[i];
    shares[i] = i + 1 == primes.size() ? unexplained : share_of(i, unexplained);
    unexplained -= shares[i];
  }
  return shares;
}

}  // namespace lasker::search
