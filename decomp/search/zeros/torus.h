// The components of a variety that is the closure of finitely many orbits of a torus.
#pragma once

#include <optional>

#include "decomp/primes/primes.h"

namespace lasker::search {

// Invert the variables that a grading of rank d moves. Some Laurent monomials in them are then
// coordinates, d of which occur in no equation. If d is the dimension, what is left is finite, and
// its length is only the number of orbits, however large their degrees are.
//
// Returns the minimal primes that contain none of those variables; all have the dimension d. There
// are none if the rank is not the dimension. The order must be dp.
Primes PrimesOfOrbits(const Ideal& ideal, Context& context);

}  // namespace lasker::search
