// Primary components for the associated primes of a subquotient, found by counting multiplicities.
#pragma once

#include <vector>

#include "decomp/search/search.h"

namespace lasker::search {

// A component of `base` for each associated prime P of torsion / base. That module must contain,
// locally at each such P, all that P annihilates in the quotient by `base`. If it contains all that
// powers of P do, the multiplicities are right too. The order must be dp.
//
// `support` is the search for the minimal primes of an ideal, and its least dimension holds for
// modules too. Powers of `inside` annihilate torsion / base.
std::vector<Finding> LocalComponents(const Submodule& base, Submodule torsion,
                                     const Search& support, const Polynomials& inside,
                                     Context& context);

// Whether so many equations, which generate the ideal locally, are as few as its codimension. Then
// it has no embedded primes, and all its primes have one dimension.
bool IsCompleteIntersection(const Ideal& ideal, size_t equations);

}  // namespace lasker::search
