// Elimination by a basis for a block order.
#include <algorithm>

#include "groebner/basis.h"
#include "groebner/operations.h"

namespace lasker {

Polynomials EliminationBasis(const Ring& ring, const Polynomials& generators,
                             const std::vector<int>& variables, Context& context, size_t max_bits) {
  const Ring block = ring.WithOrder(Order::Eliminating(variables, ring.variable_count()));
  const auto is_free = [&](const Polynomial& g) {
    return std::all_of(variables.begin(), variables.end(),
                       [&](int v) { return g.exponent(0, v) == 0; });
  };
  const Polynomials free = GroebnerBasis({.ring = block,
                                          .generators = In(generators, block),
                                          .keep = is_free,
                                          .max_coefficient_bits = max_bits},
                                         context);
  if (ring.order() == Order::DegRevLex(ring.variable_count())) return In(free, ring);
  return GroebnerBasis(
      {.ring = ring, .generators = In(free, ring), .max_coefficient_bits = max_bits}, context);
}

}  // namespace lasker
