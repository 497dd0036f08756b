#include "decomp/decompose.h"

#include <algorithm>
#include <map>

#include "base/race.h"
#include "decomp/localize/localize.h"
#include "decomp/localize/multiplicity.h"
#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/binomial/lattice.h"
#include "decomp/methods/diq/diq.h"
#include "decomp/methods/ehv/ehv.h"
#include "decomp/methods/gtz/gtz.h"
#include "decomp/methods/interpolation/interpolation.h"
#include "decomp/methods/laplagne/laplagne.h"
#include "decomp/methods/sy/sy.h"
#include "decomp/methods/syci/syci.h"
#include "decomp/methods/zerodim/associated_primes.h"
#include "decomp/problem/presentation.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/search.h"
#include "ideal/operations.h"
#include "rings/components.h"
#include "rings/extension.h"
#include "rings/flat.h"
#include "rings/hypersurface.h"
#include "rings/operations.h"
#include "rings/reduction.h"

namespace lasker {
namespace {

using PrimaryComponents = std::vector<PrimaryComponent>;

using Goal = Search::Goal;

using Aim = rings::Reduction::Aim;

// Checked, but not restored.
std::vector<Finding> FindingsOf(const Problem& problem, const Presentation& presentation, Goal goal,
                                Context& context) {
  std::vector<Finding> findings = Find(presentation.SearchFor(problem, goal, context), context);
  presentation.Check(findings, context);
  return findings;
}

bool NeedsAlgebra(const Problem& problem) { return !rings::IsPlain(problem) || problem.absolute; }

// Has `find` solve the plain problem that this one reduces to.
template <typename Algorithm>
Components OverAlgebra(Components (*find)(const Problem&, Context&, Algorithm),
                       const Problem& problem, Algorithm algorithm, Context& context) {
  const auto run = [&](const Problem& plain) { return find(plain, context, algorithm); };
  return rings::ComponentsOverAlgebra(
      problem,
      {run, algorithm == Algorithm::kAuto, std::is_same_v<Algorithm, PrimaryAlgorithm>,
       !std::is_same_v<Algorithm, MinimalAlgorithm>},
      context);
}

// The named methods find the small primes too.
std::vector<Finding> LargeEnough(std::vector<Finding> findings, const Problem& problem) {
  std::erase_if(findings,
                [&](const Finding& f) { return f.prime.dimension() < problem.min_dimension; });
  return findings;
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
    case PrimaryAlgorithm::kDiq:
      if (u.rank() > 1)
        throw InputError("the algorithm diq is for ideals, and this is a submodule");
      return DecomposeDiq(u, context);
    case PrimaryAlgorithm::kAuto:
      break;
  }
  throw InputError("there is no such algorithm");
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
    case MinimalAlgorithm::kZeroDimMonico:
      return ModularZeroDimensionalPrimes(ideal, ZeroDimVariant::kMonico, context);
    case MinimalAlgorithm::kAuto:
      break;
  }
  throw InputError("there is no such algorithm");
}

Submodule HullByDefault(const Submodule& u, LocalizationOrder order, Context& context) {
  if (u.dimension() <= 0) return u;
  const auto by_primes = [&] {
    const Primes primes = MinimalPrimesOf(u, context, u.dimension());
    return Intersect(IsolatedComponents(u, primes, order, context), context);
  };
  Race<Submodule> race(context);
  race.Enter(routes::kHullByPrimes, by_primes).Enter(routes::kHullByExtraction, [&] {
    return HullGtz(u, context);
  });
  // A checkpoint saves the tasks of a search only outside a race.
  std::optional<Submodule> hull = race.RunUpTo(tuning::kTurn, tuning::kLongestRace);
  return hull ? std::move(*hull) : by_primes();
}

}  // namespace

Components Decompose(const Problem& problem, Context& context, PrimaryAlgorithm algorithm) {
  if (NeedsAlgebra(problem)) return OverAlgebra(Decompose, problem, algorithm, context);
  if (algorithm == PrimaryAlgorithm::kAuto)
    return FindByDefault(problem, Goal::kComponents, context);
  const Presentation presentation(problem, context);
  const Submodule u = presentation.Relations(context);
  const PrimaryComponents components = DecomposeByName(u, algorithm, problem.localization, context);
  std::vector<Finding> findings;
  for (Integer& multiplicity :
       Multiplicities(u, Submodule::Unit(u.ring(), u.rank()), components, context)) {
    const auto& [primary, prime] = components[findings.size()];
    findings.push_back({prime, primary, std::move(multiplicity)});
  }
  return presentation.Restore(LargeEnough(std::move(findings), problem), context);
}

Components AssociatedPrimes(const Problem& problem, Context& context,
                            AssociatedAlgorithm algorithm) {
  if (NeedsAlgebra(problem)) return OverAlgebra(AssociatedPrimes, problem, algorithm, context);
  if (algorithm == AssociatedAlgorithm::kAuto)
    return FindByDefault(problem, Goal::kAssociatedPrimes, context);
  const Presentation presentation(problem, context);
  const Submodule u = presentation.Relations(context);
  const Primes primes = algorithm == AssociatedAlgorithm::kSyci
                            ? AssociatedPrimesSyci(u, problem.localization, context)
                            : AssociatedPrimesEhv(u, context);
  return presentation.Restore(LargeEnough(AsFindings(primes), problem), context);
}

