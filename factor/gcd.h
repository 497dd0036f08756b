// Greatest common divisors of polynomials over Q and F_p. Every result is exact.
#pragma once

#include "base/context.h"
#include "poly/polynomial.h"

namespace lasker {

// Normalised by Polynomial::Primitive; zero only if both are.
Polynomial Gcd(const Polynomial& a, const Polynomial& b, Context& context);

}  // namespace lasker
