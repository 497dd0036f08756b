// The entry points: decompositions of ideals, and of submodules U of a module V.
//
// The ring's order must be global. Results are reduced bases for that order. A named algorithm
// that does not apply throws InputError. A problem may be over any ring; see rings/problem.h.
#pragma once

#include <vector>

#include "rings/problem.h"

namespace lasker {

enum class PrimaryAlgorithm { kAuto, kSyci, kSyc, kNoro, kSy, kGtz, kEhv, kDiq };
enum class AssociatedAlgorithm { kAuto, kSyci, kEhv };
enum class MinimalAlgorithm {
  kAuto,
  kLaplagne,
  kCellular,
  kLattice,
  kInterpolation,
  kZeroDimGtz,
  kZeroDimEhv,
  kZeroDimMonico
};
enum class HullAlgorithm { kAuto, kEhv, kGtz };

// A minimal primary decomposition of U in V.
Components Decompose(const Problem& problem, Context& context,
                     PrimaryAlgorithm algorithm = PrimaryAlgorithm::kAuto);
// The associated primes of V / U.
Components AssociatedPrimes(const Problem& problem, Context& context,
                            AssociatedAlgorithm algorithm = AssociatedAlgorithm::kAuto);
// The minimal ones among them.
Components MinimalPrimes(const Problem& problem, Context& context,
                         MinimalAlgorithm algorithm = MinimalAlgorithm::kAuto);
// The radical of the annihilator of V / U.
Ideal Radical(const Problem& problem, Context& context);
// The intersection of the primary components of the largest dimension; V if there are none.
Submodule Hull(const Problem& problem, Context& context,
               HullAlgorithm algorithm = HullAlgorithm::kAuto);

// For each dimension that occurs, from the largest down, the intersection of the components of
// that dimension in a minimal primary decomposition.
struct EquidimensionalPart {
  int dimension;
  Submodule part;
};
std::vector<EquidimensionalPart> EquidimensionalDecomposition(const Problem& problem,
                                                              Context& context);

bool IsPrime(const rings::Algebra& algebra, const Generators& ideal, Context& context);
inline bool IsPrime(const Generators& ideal, Context& context) {
  return IsPrime(rings::Algebra(ideal.ring), ideal, context);
}
// Whether it is prime over the algebraic closure. Throws InputError if there are parameters.
bool IsAbsolutelyPrime(const rings::Algebra& algebra, const Generators& ideal, Context& context);
bool IsPrimary(const Problem& problem, Context& context);

}  // namespace lasker
