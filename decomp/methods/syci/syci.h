// The algorithms of Kawazoe and Noro (2011), for ideals and for submodules of a free module.
#pragma once

#include <vector>

#include "decomp/primes/primes.h"
#include "decomp/problem/component.h"

namespace lasker {

// Algorithm 1 (Noro 2010). It makes few redundant components, and removes them at the end.
std::vector<PrimaryComponent> DecomposeNoro(const Submodule& u, LocalizationOrder order,
                                            Context& context);

// Algorithm 3: each level's components are the isolated ones of U plus a saturated separating
// ideal.
std::vector<PrimaryComponent> DecomposeSyc(const Submodule& u, LocalizationOrder order,
                                           Context& context);

// Algorithm 5: each component has a separating ideal of its own, in an intermediate component.
std::vector<PrimaryComponent> DecomposeSyci(const Submodule& u, LocalizationOrder order,
                                            Context& context);

// Algorithm 6.
Primes AssociatedPrimesSyci(const Submodule& u, LocalizationOrder order, Context& context);

}  // namespace lasker
