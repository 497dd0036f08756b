#include "decomp/syci/syci.h"

#include "decomp/local/collector.h"
#include "decomp/local/localize.h"
#include "decomp/splitting/splitting.h"
#include "decomp/syci/separating.h"
#include "groebner/normal_form.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

// U : known. If `known` is the intersection of the components up to some level, the minimal primes
// of this ideal are exactly the next level (Theorem 16).
Ideal Colon(const Submodule& u, const Submodule& known, Context& context) {
  const Context::Stage stage(context, "quotients");
  return known.is_unit() ? SupportIdeal(u, context)
                         : Annihilator(u, NewElements(known.basis(), u.basis()), context);
}

Submodule IntersectAll(const Submodule& u, Submodule known, const std::vector<Submodule>& parts,
                       Context& context) {
  const Context::Stage stage(context, "intersections");
  for (const Submodule& part : parts) known = IntersectAbove(u, known, part, context);
  return known;
}

// U localized at each prime of a level.
std::vector<Submodule> LocalizeLevel(const Submodule& u, const Submodule& known,
                                     const Primes& primes, LocalizationOrder order,
                                     Context& context) {
  if (known.is_unit()) return IsolatedComponents(u, primes, order, context);
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    return LocalizeAt(u, primes[i], primes, order, inner);
  });
}

// Counts the new components that add nothing to `known`. By Theorems 10 and 19 there are none.
void Record(const Primes& primes, const std::vector<Submodule>& primaries, const Submodule& known,
            std::vector<PrimaryComponent>& components, Context& context) {
  for (size_t i = 0; i < primes.size(); ++i) {
    context.Count("redundant components", primaries[i].Contains(known, context) ? 1 : 0);
    components.push_back({primaries[i], primes[i]});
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
  Primes minimal_primes;
  for (Submodule known = Submodule::Unit(u.ring(), u.rank()); known != u;) {
    const Ideal colon = Colon(u, known, context);
    const Primes primes = MinimalPrimesOf(colon, context);
    if (known.is_unit()) minimal_primes = primes;
    const Submodule remaining =
        known.is_unit()
            ? u
            : SeparateByPowers(u, known, OutsideRadical(colon.basis(), minimal_primes, context),
                               context);
    const std::vector<Submodule> primaries = IsolatedComponents(remaining, primes, order, context);
    Record(primes, primaries, known, components, context);
    known = colon.dimension() == 0 ? u : IntersectAll(u, known, primaries, context);
  }
  return components;
}

std::vector<PrimaryComponent> DecomposeSyci(const Submodule& u, LocalizationOrder order,
                                            Context& context) {
  std::vector<PrimaryComponent> components;
  Primes minimal_primes;
  for (Submodule known = Submodule::Unit(u.ring(), u.rank()); known != u;) {
    const Ideal colon = Colon(u, known, context);
    const Primes primes = MinimalPrimesOf(colon, context);
    if (known.is_unit()) minimal_primes = primes;
    const std::vector<Submodule> localized = LocalizeLevel(u, known, primes, order, context);
    const std::vector<Submodule> primaries =
        known.is_unit()
            ? localized
            : context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
                // This is `known` with one more component, whichever decomposition is taken
                // (Theorem 18).
                const Submodule intermediate = IntersectAll(u, known, {localized[i]}, inner);
                const Polynomials candidates =
                    OutsideRadical(primes[i].basis(), minimal_primes, inner);
                return ExtractPrimary(SeparateInTurn(intermediate, known, candidates, inner),
                                      primes[i], inner);
              });
    Record(primes, primaries, known, components, context);
    // Nothing is embedded in a maximal ideal.
    known = colon.dimension() == 0 ? u : IntersectAll(u, known, localized, context);
  }
  return components;
}

Primes AssociatedPrimesSyci(const Submodule& u, LocalizationOrder order, Context& context) {
  Primes associated;
  for (Submodule known = Submodule::Unit(u.ring(), u.rank()); known != u;) {
    const Ideal colon = Colon(u, known, context);
    const Primes primes = MinimalPrimesOf(colon, context);
    associated.insert(associated.end(), primes.begin(), primes.end());
    known = colon.dimension() == 0
                ? u
                : IntersectAll(u, known, LocalizeLevel(u, known, primes, order, context), context);
  }
  return associated;
}

}  // namespace lasker
