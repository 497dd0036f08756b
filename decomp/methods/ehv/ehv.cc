#include "decomp/methods/ehv/ehv.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/closures/pull_back.h"
#include "decomp/localize/localize.h"
#include "decomp/localize/thickening.h"
#include "decomp/methods/ehv/double_ext.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/search.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Each variable that an ideal determines or does not mention only lengthens its resolution.
std::pair<Chart, Submodule> InFewerVariables(const Submodule& u, Context& context) {
  Chart chart(u.ring());
  if (u.rank() > 1) return {chart, u};
  Polynomials generators = FewGenerators(u, Ideal::Zero(u.ring()), context);
  for (size_t i = 0; i < generators.size(); ++i) {
    const std::optional<Relation> solution = Relation::WithConstantCoefficient(generators[i]);
    if (!solution) continue;
    const auto mentions = [&](const Polynomial& f) { return f.Degree(solution->variable) > 0; };
    if (generators[i].TotalDegree() > 1 &&
        std::count_if(generators.begin(), generators.end(), mentions) > 1)
      continue;
    chart.Eliminate(*solution);
    for (Polynomial& f : generators) f = solution->Apply(f, context);
    i = SIZE_MAX;
  }
  const std::vector<int> used = Support(u.ring(), generators);
  if (std::ssize(used) == u.ring().variable_count()) return {chart, u};
  const std::vector<int> images = chart.Shrink(used);
  return {chart, Ideal({chart.ring(), RenameVariables(generators, chart.ring(), images)}, context)};
}

Primes PrimesFromExt(const Submodule& u, Context& context) {
  // The first Ext that is not zero has the largest components as its support.
  Primes associated = MinimalPrimesOf(u, context, u.dimension());
  if (u.dimension() <= 0) return associated;
  const int count = u.ring().variable_count();
  const Resolution resolution(u, count + 1, context);
  for (int codimension = Codimension(u) + 1;
       codimension <= count && !resolution.Differential(codimension).elements.empty();
       ++codimension) {
    const Ideal annihilator = resolution.ExtAnnihilator(codimension, context);
    if (Codimension(annihilator) != codimension) continue;
    const Primes primes = MinimalPrimesOf(annihilator, context, count - codimension);
    associated.insert(associated.end(), primes.begin(), primes.end());
  }
  return associated;
}

}  // namespace

Submodule HullEhv(const Submodule& u, Context& context) {
  if (u.dimension() <= 0) return u;
  const auto [chart, smaller] = InFewerVariables(u, context);
  if (smaller.dimension() == 0) return u;
  const Submodule& module = smaller;
  const auto by_duality = [&] { return KernelByDuality(module, context); };
  const auto by_resolutions = [&] { return KernelByResolutions(module, context); };
  return PullBack(chart,
                  FasterOf(routes::kDuality, by_duality, routes::kResolutions, by_resolutions,
                           tuning::kLongTurn, context),
                  context);
}

Submodule RemoveComponents(const Submodule& u, int least_dimension, Context& context) {
  const int count = u.ring().variable_count();
  const Resolution resolution(u, count + 1, context);
  Submodule result = u;
  for (int codimension = count; codimension > count - least_dimension && codimension >= 0;
       --codimension) {
    const Ideal annihilator = resolution.ExtAnnihilator(codimension, context);
    if (Codimension(annihilator) == codimension)
      result = Saturate(result, annihilator.basis(), context);
  }
  return result;
}

Primes AssociatedPrimesEhv(const Submodule& u, Context& context) {
  const auto [chart, smaller] = InFewerVariables(u, context);
  Primes primes = PrimesFromExt(smaller, context);
  for (Ideal& prime : primes) prime = PullBack(chart, prime, context);
  return primes;
}

Submodule LocalizeEhv(const Submodule& u, const Ideal& prime, const Primes& associated,
                      Context& context) {
  const Context::Stage stage(context, "localizations");
  return SaturateByProduct(u, Separator(prime, associated, context), context);
}

Submodule PrimaryComponentEhv(const Submodule& u, const Ideal& prime, const Primes& associated,
                              Context& context) {
  Submodule local = LocalizeEhv(u, prime, associated, context);
  const Submodule below = Saturate(local, prime.basis(), context);
  if (below.is_unit()) return local;
  // Theorem 1.3.5: the hull of U + P^m F is a component once m is large. Theorem 1.3.6 tells when.
  for (Thickening thickening(local, prime, context);; thickening.Grow()) {
    const Submodule thick = thickening.Whole(context);
    // The hull differs from `thick` only in lower dimension, so the test can come first.
    const Submodule meet = IntersectAbove(local, below, thick, context);
    if ((local.hilbert_series() - meet.hilbert_series()).size().dimension < prime.dimension())
      return HullEhv(thick, context);
  }
}

std::vector<PrimaryComponent> DecomposeEhv(const Submodule& u, Context& context) {
  const Primes primes = AssociatedPrimesEhv(u, context);
  const bool reduced = IsReducedAtTop(u, primes);
  return context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    const bool is_prime = reduced && primes[i].dimension() == u.dimension();
    return PrimaryComponent{is_prime ? primes[i] : PrimaryComponentEhv(u, primes[i], primes, inner),
                            primes[i]};
  });
}

}  // namespace lasker
