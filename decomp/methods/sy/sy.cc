#include "decomp/methods/sy/sy.h"

#include "decomp/methods/gtz/gtz.h"
#include "decomp/redundancy/collector.h"
#include "decomp/search/search.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"

namespace lasker {

PseudoPrimaryDecomposition DecomposePseudoPrimary(const Submodule& u, const Primes& minimal_primes,
                                                  Context& context) {
  const Context::Stage stage(context, "pseudo-primary parts");
  const Submodule whole = Submodule::Unit(u.ring(), u.rank());
  if (minimal_primes.size() == 1) return {{u}, whole};
  std::vector<Submodule> parts;
  Polynomials powers;
  for (auto& [part, power] :
       context.ParallelMap(minimal_primes.size(), [&](size_t i, Context&inner) {
         // Each factor of the separator gets the least exponent that serves.
         std::pair<Submodule, Polynomial> result(u, Polynomial(u.ring(), 1));
         for (const Polynomial& s : Separator(minimal_primes[i], minimal_primes, inner)) {
           const Submodule saturation = Saturate(result.first, {s}, inner);
           result = {
               saturation,
               Multiply(result.second, SplittingPower(result.first, saturation, s, inner), inner)};
         }
         return result;
       })) {
    parts.push_back(std::move(part));
    powers.push_back(std::move(power));
  }
  return {parts, u.dimension() == 0 ? whole : AddMultiples(u, powers, whole, context)};
}

std::vector<PrimaryComponent> DecomposeSy(const Submodule& u, Context& context) {
  Collector collector(u);
  std::vector<Submodule> remainders = {u};
  while (!collector.is_complete()) {
    const Submodule next = TakeLargest(remainders);
    if (collector.IsRedundant(next, context)) continue;
    const Primes primes = MinimalPrimesOf(next, context);
    const auto [parts, remainder] = DecomposePseudoPrimary(next, primes, context);
    remainders.push_back(remainder);
    for (size_t i = 0; i < primes.size(); ++i) {
      if (collector.IsRedundant(parts[i], context)) continue;
      const Extraction extraction =
          parts[i] == primes[i] ? Extraction{{}, parts[i], {}}
                                : Extract(parts[i], ChooseParameters(primes[i], context), context);
      collector.Add({extraction.contraction, primes[i]}, context);
      remainders.insert(remainders.end(), extraction.remainders.begin(),
                        extraction.remainders.end());
    }
  }
  return collector.Finish(context);
}

}  // namespace lasker
