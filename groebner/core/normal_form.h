// Remainders modulo a Groebner basis, whose elements must be monic, under a global order.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

Polynomials NormalForms(const Polynomials& polynomials, const Polynomials& basis, Context& context);
Polynomial NormalForm(const Polynomial& f, const Polynomials& basis, Context& context);

// Whether every remainder is zero. Stops at the first term that shows otherwise.
bool AllReduceToZero(const Polynomials& polynomials, const Polynomials& basis, Context& context);

Polynomials ReduceBasis(Polynomials basis, Context& context);

// The elements of the reduced basis `larger` whose leading terms are not among those of the
// submodule with the basis `smaller`. They generate the first submodule modulo the second.
Polynomials NewElements(const Polynomials& larger, const Polynomials& smaller);
// The same, on threads.
Polynomials NewElements(const Polynomials& larger, const Polynomials& smaller, Context& context);

}  // namespace lasker
