// A fraction from its residue.
#pragma once

#include <optional>

#include "arith/rational.h"

namespace lasker {

// The fraction n/d congruent to `residue` with |n| d far below `modulus`, if there is one; it shows
// as a large quotient in Euclid's algorithm (Monagan 2004, maximal quotient reconstruction). A
// random residue yields a fraction about once in 10^5 tries.
//
// The residue may be wrong modulo a factor b of the modulus, as long as b^2 |n| d is still far
// below it (Boehm, Decker, Fieker and Pfister 2015). Requires |residue| < modulus.
std::optional<Rational> ReconstructRational(const Integer& residue, const Integer& modulus);

}  // namespace lasker
