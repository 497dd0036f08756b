// Entry points for single components and for coarser decompositions of an ideal. The ring's order
// must be global, and results are reduced bases for it.
#pragma once

#include <vector>

#include "decomp/problem/component.h"
#include "rings/problem.h"

namespace lasker {

// Whether every prime of `radical` is associated to the ideal (Ishihara 2020, Theorem 2.1.2).
// Throws InputError unless `radical` generates a proper radical ideal, such as a prime.
bool IsAssociated(const rings::Algebra& algebra, const Generators& ideal,
                  const Polynomials& radical, Context& context);

// A primary component for one associated prime, computed without the others (Ishihara, 2.1.4 to
// 2.1.9). Its level is 0, for unknown. Throws InputError unless `prime` is an associated prime.
Component ComponentOfPrime(const rings::Algebra& algebra, const Generators& ideal,
                           const Polynomials& prime, Context& context);

// Ishihara's Algorithm 4: the ideal as an intersection of unmixed parts, one for each set of
// independent variables that some of its associated primes are assigned to. With parameters, the
// parts are put together from a primary decomposition.
struct IntermediatePart {
  std::vector<int> independent_variables;
  Ideal part;
  Ideal radical;
};
std::vector<IntermediatePart> IntermediateDecomposition(const rings::Algebra& algebra,
                                                        const Generators& ideal, Context& context);

// Aoyama's Algorithm 7: the ideal as an intersection of ideals modulo each of which the regular
// variables are not zero divisors and all others are nilpotent.
struct CellularPart {
  std::vector<int> regular_variables;
  Ideal part;
};
std::vector<CellularPart> CellularParts(const rings::Algebra& algebra, const Generators& ideal,
                                        Context& context);

// The same over the ideal's own ring.
inline bool IsAssociated(const Generators& ideal, const Polynomials& radical, Context& context) {
  return IsAssociated(rings::Algebra(ideal.ring), ideal, radical, context);
}
inline Component ComponentOfPrime(const Generators& ideal, const Polynomials& prime,
                                  Context& context) {
  return ComponentOfPrime(rings::Algebra(ideal.ring), ideal, prime, context);
}
inline std::vector<IntermediatePart> IntermediateDecomposition(const Generators& ideal,
                                                               Context& context) {
  return IntermediateDecomposition(rings::Algebra(ideal.ring), ideal, context);
}
inline std::vector<CellularPart> CellularParts(const Generators& ideal, Context& context) {
  return CellularParts(rings::Algebra(ideal.ring), ideal, context);
}

}  // namespace lasker
