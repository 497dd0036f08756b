// Primary decomposition of monomial ideals, by combinatorics alone.
#pragma once

#include <vector>

#include "decomp/problem/component.h"

namespace lasker {

// The associated primes, of codimension at most `most_variables`, of the ideal that these terms
// generate, with their components if `primaries` is set. No term may be zero, and the order must be
// dp. For square-free terms the primes are the minimal ones.
std::vector<Finding> DecomposeMonomials(const Ring& ring, const Polynomials& terms,
                                        int most_variables, bool primaries, Context& context);

}  // namespace lasker
