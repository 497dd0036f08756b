// Separating ideals (Kawazoe and Noro 2011, Definition 1): for U inside Q, ideals J such that U is
// the intersection of Q and U + JV, where V is the free module.
#pragma once

#include "decomp/primes/primes.h"

namespace lasker {

// The generators of `colon` that are outside the radical of U, which has these minimal primes.
Polynomials OutsideRadical(const Polynomials& colon, const Primes& minimal_primes,
                           Context& context);

// Each function returns U + JV, for J made of powers of `candidates`. These must lie in the
// radical of U : Q. If they generate it modulo the radical of U, the first two make J saturated.

// Algorithm 2: the least power of each candidate in turn.
Submodule SeparateInTurn(const Submodule& u, const Submodule& q, const Polynomials& candidates,
                         Context& context);

// Algorithm 7: all first powers that fit, then squares, and so on, in doubling batches.
Submodule SeparateByPowers(const Submodule& u, const Submodule& q, const Polynomials& candidates,
                           Context& context);

// For Algorithm 1: the same, but only as far as the first exponent at which something fits.
Submodule SeparatePartly(const Submodule& u, const Submodule& q, const Polynomials& candidates,
                         Context& context);

}  // namespace lasker
