#include "decomp/orbits.h"

#include "decomp/problem/presentation.h"
#include "decomp/search/search.h"
#include "decomp/symmetry/orbits.h"
#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker {

Components MinimalPrimesUpToSymmetry(const Problem& problem, Context& context) {
  LASKER_ASSERT(rings::IsPlain(problem));
  const Presentation presentation(problem, context);
  Search search = presentation.SearchFor(problem, Search::Goal::kMinimalPrimes, context);
  search.up_to_symmetry = search.symmetries != nullptr;
  return presentation.Restore(Find(search, context), context, Checks::Listed::kOneOfEachOrbit);
}

Symmetries SymmetriesOf(const Problem& problem, const std::vector<Polynomials>& primes,
                        Context& context) {
  // Those of a presentation of V / U need preserve neither module. These preserve both, as they
  // stand side by side.
  Problem pair = {
      .submodule = problem.submodule, .nonzero = problem.nonzero, .parameters = problem.parameters};
  if (problem.ambient) {
    const int rank = problem.submodule.rank;
    pair.submodule.rank = 2 * rank;
    for (const Polynomial& v : *problem.ambient)
      pair.submodule.elements.push_back(MoveComponents(v, 0, rank, rank));
  }
  const Presentation presentation(pair, context);
  const auto group = presentation.GroupOf(presentation.relations(), context);
  if (!group) return {{}, std::vector<size_t>(primes.size(), 1)};
  const Ring& ring = problem.submodule.ring;
  Polynomials variables;
  for (int v = 0; v < ring.variable_count(); ++v)
    variables.push_back(Polynomial::Variable(ring, v));
  Symmetries symmetries;
  for (const SignedPermutation& generator : group->generators())
    symmetries.generators.push_back(generator(variables));
  const Primes ideals = context.ParallelMap(primes.size(), [&](size_t i, Context& inner) {
    return ChangeOrder(Ideal::FromBasis(ring, primes[i]), presentation.relations().ring, inner);
  });
  for (const auto& orbit : OrbitsByClass(group->generators()).Add(ideals, context))
    symmetries.orbit_sizes.push_back(orbit.size());
  return symmetries;
}

}  // namespace lasker
