// Faugere's F4 (1999) over F_p, for ideals and submodules under any global order.
//
// A run alternates between a Skeleton, which chooses pairs and builds their matrix, and Echelon,
// which reduces it. It is the same for any number of threads, and exact unless Options::verify is
// off: then it may trust random combinations of rows, and marks the Context if it does.
#pragma once

#include "groebner/f4/trace.h"
#include "groebner/request.h"

namespace lasker {

// Requires a positive characteristic.
//
// With a `corner`, the order must instead be a local degree order, and the request plain. All terms
// from that degree on are dropped, so the result and the monomials of that degree together are a
// standard basis of the submodule plus that power of the maximal ideal.
Polynomials F4(const BasisRequest& request, Context& context, Exponent corner = f4::kNoCorner);

// Over Q, for a global order and small coefficients: the request must limit them. Each matrix is
// built once, and proven as it comes. A checkpoint saves none of this.
Polynomials RationalF4(const BasisRequest& request, Context& context);

// Runs F4 on the reduction modulo p of a request over Q, and records the run. The prime must be
// below 2^31 and divide no numerator, and the request must have no `invertible`. Rarely the
// run overlooks an element, as it would at an unlucky prime.
f4::Trace LearnTrace(const BasisRequest& request, uint32_t p, Context& context,
                     Exponent corner = f4::kNoCorner);

}  // namespace lasker
