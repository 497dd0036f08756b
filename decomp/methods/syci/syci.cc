#include "decomp/methods/syci/syci.h"

#include "decomp/localize/localize.h"
#include "decomp/methods/syci/separating.h"
#include "decomp/methods/syci/stored.h"
#include "decomp/redundancy/collector.h"
#include "decomp/search/search.h"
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

// The associated primes of one level, and what is known below it.
struct Level {
  bool is_first() const { return known.is_unit(); }

  Submodule known;  // The intersection of the components of the lower levels.
  Ideal colon;      // U : known.
  Primes primes;
  Primes minimal_primes;  // Those of the first level.
  uint64_t key = 0;       // A hash of U and of the level so far.
};

// Calls `visit(level)` for each level in turn. It returns submodules whose intersection with
// `known` adds the components of that level.
template <typename Visit>
void ForEachLevel(const Submodule& u, const Visit& visit, Context& context) {
  Level level = {Submodule::Unit(u.ring(), u.rank()), Ideal::Unit(u.ring())};
  while (level.known != u) {
    level.key = HashCombine(Hash(u.basis()), Hash(level.known.basis()));
    const auto colon = [&](size_t, Context& inner) {
      return std::vector{Colon(u, level.known, inner)};
    };
    level.colon = StoredSubmodules("colon", level.key, u.ring(), 1, colon, context).front();
    const auto primes = [&](size_t, Context& inner) { return MinimalPrimesOf(level.colon, inner); };
    level.primes = StoredSubmodules("level", level.key, u.ring(), 1, primes, context);
    for (const Ideal& prime : level.primes) level.key = HashCombine(level.key, Hash(prime.basis()));
    if (level.is_first()) level.minimal_primes = level.primes;
    const std::vector<Submodule> parts = visit(level);
    // Nothing is embedded in a maximal ideal.
    if (level.colon.dimension() == 0) return;
    const auto narrowed = [&](size_t, Context& inner) {
      return std::vector{IntersectAll(u, level.known, parts, inner)};
    };
    level.known = StoredSubmodules("known", level.key, u.ring(), 1, narrowed, context).front();
  }
}

// A submodule for each prime of a level, in parallel (6.4).
template <typename Task>
std::vector<Submodule> ForEachPrime(const char* kind, const Level& level, const Task& task,
                                    Context& context) {
  const auto listed = [&](size_t i, Context& inner) {
    return std::vector<Submodule>{task(i, inner)};
  };
  return StoredSubmodules(kind, level.key, level.known.ring(), level.primes.size(), listed,
                          context);
}

// `u` localized at each prime of a level. If `isolated`, these are its minimal primes.
std::vector<Submodule> Localize(const Submodule& u, const Level& level, bool isolated,
                                LocalizationOrder order, Context& context) {
  const bool reduced = isolated && IsReducedAtTop(u, level.primes);
  const auto localize = [&](size_t i, Context& inner) {
    const Ideal& prime = level.primes[i];
    return reduced && prime.dimension() == u.dimension()
               ? prime
               : LocalizeAt(u, prime, level.primes, order, inner);
  };
  return ForEachPrime(isolated ? "isolated components" : "localizations", level, localize, context);
}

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
  const auto visit = [&](const Level& level) {
    const Polynomials candidates =
        OutsideRadical(level.colon.basis(), level.minimal_primes, context);
    const auto separate = [&](size_t, Context& inner) {
      return std::vector{level.is_first() ? u
                                          : SeparateByPowers(u, level.known, candidates, inner)};
    };
    const Submodule remaining =
        StoredSubmodules("remainder", level.key, u.ring(), 1, separate, context).front();
    std::vector<Submodule> primaries = Localize(remaining, level, true, order, context);
    Record(level, primaries, components, context);
    return primaries;
  };
  ForEachLevel(u, visit, context);
  return components;
}

std::vector<PrimaryComponent> DecomposeSyci(const Submodule& u, LocalizationOrder order,
                                            Context& context) {
  std::vector<PrimaryComponent> components;
  const auto visit = [&](const Level& level) {
    std::vector<Submodule> localized = Localize(u, level, level.is_first(), order, context);
    const auto extract = [&](size_t i, Context& inner) {
      // This is `known` with one more component, whichever decomposition is taken (Theorem 18).
      const Submodule intermediate = IntersectAll(u, level.known, {localized[i]}, inner);
      const Polynomials candidates =
          OutsideRadical(level.primes[i].basis(), level.minimal_primes, inner);
      return ExtractPrimary(SeparateInTurn(intermediate, level.known, candidates, inner),
                            level.primes[i], inner);
    };
    Record(level,
           level.is_first() ? localized : ForEachPrime("extractions", level, extract, context),
           components, context);
    return localized;
  };
  ForEachLevel(u, visit, context);
  return components;
}

Primes AssociatedPrimesSyci(const Submodule& u, LocalizationOrder order, Context& context) {
  Primes associated;
  const auto visit = [&](const Level& level) {
    associated.insert(associated.end(), level.primes.begin(), level.primes.end());
    return level.colon.dimension() == 0 ? std::vector<Submodule>()
                                        : Localize(u, level, level.is_first(), order, context);
  };
  ForEachLevel(u, visit, context);
  return associated;
}

}  // namespace lasker
