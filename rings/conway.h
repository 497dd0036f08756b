// The minimal polynomial that GF(q) stands for.
#pragma once

#include <optional>

#include "poly/polynomial.h"

namespace lasker::rings {

struct PrimePower {
  uint64_t prime;
  int exponent;
};

// Nothing unless q is a power of a prime below 2^63.
std::optional<PrimePower> AsPrimePower(const Integer& q);

// Whether the field has fewer than 2^30 elements, so that finding that polynomial is quick.
bool HasConwayPolynomial(uint64_t p, int degree);

// A monic irreducible polynomial of that degree in one variable of a ring over F_p. Where it can
// be, it is the Conway polynomial, so a generator means what it does in other systems. Otherwise it
// is the first of a fixed sequence, whatever the seed.
Polynomial FiniteFieldPolynomial(const Ring& ring, int variable, int degree, Context& context);

}  // namespace lasker::rings
