#include "decomp/decompose.h"

#include <algorithm>
#include <map>

#include "decomp/binomial/cellular.h"
#include "decomp/binomial/lattice.h"
#include "decomp/diq/diq.h"
#include "decomp/ehv/ehv.h"
#include "decomp/gtz/gtz.h"
#include "decomp/interpolation/interpolation.h"
#include "decomp/laplagne/laplagne.h"
#include "decomp/local/localize.h"
#include "decomp/presentation.h"
#include "decomp/splitting/splitting.h"
#include "decomp/subquotient/subquotient.h"
#include "decomp/sy/sy.h"
#include "decomp/syci/syci.h"
#include "decomp/zerodim_modular/associated_primes.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

using PrimaryComponents = std::vector<PrimaryComponent>;

PrimaryComponents WithoutPrimaries(const Primes& primes) {
  PrimaryComponents components;
  for (const Ideal& prime : primes) components.push_back({prime, prime});
  return components;
}

void Report(const Problem& problem, const Presentation& presentation,
            const PrimaryComponent& component, bool with_primary, const Context& context) {
  if (!problem.observer) return;
  // On a copy of the context, so that being watched does not change the work.
  Context aside = context;
  problem.observer(presentation.Restore(component, with_primary, aside));
}

PrimaryComponents DecomposeByDefault(const Problem& problem, const Presentation& presentation,
                                     bool primaries, Context& context) {
  const auto report = [&](const PrimaryComponent& component) {
    Report(problem, presentation, component, primaries, context);
  };
  return DecomposeBySubquotients(presentation.relations(), primaries, report, context);
}

PrimaryComponents DecomposeByName(const Submodule& u, PrimaryAlgorithm algorithm,
                                  LocalizationOrder order, Context& context) {
  switch (algorithm) {
    case PrimaryAlgorithm::kSyci:
      return DecomposeSyci(u, order, context);
    case PrimaryAlgorithm::kSyc:
      return DecomposeSyc(u, order, context);
    case PrimaryAlgorithm::kNoro:
      return DecomposeNoro(u, order, context);
    case PrimaryAlgorithm::kSy:
      return DecomposeSy(u, context);
    case PrimaryAlgorithm::kGtz:
      return DecomposeGtz(u, context);
    case PrimaryAlgorithm::kEhv:
      return DecomposeEhv(u, context);
    default:
      if (u.rank() > 1)
        throw InputError("the algorithm diq is for ideals, and this is a submodule");
      return DecomposeDiq(u, context);
  }
}

Primes MinimalPrimesByDefault(const Problem& problem, const Presentation& presentation,
                              Context& context) {
  const Generators& relations = presentation.relations();
  const auto report = [&](const Ideal& prime) {
    Report(problem, presentation, {prime, prime}, false, context);
  };
  const Polynomials equations =
      relations.rank == 1 ? relations.elements
                          : SupportIdeal(presentation.Relations(context), context).basis();
  return MinimalPrimesBySplitting({.ring = relations.ring, .equations = equations, .found = report},
                                  context);
}

Primes MinimalPrimesByName(const Ideal& ideal, MinimalAlgorithm algorithm, Context& context) {
  switch (algorithm) {
    case MinimalAlgorithm::kLaplagne:
      return LaplagneMinimalPrimes(ideal, context);
    case MinimalAlgorithm::kCellular:
      return CellularMinimalPrimes(ideal, true, context);
    case MinimalAlgorithm::kLattice:
      return LatticeMinimalPrimes(ideal, context);
    case MinimalAlgorithm::kInterpolation:
      return InterpolationMinimalPrimes(ideal, context);
    case MinimalAlgorithm::kZeroDimGtz:
      return ModularZeroDimensionalPrimes(ideal, ZeroDimVariant::kGtz, context);
    case MinimalAlgorithm::kZeroDimEhv:
      return ModularZeroDimensionalPrimes(ideal, ZeroDimVariant::kEhv, context);
    default:
      return ModularZeroDimensionalPrimes(ideal, ZeroDimVariant::kMonico, context);
  }
}

