// Groebner bases over Q from bases modulo primes: modStd (Idrees, Pfister and Steidel 2011,
// Algorithm 1), with traces, and with a proof that holds for inhomogeneous input too.
#pragma once

#include <vector>

#include "groebner/operations.h"
#include "groebner/request.h"

namespace lasker {

// The request must be over Q, with a global order. Its `stop` sees only the elements of the
// finished basis. For `first_primes` see Lifting.
Polynomials ModularBasis(const BasisRequest& request, Context& context,
                         const std::vector<uint32_t>& first_primes = {});

// A basis that is proven to contain the input. That it is no larger is left to the caller.
Polynomials ModularBasisContaining(const BasisRequest& request, Context& context);

// The basis, for the order of `target`, of a submodule of ring^rank whose quotient has finite
// dimension, by FGLM modulo primes. The proof is the faster the smaller its `generators` are.
Polynomials ModularFglm(const BasisView& u, const Polynomials& generators, const Ring& target,
                        Context& context);

// StandardBasis, for a local degree order. For these, Theorem 2.4 of the paper holds as printed.
Polynomials ModularStandardBasis(const Ring& ring, const Polynomials& generators, Context& context);

}  // namespace lasker
