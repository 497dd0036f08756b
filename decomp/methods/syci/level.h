// The associated primes of a submodule U, one level at a time, and the steps that Algorithms 3, 5
// and 6 of Kawazoe and Noro (2011) take at each.
#pragma once

#include <functional>
#include <vector>

#include "decomp/primes/primes.h"

namespace lasker {

// The associated primes of one level, and what is known below it.
struct Level {
  bool exists() const { return !primes.empty(); }
  bool is_first() const { return known.is_unit(); }
  // Nothing is embedded in a maximal ideal.
  bool is_surely_last() const { return colon.dimension() == 0; }

  Submodule u;
  Submodule known;  // The intersection of the components of the lower levels.
  Ideal colon;      // U : known.
  Primes primes;
  Primes minimal_primes;  // Those of the first level.
};

// U : known. If `known` is the intersection of the components up to some level, the minimal primes
// of this ideal are exactly the next level (Theorem 16).
Ideal Colon(const Submodule& u, const Submodule& known, Context& context);

// The intersection of `known` and `parts`, which all contain U.
Submodule IntersectAll(const Submodule& u, Submodule known, const std::vector<Submodule>& parts,
                       Context& context);

Level FirstLevel(const Submodule& u, Context& context);
// Intersecting `known` with `parts` must add just the components of `level`.
Level NextLevel(const Level& level, const std::vector<Submodule>& parts, Context& context);

// U localized at each prime of the level.
std::vector<Submodule> Localizations(const Level& level, LocalizationOrder order, Context& context);

// U plus a saturated separating ideal for `known`. Its minimal primes are those of the level.
Submodule SeparatedRemainder(const Level& level, Context& context);
// The isolated components of that remainder.
std::vector<Submodule> ComponentsOfRemainder(const Submodule& remainder, const Level& level,
                                             LocalizationOrder order, Context& context);

// The component that `extract` gives for the index of each prime, in parallel (6.4). It must depend
// on the level alone.
std::vector<Submodule> ExtractEach(const Level& level,
                                   const std::function<Submodule(size_t, Context&)>& extract,
                                   Context& context);

}  // namespace lasker