Components MinimalPrimes(const Problem& problem, Context& context, MinimalAlgorithm algorithm) {
  if (NeedsAlgebra(problem)) return OverAlgebra(MinimalPrimes, problem, algorithm, context);
  const auto by_name = [&] {
    const Presentation presentation(problem, context);
    const Ideal support = SupportIdeal(presentation.Relations(context), context);
    return presentation.Restore(
        LargeEnough(AsFindings(MinimalPrimesByName(support, algorithm, context)), problem),
        context);
  };
  Components primes = algorithm == MinimalAlgorithm::kAuto
                          ? FindByDefault(problem, Goal::kMinimalPrimes, context)
                          : by_name();
  Require(primes.empty() || primes.back().level == 1, "no minimal prime contains another");
  return primes;
}

Ideal Radical(const Problem& problem, Context& context) {
  if (!rings::IsPlain(problem)) {
    if (const auto factors = rings::DecomposeHypersurface(problem, context)) {
      Polynomial product(problem.algebra->ring(), 1);
      for (const Component& factor : *factors)
        product = Multiply(product, factor.prime.basis()[0], context);
      return Ideal::OverAlgebra(Basis(*problem.algebra, {product.ring(), {product}}, context));
    }
    const rings::Reduction reduction(problem, Aim::kSearch, context);
    return reduction.Restore(Radical(reduction.flat(), context), context);
  }
  const Presentation presentation(problem, context);
  Primes primes;
  for (const Finding& finding : FindingsOf(problem, presentation, Goal::kMinimalPrimes, context))
    primes.push_back(finding.prime);
  const Context::Stage stage(context, "intersections");
  const Ideal radical =
      primes.empty() ? Ideal::Unit(presentation.relations().ring) : Intersect(primes, context);
  if (presentation.relations().rank == 1) presentation.CheckAbove(radical, context);
  return presentation.RestoreIdeal(radical, context);
}

Submodule Hull(const Problem& problem, Context& context, HullAlgorithm algorithm) {
  if (!rings::IsPlain(problem)) {
    const rings::Reduction reduction(problem, Aim::kExact, context);
    return reduction.Restore(Hull(reduction.flat(), context, algorithm), context);
  }
  const Presentation presentation(problem, context);
  const Submodule u = presentation.Relations(context);
  if (u.dimension() < problem.min_dimension)
    return presentation.Restore(Submodule::Unit(u.ring(), u.rank()), context);
  const Submodule hull = algorithm == HullAlgorithm::kAuto
                             ? HullByDefault(u, problem.localization, context)
                         : algorithm == HullAlgorithm::kEhv ? HullEhv(u, context)
                                                            : HullGtz(u, context);
  presentation.CheckAbove(hull, context);
  Require(hull.hilbert_series(context).size() == u.hilbert_series(context).size(),
          "the hull has the dimension and the degree of the input");
  return presentation.Restore(hull, context);
}

std::vector<EquidimensionalPart> EquidimensionalDecomposition(const Problem& problem,
                                                              Context& context) {
  std::vector<EquidimensionalPart> parts;
  if (!rings::IsPlain(problem)) {
    const rings::Reduction reduction(problem, Aim::kSearch, context);
    for (const auto& [dimension, part] : EquidimensionalDecomposition(reduction.flat(), context))
      parts.push_back({reduction.DimensionOf(dimension), reduction.Restore(part, context)});
    return parts;
  }
  const Presentation presentation(problem, context);
  std::map<int, std::vector<Submodule>, std::greater<>> by_dimension;
  for (const Finding& finding : FindingsOf(problem, presentation, Goal::kComponents, context))
    by_dimension[finding.prime.dimension()].push_back(*finding.primary);
  for (const auto& [dimension, primaries] : by_dimension)
    parts.push_back({dimension, presentation.Restore(Intersect(primaries, context), context)});
  return parts;
}

bool IsPrime(const rings::Algebra& algebra, const Generators& ideal, Context& context) {
  if (ideal.rank != 1) throw InputError("only an ideal can be prime, and this is a submodule");
  if (!algebra.is_plain()) {
    if (const auto factors = DecomposeHypersurface(rings::Problem(algebra, ideal), context))
      return factors->size() == 1 && factors->front().multiplicity.is_one();
    return IsPrime(Contract(algebra, ideal, context).generators(), context);
  }
  const Presentation presentation({.submodule = ideal}, context);
  const Ideal candidate = presentation.Relations(context);
  const Primes largest = MinimalPrimesOf(candidate, context, candidate.dimension());
  return largest.size() == 1 && largest.front() == candidate;
}

bool IsAbsolutelyPrime(const rings::Algebra& algebra, const Generators& ideal, Context& context) {
  RequireNoParameters(algebra);
  return IsPrime(algebra, ideal, context) &&
         ConjugateAbove(algebra, Contract(algebra, ideal, context), context).count() == 1;
}

bool IsPrimary(const Problem& problem, Context& context) {
  if (!rings::IsPlain(problem))
    return IsPrimary(rings::Reduction(problem, Aim::kExact, context).flat(), context);
  const Submodule u = Presentation(problem, context).Relations(context);
  const Primes primes = MinimalPrimesOf(u, context);
  return primes.size() == 1 && ExtractPrimary(u, primes.front(), context) == u;
}

}  // namespace lasker
