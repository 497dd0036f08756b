// A short way to condition (b) of witnesses.h for products of ideals.
//
// The quotient is finite over Z_(p) as soon as all zeros of the ideal are p-integral, and that
// depends on the radical alone. So each generator may be replaced by one of its factors, in all
// possible ways. For a product of ideals this leaves the few small systems it was made from.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

// True only if the polynomials, over Q and not zero, have finitely many common zeros, and all are
// p-integral. It tries only if every one of them is reducible.
bool FactorsHaveIntegralZeros(const Polynomials& generators, uint64_t p, Context& context);

}  // namespace lasker
