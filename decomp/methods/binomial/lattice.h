// Minimal primes of binomial ideals from lattices (Eisenbud and Sturmfels 1996; Aoyama 2018, 3.1.5
// to 3.1.9), over the ground field.
#pragma once

#include "decomp/primes/primes.h"

namespace lasker {

// The order must be dp. Throws InputError unless the ideal is binomial.
Primes LatticeMinimalPrimes(const Ideal& ideal, Context& context);

}  // namespace lasker
