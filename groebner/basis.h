// Groebner bases over the ring's own field, by whichever engine suits the input.
#pragma once

#include "groebner/request.h"

namespace lasker {

Polynomials GroebnerBasis(const BasisRequest& request, Context& context);

// What `compute(request)` returns. With a checkpoint, a long basis is saved, and is not computed
// again when the run resumes. `route` tells apart the ways to compute it; GroebnerBasis has 0.
Polynomials RememberedBasis(const BasisRequest& request, uint64_t route,
                            const std::function<Polynomials(const BasisRequest&)>& compute,
                            Context& context);

// A hash of all but `stop` and `keep`.
uint64_t KeyOf(const BasisRequest& request);

}  // namespace lasker
