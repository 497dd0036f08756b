// The general step, for an ideal that no cheaper step splits.
#pragma once

#include "decomp/slices/largest_prime.h"

namespace lasker::search {

// Whether a hyperplane to split on will do in place of primes.
enum class Hyperplane { kUnwanted, kWelcome };

// At least one of the minimal primes of the largest dimension, or else a hyperplane. The order must
// be dp.
LargestPrimes SomeLargestPrimes(const Ideal& ideal, bool is_unmixed, Context& context,
                                Hyperplane hyperplane = Hyperplane::kUnwanted);

}  // namespace lasker::search
