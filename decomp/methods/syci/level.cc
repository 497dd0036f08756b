#include "decomp/methods/syci/level.h"

#include "decomp/localize/localize.h"
#include "decomp/methods/syci/separating.h"
#include "decomp/methods/syci/stored.h"
#include "decomp/search/search.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

Level LevelAbove(const Submodule& u, const Submodule& known, Context& context) {
  Level level = {u, known, Ideal::Unit(u.ring())};
  if (known == u) return level;
  level.colon = Stored(
      "colon", level, [&](Context& inner) { return Colon(u, known, inner); }, context);
  level.primes = StoredList(
      "level", level, [&](Context& inner) { return MinimalPrimesOf(level.colon, inner); }, context);
  return level;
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
  return StoredForEachPrime(isolated ? "isolated components" : "localizations", level, localize,
                            context);
}

}  // namespace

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

Level FirstLevel(const Submodule& u, Context& context) {
  Level first = LevelAbove(u, Submodule::Unit(u.ring(), u.rank()), context);
  first.minimal_primes = first.primes;
  return first;
}

Level NextLevel(const Level& level, const std::vector<Submodule>& parts, Context& context) {
  const auto narrow = [&](Context& inner) {
    return IntersectAll(level.u, level.known, parts, inner);
  };
  const Submodule known =
      level.is_surely_last() ? level.u : Stored("known", level, narrow, context);
  Level next = LevelAbove(level.u, known, context);
  next.minimal_primes = level.minimal_primes;
  return next;
}

std::vector<Submodule> Localizations(const Level& level, LocalizationOrder order,
                                     Context& context) {
  return Localize(level.u, level, level.is_first(), order, context);
}

Submodule SeparatedRemainder(const Level& level, Context& context) {
  const Polynomials candidates = OutsideRadical(level.colon.basis(), level.minimal_primes, context);
  const auto separate = [&](Context& inner) {
    return level.is_first() ? level.u : SeparateByPowers(level.u, level.known, candidates, inner);
  };
  return Stored("remainder", level, separate, context);
}

std::vector<Submodule> ComponentsOfRemainder(const Submodule& remainder, const Level& level,
                                             LocalizationOrder order, Context& context) {
  return Localize(remainder, level, true, order, context);
}

std::vector<Submodule> ExtractEach(const Level& level,
                                   const std::function<Submodule(size_t, Context&)>& extract,
                                   Context& context) {
  return StoredForEachPrime("extractions", level, extract, context);
}

}  // namespace lasker
