// Equations in disjoint sets of variables, whose variety is a product.
#pragma once

#include <vector>

#include "decomp/local/primes.h"

namespace lasker {

// The finest partition of non-constant polynomials into groups that share no variable.
std::vector<Polynomials> DisjointGroups(const Polynomials& polynomials);

// The minimal primes of the sum of two primes that share no variable. The order must be dp.
Primes PrimesOfDisjointSum(const Ideal& a, const Ideal& b, Context& context);

}  // namespace lasker
