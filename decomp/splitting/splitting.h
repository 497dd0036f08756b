// Minimal primes by a list of splitting steps, the cheapest first. docs/algorithms.md proves them.
#pragma once

#include "decomp/local/primes.h"

namespace lasker {

struct SplittingRequest {
  Ring ring;  // With the order dp.
  Polynomials equations;
  // Only the minimal primes that contain none of these, and have at least this dimension.
  Polynomials nonzero;
  int least_dimension = 0;
  // The ideal of the equations, saturated by `nonzero`, if the caller has it.
  std::optional<Ideal> ideal;
  // Sees each minimal prime once it is known to be one.
  std::function<void(const Ideal&)> found;
};

Primes MinimalPrimesBySplitting(const SplittingRequest& request, Context& context);

// The minimal primes of the quotient of the free module by `u`, of at least that dimension.
Primes MinimalPrimesOf(const Submodule& u, Context& context, int least_dimension = 0);

}  // namespace lasker
