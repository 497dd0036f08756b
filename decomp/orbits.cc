#include "decomp/orbits.h"

#include "decomp/presentation.h"
#include "decomp/search/search.h"
#include "decomp/symmetry/orbits.h"
#include "ideal/operations.h"

namespace lasker {

Components MinimalPrimesUpToSymmetry(const Problem& problem, Context& context) {
  const Presentation presentation(problem, context);
  Search search = presentation.SearchFor(problem, Search::Goal::kMinimalPrimes, context);
  search.up_to_symmetry = search.symmetries != nullptr;
  return presentation.Restore(Find(search, context), context);
}

Symmetries SymmetriesOf(const Problem& problem, const std::vector<Polynomials>& primes,
                        Context& context) {
  const Presentation presentation(problem, context);
  const auto group = presentation.GroupOf(presentation.relations(), context);
  if (!group) return {{}, std::vector<size_t>(primes.size(), 1)};
  const Ring& ring = problem.submodule.ring;
  Polynomials variables;
  for (int v = 0; v < ring.variable_count(); ++v)
    variables.push_back(Polynomial::Variable(ring, v));
  Symmetries symmetries;
  for (const SignedPermutation& generator : group->generators())
    symmetries.generators.push_back(generator(variables));
  Orbits orbits(*group);
  for (const Polynomials& basis : primes) {
    const Ideal prime =
        ChangeOrder(Ideal::FromBasis(ring, basis), presentation.relations().ring, context);
    symmetries.orbit_sizes.push_back(orbits.Add(prime, context).size());
  }
  return symmetries;
}

}  // namespace lasker
