// What the methods on homogeneous submodules share.
#include <algorithm>

#include "groebner/basis.h"
#include "groebner/core/shape.h"
#include "groebner/routes.h"
#include "groebner/saturation/methods.h"

namespace lasker::saturation {

bool SomeLeadHas(const Polynomials& basis, int variable) {
  return std::ranges::any_of(basis, [&](const auto& g) { return g.exponent(0, variable) > 0; });
}

Polynomials Graded::Basis(BasisRequest request, Context& context) const {
  request.max_coefficient_bits = max_bits;
  return GroebnerBasis(request, context);
}

Polynomials Graded::Finish(Context& context) {
  if (!is_basis)
    return Basis({.ring = ring, .generators = elements, .invertible = invertible}, context);
  if (elements.empty() || elements.front().ring() == ring) return std::move(elements);
  BasisRequest request = {ring, In(elements, ring)};
  if (!Shape(elements).is_short()) request.hilbert_series = Series(context);
  return Basis(std::move(request), context);
}

void Graded::Take(Polynomials basis) {
  elements = std::move(basis);
  is_basis = true;
  series.reset();
}

const HilbertSeries& Graded::Series(Context& context) {
  const Ring& own = elements.empty() ? ring : elements.front().ring();
  if (!series) series = LeadingHilbertSeries(own, elements, RankOf(elements), context);
  return *series;
}

bool Graded::IsWorthSeries(const Context& context) const {
  return is_basis && !Shape(elements).is_short() && IsOn(routes::kRegularSection, context);
}

}  // namespace lasker::saturation
