// Buchberger's algorithm over Q and F_p, for ideals and submodules.
#pragma once

#include "groebner/request.h"

namespace lasker {

// Costs next to nothing to start, so it suits the many small, sparse bases of a decomposition.
Polynomials Buchberger(const BasisRequest& request, Context& context);

}  // namespace lasker
