#include "decomp/methods/laplagne/laplagne.h"

#include "ideal/operations.h"

namespace lasker {

std::optional<Ideal> SaturateByOutsider(Ideal& ideal, const Polynomials& candidates,
                                        Context& context) {
  for (const Polynomial& g : candidates) {
    if (ideal.Contains(g, context)) continue;
    Ideal saturation = SaturateByProduct(ideal, DistinctFactors({g}, context), context);
    if (!saturation.is_unit()) return saturation;
    ideal = Sum(ideal, {g}, context);
  }
  return std::nullopt;
}

Primes LaplagneMinimalPrimes(const Ideal& ideal, Context& context, const FibreSolver& solve) {
  Primes primes;
  Ideal target = ideal;
  Ideal known = Ideal::Unit(ideal.ring());
  // An element of every known prime that is outside the radical saturates the known primes away,
  // and leaves only minimal primes at the top dimension.
  while (const auto rest = SaturateByOutsider(target, known.basis(), context)) {
    const Primes found = solve(Fibre(*rest, ChooseParameters(*rest, context), context), context);
    primes.insert(primes.end(), found.begin(), found.end());
    if (ideal.dimension() == 0) break;
    known = Intersect(known, Intersect(found, context), context);
  }
  return primes;
}

}  // namespace lasker
