// Polynomials of low degree that vanish on part of a variety, by interpolation modulo primes.
//
// They are guesses. A caller must prove whatever it concludes from them.
#pragma once

#include "decomp/slices/slice.h"

namespace lasker {

// Each of these returns remainders modulo the ideal: those of the least degree that has any. If
// there are none it goes on until the budget is used up. It returns none if the cut was unlucky.

// On one component: the one whose points on the cut have a root of `factor` as the value of its
// form. That polynomial is over the ideal's own field, and the component must be reduced.
Polynomials FormsOnComponent(const Ideal& ideal, const Cut& cut, const Polynomial& factor,
                             Context& context);

// On the only component of the largest dimension, which must be reduced.
Polynomials FormsOnIrreducible(const Ideal& ideal, Context& context);

// On all components of the largest dimension, of which some must not be reduced.
Polynomials FormsOnLargestComponents(const Ideal& ideal, Context& context);

}  // namespace lasker
