// The continuous symmetries of equations that are not scalings.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

// Derivations, as in decomp/charts/flow.h, that map each equation to a combination of them with
// constant coefficients: a basis of those that shift the equations' grading, and the translations.
// Their flows preserve the ideal, and so each of its associated primes. A characteristic that is
// too small for that has none.
Polynomials FindDerivations(const Ring& ring, const Polynomials& equations, Context& context);

}  // namespace lasker
