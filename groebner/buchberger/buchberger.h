// Buchberger's algorithm over Q and F_p, for ideals and submodules.
#pragma once

#include "groebner/request.h"

namespace lasker {

// Costs next to nothing to start, so it suits the many small, sparse bases of a decomposition.
Polynomials Buchberger(const BasisRequest& request, Context& context);

// The same, for as long as a fine grading keeps the pairs apart, so that the rows of F4 would share
// no reducers. Nothing, once the pairs of crowded degrees have cost `work` more than the others.
std::optional<Polynomials> BuchbergerWhileScattered(const BasisRequest& request, uint64_t work,
                                                    Context& context);

}  // namespace lasker
