#include "decomp/fibres/minimal_polynomial.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/routes.h"
#include "factor/gcd.h"
#include "ideal/basis.h"
#include "poly/transform.h"

namespace lasker {
namespace {

constexpr uint64_t kFirstBudget = 200000;

// The elements of K[Y, T] that vanish at the element generate its minimal polynomial over K(Y).
Polynomial ByElimination(const Fibre& fibre, const Polynomial& element, Context& context) {
  const ParametricRing& space = fibre.space();
  const int unknown = space.ring().variable_count();
  const Ring ring =
      space.ring().WithMoreVariables(1, Order::Eliminating(space.variables(), unknown + 1));
  BasisRequest request = {.ring = ring, .generators = In(fibre.basis(), ring)};
  request.generators.push_back(Polynomial::Variable(ring, unknown) - element.In(ring));
  request.keep = [&](const Polynomial& g) {
    return std::all_of(space.variables().begin(), space.variables().end(),
                       [&](int v) { return g.exponent(0, v) == 0; });
  };
  Polynomial common(ring);
  for (const Polynomial& g : ComputeBasis(request, context)) common = Gcd(common, g, context);
  std::vector<int> images = OtherVariables({}, unknown);
  images.push_back(space.variables().front());
  return RenameVariables(common, space.ring(), images);
}

}  // namespace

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
  const auto by_powers = [&] {
    return InFirstVariable(
        space.MinimalPolynomial(element, fibre.basis(), {}, context).coefficients, space);
  };
  const auto by_elimination = [&] { return ByElimination(fibre, element, context); };
  return FasterOf(routes::kPowers, by_powers, routes::kEliminant, by_elimination, kFirstBudget,
                  context);
}

}  // namespace lasker
