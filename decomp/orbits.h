// The symmetries of a problem, and the orbits of its primes.
#pragma once

#include <vector>

#include "decomp/decompose.h"

namespace lasker {

struct Symmetries {
  // Each gives the image of every variable, which is a variable or its negative.
  std::vector<Polynomials> generators;
  // For each prime, the size of its orbit if it is the first of that orbit, and else 0.
  std::vector<size_t> orbit_sizes;
};

// Of the minimal primes of an ideal, at least one in each orbit. The problem has no ambient module.
Components MinimalPrimesUpToSymmetry(const Problem& problem, Context& context);

// `primes` must be those of an answer to the problem, in its ring: at least one in each orbit.
Symmetries SymmetriesOf(const Problem& problem, const std::vector<Polynomials>& primes,
                        Context& context);

}  // namespace lasker
