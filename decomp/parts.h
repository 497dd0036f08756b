// Entry points for single components and for coarser decompositions of an ideal. The ring's order
// must be global, and results are reduced bases for it.
#pragma once

#include <vector>

#include "decomp/component.h"

namespace lasker {

// Whether every prime of `radical` is associated to the ideal (Ishihara 2020, Theorem 2.1.2).
// Throws InputError unless `radical` generates a proper radical ideal, such as a prime.
bool IsAssociated(const Generators& ideal, const Polynomials& radical, Context& context);

// A primary component for one associated prime, computed without the others (Ishihara, 2.1.4 to
// 2.1.9). Its level is 0, for unknown. Throws InputError unless `prime` is an associated prime.
Component ComponentOfPrime(const Generators& ideal, const Polynomials& prime, Context& context);

// Ishihara's Algorithm 4: the ideal as an intersection of unmixed parts, one for each set of
// independent variables that some of its associated primes are assigned to.
struct IntermediatePart {
  std::vector<int> independent_variables;
  Ideal part;
  Ideal radical;
};
std::vector<IntermediatePart> IntermediateDecomposition(const Generators& ideal, Context& context);

// Aoyama's Algorithm 7: the ideal as an intersection of ideals modulo each of which the regular
// variables are not zero divisors and all others are nilpotent.
struct CellularPart {
  std::vector<int> regular_variables;
  Ideal part;
};
std::vector<CellularPart> CellularParts(const Generators& ideal, Context& context);

}  // namespace lasker
