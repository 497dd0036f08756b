// Adjoins the inverse of f and eliminates it again (Rabinowitsch 1930).
#include "groebner/basis.h"
#include "groebner/saturation/methods.h"

namespace lasker::saturation {

Polynomials ByInverse(const BasisView& u, const Polynomial& f, Context& context, size_t max_bits) {
  const int inverse = u.ring.variable_count();
  Order order = u.ring.order();
  order.blocks.insert(order.blocks.begin(), {OrderBlock::Kind::kLex, {inverse}, {}});
  const Ring ring = u.ring.WithMoreVariables(1, order);
  BasisRequest request = {.ring = ring,
                          .known = In(u.basis, ring),
                          .keep = [&](const Polynomial& g) { return g.exponent(0, inverse) == 0; },
                          .max_coefficient_bits = max_bits,
                          .reduces_into_image = true};
  const Polynomial relation =
      Polynomial::Variable(ring, inverse) * f.In(ring) - Polynomial(ring, 1);
  for (const Polynomial& unit : UnitVectors(ring, u.rank))
    request.generators.push_back(relation * unit);
  return In(GroebnerBasis(request, context), u.ring);
}

}  // namespace lasker::saturation
