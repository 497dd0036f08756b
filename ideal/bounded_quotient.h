// Quotients about which something is known in advance.
#pragma once

#include "ideal/submodule.h"

namespace lasker {

// The elements of `upper` that each of `by` multiplies into U. They must include `lower`, and the
// closer that bound, the less there is to compute. Either `by` or the bounds are scalars.
Submodule QuotientBetween(const Submodule& u, const Polynomials& by, const Submodule& lower,
                          const Submodule& upper, Context& context);

// The elements of `upper` that some power of f multiplies into `base`, which must lie in it. It
// takes one quotient if the power `first` is more than enough.
Submodule TorsionBetween(const Submodule& base, const Submodule& upper, const Polynomial& f,
                         Context& context, Exponent first = 1);

}  // namespace lasker
