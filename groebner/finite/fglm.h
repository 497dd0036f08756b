// Change of order for zero-dimensional submodules over F_p (Faugere, Gianni, Lazard and Mora 1993).
#pragma once

#include <vector>

#include "groebner/finite/finite_quotient.h"

namespace lasker {

// The reduced basis, for the order of `target`, of the relations among `elements`: the kernel of
// the map that sends the i-th unit vector to elements[i].
Polynomials Relations(FiniteQuotient& quotient, const std::vector<FiniteQuotient::Vector>& elements,
                      const Ring& target, Context& context);

// The same submodule of ring^rank for the order of `target`. `basis` must be as FiniteQuotient
// asks.
Polynomials Fglm(const Ring& ring, const Polynomials& basis, int rank, const Ring& target,
                 Context& context);

}  // namespace lasker
