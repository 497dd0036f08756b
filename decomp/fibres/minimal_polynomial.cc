#include "decomp/fibres/minimal_polynomial.h"

namespace lasker {

Polynomial InFirstVariable(const Polynomials& coefficients, const ParametricRing& space) {
  Polynomial sum(space.ring());
  for (size_t k = 0; k < coefficients.size(); ++k) {
    sum = sum + coefficients[k] * Polynomial::Variable(space.ring(), space.variables().front(),
                                                       static_cast<Exponent>(k));
  }
  return sum;
}

Polynomial MinimalPolynomial(const Fibre& fibre, const Polynomial& element, Context& context) {
  const Context::Stage stage(context, "minimal polynomials");
  const ParametricRing& space = fibre.space();
  return InFirstVariable(space.MinimalPolynomial(element, fibre.basis(), {}, context).coefficients,
                         space);
}

}  // namespace lasker
