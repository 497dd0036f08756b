// Division and common divisors in K[x].
#pragma once

#include <optional>

#include "rings/algebra.h"

namespace lasker::rings {

// The same field and variables, under the order (c,dp). All below require such an algebra.
Algebra DivisionAlgebra(const Algebra& algebra);

// The multiple of f by a unit that would be in a basis. Takes any algebra, and requires f != 0.
Polynomial Normalised(const Algebra& algebra, const Polynomial& f, Context& context);

// f / divisor up to a unit, if that is a polynomial. Operands and results are normalised.
std::optional<Polynomial> TryDivide(const Algebra& algebra, const Polynomial& f,
                                    const Polynomial& divisor, Context& context);
// Only f must be normalised, and g not zero. The minimal polynomials must be free of parameters.
Polynomial Gcd(const Algebra& algebra, const Polynomial& f, const Polynomial& g, Context& context);

}  // namespace lasker::rings
