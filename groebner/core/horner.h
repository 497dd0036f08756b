// Bringing sparse polynomials of a high degree down to that of their divisors.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

// The largest total degree; 0 if there is none.
Exponent TopDegree(const Polynomials& polynomials);

// Whether f is sparse, and its degree several times `top`. A division by divisors of that degree
// then meets nearly every monomial below f.
bool IsFarAbove(const Polynomial& f, Exponent top);

// For each polynomial, one that is congruent to it modulo the divisors, which need not be a basis.
// Those far above them are evaluated by Horner's rule, with a remainder after each multiplication.
// The others stay as they are, and any for which that is slow. So do all if the divisors are
// sparse, or the order ignores degrees.
Polynomials Lowered(Polynomials polynomials, const Polynomials& divisors, Context& context);

}  // namespace lasker