Submodule HullByDefault(const Submodule& u, LocalizationOrder order, Context& context) {
  if (u.dimension() <= 0) return u;
  return Intersect(
      IsolatedComponents(u, MinimalPrimesOf(u, context, u.dimension()), order, context), context);
}

}  // namespace

Components Decompose(const Problem& problem, Context& context, PrimaryAlgorithm algorithm) {
  const Presentation presentation(problem, context);
  const PrimaryComponents components =
      algorithm == PrimaryAlgorithm::kAuto
          ? DecomposeByDefault(problem, presentation, true, context)
          : DecomposeByName(presentation.Relations(context), algorithm, problem.localization,
                            context);
  return presentation.Restore(components, true, context);
}

Components AssociatedPrimes(const Problem& problem, Context& context,
                            AssociatedAlgorithm algorithm) {
  const Presentation presentation(problem, context);
  if (algorithm == AssociatedAlgorithm::kAuto)
    return presentation.Restore(DecomposeByDefault(problem, presentation, false, context), false,
                                context);
  const Submodule u = presentation.Relations(context);
  const Primes primes = algorithm == AssociatedAlgorithm::kSyci
                            ? AssociatedPrimesSyci(u, problem.localization, context)
                            : AssociatedPrimesEhv(u, context);
  return presentation.Restore(WithoutPrimaries(primes), false, context);
}

Components MinimalPrimes(const Problem& problem, Context& context, MinimalAlgorithm algorithm) {
  const Presentation presentation(problem, context);
  const Primes primes =
      algorithm == MinimalAlgorithm::kAuto
          ? MinimalPrimesByDefault(problem, presentation, context)
          : MinimalPrimesByName(SupportIdeal(presentation.Relations(context), context), algorithm,
                                context);
  return presentation.Restore(WithoutPrimaries(primes), false, context);
}

Ideal Radical(const Problem& problem, Context& context) {
  const Presentation presentation(problem, context);
  const Primes primes = MinimalPrimesByDefault(problem, presentation, context);
  const Context::Stage stage(context, "intersections");
  return presentation.RestoreIdeal(
      primes.empty() ? Ideal::Unit(presentation.relations().ring) : Intersect(primes, context),
      context);
}

Submodule Hull(const Problem& problem, Context& context, HullAlgorithm algorithm) {
  const Presentation presentation(problem, context);
  const Submodule u = presentation.Relations(context);
  if (algorithm == HullAlgorithm::kAuto)
    return presentation.Restore(HullByDefault(u, problem.localization, context), context);
  return presentation.Restore(
      algorithm == HullAlgorithm::kEhv ? HullEhv(u, context) : HullGtz(u, context), context);
}

std::vector<EquidimensionalPart> EquidimensionalDecomposition(const Problem& problem,
                                                              Context& context) {
  const Presentation presentation(problem, context);
  std::map<int, std::vector<Submodule>, std::greater<>> by_dimension;
  for (const auto& [primary, prime] : DecomposeByDefault(problem, presentation, true, context))
    by_dimension[prime.dimension()].push_back(primary);
  std::vector<EquidimensionalPart> parts;
  for (const auto& [dimension, primaries] : by_dimension)
    parts.push_back({dimension, presentation.Restore(Intersect(primaries, context), context)});
  return parts;
}

bool IsPrime(const Generators& ideal, Context& context) {
  if (ideal.rank != 1) throw InputError("only an ideal can be prime, and this is a submodule");
  const Presentation presentation({.submodule = ideal}, context);
  const Ideal candidate = presentation.Relations(context);
  const Primes largest = MinimalPrimesOf(candidate, context, candidate.dimension());
  return largest.size() == 1 && largest.front() == candidate;
}

bool IsPrimary(const Problem& problem, Context& context) {
  const Submodule u = Presentation(problem, context).Relations(context);
  const Primes primes = MinimalPrimesOf(u, context);
  return primes.size() == 1 && ExtractPrimary(u, primes.front(), context) == u;
}

}  // namespace lasker
