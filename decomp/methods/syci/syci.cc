#include "decomp/methods/syci/syci.h"

#include "decomp/localize/localize.h"
#include "decomp/methods/syci/level.h"
#include "decomp/methods/syci/separating.h"
#include "decomp/redundancy/collector.h"
#include "decomp/search/search.h"

namespace lasker {
namespace {

// Also counts the new components that add nothing. By Theorems 10 and 19 there are none.
void Record(const Level& level, const std::vector<Submodule>& primaries,
            std::vector<PrimaryComponent>& components, Context& context) {
  for (size_t i = 0; i < primaries.size(); ++i) {
    context.Count("redundant components", primaries[i].Contains(level.known, context) ? 1 : 0);
    components.push_back({primaries[i], level.primes[i]});
  }
}

}  // namespace

std::vector<PrimaryComponent> DecomposeNoro(const Submodule& u, LocalizationOrder order,
                                            Context& context) {
  const Submodule whole = Submodule::Unit(u.ring(), u.rank());
  Collector collector(u);
  Submodule remaining = u;
  // The target is kept for as long as separating ideals bring progress; then the remainder takes
  // its place.
  while (!collector.is_complete()) {
    const Submodule target = remaining;
    Submodule known = whole;
    Ideal last_colon = Ideal::Zero(u.ring());
    Primes minimal_primes;
    while (true) {
      const Primes primes = MinimalPrimesOf(remaining, context);
      if (known.is_unit()) minimal_primes = primes;
      const std::vector<Submodule> isolated = IsolatedComponents(remaining, primes, order, context);
      const Submodule narrowed = IntersectAll(target, known, isolated, context);
      if (narrowed == known) break;
      known = narrowed;
      for (size_t i = 0; i < primes.size(); ++i) collector.Add({isolated[i], primes[i]}, context);
      if (collector.is_complete()) break;
      const Ideal colon = Colon(target, known, context);
      if (colon == std::exchange(last_colon, colon)) break;
      remaining = SeparatePartly(target, known,
                                 OutsideRadical(colon.basis(), minimal_primes, context), context);
    }
  }
  return collector.Finish(context);
}

std::vector<PrimaryComponent> DecomposeSyc(const Submodule& u, LocalizationOrder order,
                                           Context& context) {
  std::vector<PrimaryComponent> components;
  for (Level level = FirstLevel(u, context); level.exists();) {
    const Submodule remainder = SeparatedRemainder(level, context);
    const std::vector<Submodule> primaries =
        ComponentsOfRemainder(remainder, level, order, context);
    Record(level, primaries, components, context);
    level = NextLevel(level, primaries, context);
  }
  return components;
}

std::vector<PrimaryComponent> DecomposeSyci(const Submodule& u, LocalizationOrder order,
                                            Context& context) {
  std::vector<PrimaryComponent> components;
  for (Level level = FirstLevel(u, context); level.exists();) {
    const std::vector<Submodule> localized = Localizations(level, order, context);
    const auto extract = [&](size_t i, Context& inner) {
      const Ideal& prime = level.primes[i];
      // This is `known` with one more component, whichever decomposition is taken (Theorem 18).
      const Submodule intermediate = IntersectAll(u, level.known, {localized[i]}, inner);
      const Polynomials candidates = OutsideRadical(prime.basis(), level.minimal_primes, inner);
      const Submodule separated = SeparateInTurn(intermediate, level.known, candidates, inner);
      return ExtractPrimary(separated, prime, inner);
    };
    const std::vector<Submodule> primaries =
        level.is_first() ? localized : ExtractEach(level, extract, context);
    Record(level, primaries, components, context);
    level = NextLevel(level, localized, context);
  }
  return components;
}

Primes AssociatedPrimesSyci(const Submodule& u, LocalizationOrder order, Context& context) {
  Primes associated;
  for (Level level = FirstLevel(u, context); level.exists();) {
    associated.insert(associated.end(), level.primes.begin(), level.primes.end());
    if (level.is_surely_last()) break;
    level = NextLevel(level, Localizations(level, order, context), context);
  }
  return associated;
}

}  // namespace lasker
