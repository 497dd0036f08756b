// A form h of degree d becomes a variable t by the equation t^d = h. That is a flat extension, so
// the saturation by t, with t eliminated again, is the one by h.
#include "groebner/saturation/methods.h"

namespace lasker::saturation {

void ByRoot(Graded& ideal, const Polynomial& h, Context& context) {
  const int t = ideal.ring.variable_count();
  const Ring larger = ideal.ring.WithMoreVariables(1, Order::DegRevLex(t + 1));
  const Polynomial root = Polynomial::Variable(larger, t, h.TotalDegree()) - h.In(larger);
  BasisRequest request = {larger, In(ideal.elements, larger)};
  request.generators.push_back(root);
  if (ideal.is_basis) {
    request.hilbert_series = SeriesOfSection(ideal.Series(context), h.TotalDegree());
    ++request.hilbert_series->variable_count;
  } else {
    request.invertible = ideal.invertible;
    request.invertible.push_back(t);
  }
  const Polynomials basis = Divided(ideal.Basis(std::move(request), context), t, context);

  const Ring block = larger.WithOrder(Order::Eliminating({t}, t + 1));
  BasisRequest back = {.ring = block,
                       .generators = In(basis, block),
                       .keep = [t](const Polynomial& g) { return g.exponent(0, t) == 0; },
                       .hilbert_series = LeadingHilbertSeries(larger, basis, 1, context)};
  back.generators.push_back(root.In(block));
  ideal.Take(In(ideal.Basis(std::move(back), context), ideal.ring));
}

}  // namespace lasker::saturation
