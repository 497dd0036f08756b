// Minimal primes by evaluation and interpolation of the parameters (Aoyama 2018, chapter 4).
#pragma once

#include "decomp/primes/primes.h"
#include "ideal/fibre.h"

namespace lasker {

// Algorithm 17 with Strategy 4.3.1: some maximal ideals above a zero-dimensional fibre, each
// proven. These are the ones that can be told apart at a point by their leading monomials, and
// there may be none.
std::vector<Fibre> InterpolateMaximalIdeals(const Fibre& fibre, Context& context);

// Algorithm 18'. The order must be dp. Over F_p few points keep a prime irreducible, so it leans
// more often on the direct zero-dimensional step that Algorithm 18 keeps in reserve.
Primes InterpolationMinimalPrimes(const Ideal& ideal, Context& context);

}  // namespace lasker
