// Under dp the last variable divides the leading term of a homogeneous element only if it divides
// the element. So dividing a basis by it gives the saturation (Bayer and Stillman 1987; Aoyama
// 2018, Proposition 3.3.4).
#include "groebner/core/normal_form.h"
#include "groebner/saturation/methods.h"
#include "poly/transform.h"

namespace lasker::saturation {

Polynomials Divided(Polynomials basis, int variable, Context& context) {
  if (!SomeLeadHas(basis, variable)) return basis;
  for (Polynomial& g : basis) {
    std::vector<Exponent> power(g.ring().variable_count());
    power[variable] = g.exponent(0, variable);
    if (power[variable] > 0) g = DivideByMonomial(g, power);
  }
  return ReduceBasis(std::move(basis), context);
}

std::optional<Polynomials> ByLastVariable(Graded& u, const std::vector<int>& variables,
                                          Context& context) {
  std::vector<int> sequence = OtherVariables(variables, u.ring.variable_count());
  sequence.insert(sequence.end(), variables.begin(), variables.end());
  const Ring ring = u.ring.WithOrder({{{OrderBlock::Kind::kDegRevLex, sequence, {}}}});
  BasisRequest request = {ring, In(u.elements, ring)};
  // Elements that are divided as they come stay small, but then no series can drive the run.
  const bool is_driven = u.IsWorthSeries(context);
  if (is_driven) {
    request.hilbert_series = u.Series(context);
  } else {
    request.invertible = u.invertible;
    request.reduces_into_image = u.reduces_into_image;
  }
  Polynomials basis = Divided(u.Basis(std::move(request), context), variables.back(), context);
  if (!is_driven && u.is_basis && !u.elements.empty() &&
      AllReduceToZero(In(basis, u.elements.front().ring()), u.elements, context))
    return basis;
  u.Take(std::move(basis));
  return std::nullopt;
}

}  // namespace lasker::saturation
