#include "decomp/methods/gtz/gtz.h"

#include "decomp/fibres/maximal_ideals.h"
#include "decomp/localize/localize.h"
#include "decomp/redundancy/collector.h"
#include "ideal/operations.h"

namespace lasker {

Extraction Extract(const Submodule& u, std::vector<int> parameters, Context& context) {
  const Submodule whole = Submodule::Unit(u.ring(), u.rank());
  const Polynomials denominators =
      Fibre(u, parameters, context, Fibre::Route::kBlockOrder).Denominators(context);
  const Context::Stage stage(context, "extractions");
  Extraction result = {std::move(parameters), u, {}};
  // Splitting off one factor of the extractor at a time keeps the remainders' degrees low.
  for (const Polynomial& h : denominators) {
    Submodule saturation = Saturate(result.contraction, {h}, context);
    if (saturation == result.contraction) continue;
    result.remainders.push_back(
        AddMultiples(result.contraction,
                     {SplittingPower(result.contraction, saturation, h, context)}, whole, context));
    result.contraction = std::move(saturation);
  }
  return result;
}

std::vector<PrimaryComponent> DecomposeGtz(const Submodule& u, Context& context) {
  Collector collector(u);
  std::vector<Submodule> remainders = {u};
  while (!collector.is_complete()) {
    const Submodule next = TakeLargest(remainders);
    if (collector.IsRedundant(next, context)) continue;
    const Extraction extraction = Extract(next, ChooseParameters(next, context), context);
    remainders.insert(remainders.end(), extraction.remainders.begin(), extraction.remainders.end());
    const Submodule& unmixed = extraction.contraction;
    if (collector.IsRedundant(unmixed, context)) continue;

    // Algorithm 1.2.6: over K(Y) the primes are maximal, and each component is what is left when
    // the others are divided out.
    const Primes primes = PrimesOfFibre(
        Fibre(SupportIdeal(unmixed, context), extraction.parameters, context), context);
    const std::vector<Submodule> primaries = UnmixedComponents(unmixed, primes, context);
    for (size_t i = 0; i < primes.size(); ++i) collector.Add({primaries[i], primes[i]}, context);
  }
  return collector.Finish(context);
}

Submodule HullGtz(const Submodule& u, Context& context) {
  Submodule hull = Submodule::Unit(u.ring(), u.rank());
  for (std::vector<Submodule> remainders = {u}; !remainders.empty() && !u.is_unit();) {
    const Submodule next = TakeLargest(remainders);
    if (next.dimension() < u.dimension()) break;
    const Extraction extraction = Extract(next, ChooseParameters(next, context), context);
    hull = IntersectAbove(u, hull, extraction.contraction, context);
    remainders.insert(remainders.end(), extraction.remainders.begin(), extraction.remainders.end());
  }
  return hull;
}

}  // namespace lasker
