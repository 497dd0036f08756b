// Primary components for the associated primes of a subquotient, found by counting multiplicities.
#pragma once

#include <vector>

#include "decomp/component.h"
#include "decomp/splitting/splitting.h"

namespace lasker {

// A component of `base` for each associated prime P of socle / base. That module must contain,
// locally at each such P, all that P annihilates in the quotient by `base`. The order must be dp.
//
// For ideals, `support` gives few equations that generate `base` once its `nonzero` are inverted.
// The variables `inside` annihilate socle / base.
std::vector<PrimaryComponent> LocalComponents(const Submodule& base, Submodule socle,
                                              const SplittingRequest& support,
                                              const Polynomials& inside, Context& context);

// Whether `equations`, which generate the ideal locally, are as few as its codimension. Then it has
// no embedded primes, and all its primes have one dimension.
bool IsCompleteIntersection(const Ideal& ideal, const Polynomials& equations);

}  // namespace lasker
