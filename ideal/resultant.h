// Elimination by a resultant, where that is proven to give the whole elimination ideal.
#pragma once

#include <optional>

#include "poly/polynomial.h"

namespace lasker {

// Up to a constant factor, by the subresultant sequence (Collins 1967; Brown and Traub 1971). Both
// must have positive degree in the variable, and the order must be global.
Polynomial Resultant(Polynomial f, Polynomial g, int variable, Context& context);

// The generator of the elements of (f, g) without the variable, if the resultant is square-free and
// has no factor in common with both leading coefficients. Then the generic zero of each of its
// factors extends to a zero of f and g, so that each factor divides all such elements.
std::optional<Polynomial> EliminateByResultant(const Polynomial& f, const Polynomial& g,
                                               int variable, Context& context);

}  // namespace lasker
