// Groebner bases over the ring's own field, by whichever engine suits the input.
#pragma once

#include "groebner/request.h"

namespace lasker {

Polynomials GroebnerBasis(const BasisRequest& request, Context& context);

}  // namespace lasker
