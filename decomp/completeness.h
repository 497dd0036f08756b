// Proofs that a list has all the primes of a problem, which do not search for any. Everything is
// under dp, and primes of a dimension below `least_dimension` do not count.
#pragma once

#include <vector>

#include "decomp/primes/primes.h"

namespace lasker {

// Whether the varieties of `primes` cover every component of that of `ideal`.
bool CoverZeros(const Primes& primes, const Ideal& ideal, int least_dimension, Context& context);

struct Mismatch {
  std::vector<size_t> not_associated;  // Indices in the list.
  bool misses_some = false;
};

// How some distinct primes differ from the associated primes of ambient / u.
Mismatch CompareWithAssociated(const Primes& primes, const Submodule& u, const Submodule& ambient,
                               int least_dimension, Context& context);

// Of larger / smaller; -1 if that is zero.
int DimensionBetween(const Submodule& smaller, const Submodule& larger);

}  // namespace lasker
