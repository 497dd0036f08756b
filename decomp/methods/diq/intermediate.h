// Intermediate primary decomposition (Ishihara 2020, Algorithm 4), for ideals under the order dp.
#pragma once

#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// The associated primes that are assigned to one maximal independent set: their intersection, and
// that of their components.
struct PrimeGroup {
  std::vector<int> parameters;
  Ideal radical;
  Ideal part;
};

// A prime over Q may split modulo p, but its factors have the same independent sets. So over Q
// the groups are found modulo primes and lifted whole, with no factorization over Q.
std::vector<PrimeGroup> DecomposeIntermediate(const Ideal& ideal, Context& context);

}  // namespace lasker
