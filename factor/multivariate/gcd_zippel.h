// The gcd of multivariate polynomials, by sparse interpolation (Zippel 1979) from dense bivariate
// images, and over Z from several primes.
#pragma once

#include "factor/extension.h"

namespace lasker::factoring {

// Primitive. Requires a global order, and primitive polynomials that no variable divides.
Polynomial ZippelGcd(const Polynomial& a, const Polynomial& b, Context& context,
                     const Tower& tower = {});

}  // namespace lasker::factoring
