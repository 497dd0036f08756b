// Minimal polynomials in the finite algebra that a zero-dimensional fibre defines.
#pragma once

#include "ideal/fibre.h"

namespace lasker {

// The minimal polynomial over K(Y) of an element of the fibre's space, up to a factor in K[Y]. It
// is written in the first variable of the space.
Polynomial MinimalPolynomial(const Fibre& fibre, const Polynomial& element, Context& context);

// The polynomial with these coefficients in that variable.
Polynomial InFirstVariable(const Polynomials& coefficients, const ParametricRing& space);

}  // namespace lasker
