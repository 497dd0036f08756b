// The general step, for an ideal that no cheaper step splits.
#pragma once

#include "decomp/local/primes.h"

namespace lasker {

// At least one of the minimal primes of the largest dimension; all, in dimension zero. The order
// must be dp.
Primes SomeLargestPrimes(const Ideal& ideal, Context& context);

}  // namespace lasker
