// Lifting a basis to Q that is likely to need only one prime.
#pragma once

#include "modular/lift.h"

namespace lasker {

// Many results have tiny coefficients, and their proof makes a second prime unnecessary. This tries
// that, and else leaves the image in the lifting for LiftFromPrimes. The lifting must have a proof,
// and its images must not fail. If it has a `first_image`, that is called here and never again.
std::optional<Polynomials> TryLiftFromOnePrime(Lifting& lifting, Context& context);

// That, and then LiftFromPrimes.
Polynomials LiftSmallBasis(Lifting lifting, Context& context);

}  // namespace lasker
