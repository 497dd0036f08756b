#include "factor/gcd.h"

#include "factor/dense/euclid.h"
#include "factor/multivariate/gcd_zippel.h"
#include "factor/polytope.h"
#include "factor/structure.h"
#include "factor/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace factoring {
namespace {

// Of primitive polynomials that no variable divides.
Polynomial GcdOfCofactors(const Polynomial& a, const Polynomial& b, Context& context) {
  const Ring& ring = a.ring();
  if (a.is_constant() || b.is_constant()) return {ring, 1};
  if (a == b) return a;
  if (a.size() > b.size()) return GcdOfCofactors(b, a, context);
  if (b.TotalDegree() <= tuning::kDegreeForTrialDivision && HasIndecomposablePolytope(a))
    return Divide(b, a, context) ? a : Polynomial(ring, 1);
  std::vector<Exponent> strides(ring.variable_count());
  LowerStrides(a, strides);
  LowerStrides(b, strides);
  if (AnyStride(strides))
    return Inflate(GcdOfCofactors(Deflate(a, strides), Deflate(b, strides), context), strides);
  if (ring.characteristic() != 0 && std::ranges::count(strides, 1) == 1) {
    const FiniteField field(ring.characteristic());
    const int x = a.Support()[0];
    const Dense gcd =
        Gcd(field, Reduce(field, ToDense(a, x)), Reduce(field, ToDense(b, x)), context);
    return FromDense(ring, ToIntegers(gcd), x);
  }
  return ZippelGcd(a, b, context);
}

}  // namespace
}  // namespace factoring

Polynomial Gcd(const Polynomial& a, const Polynomial& b, Context& context) {
  if (a.is_zero() || b.is_zero()) return (a.is_zero() ? b : a).Primitive();
  if (!a.ring().order().is_global()) {
    const Polynomial global = factoring::InGlobalOrder(a);
    return Gcd(global, b.In(global.ring()), context).In(a.ring()).Primitive();
  }
  context.Spend(20 + a.size() + b.size());
  const std::vector<Exponent> a_monomial = MonomialContent(a);
  const std::vector<Exponent> b_monomial = MonomialContent(b);
  std::vector<Exponent> common(a_monomial.size());
  std::ranges::transform(a_monomial, b_monomial, common.begin(), std::ranges::min);
  Polynomial monomial = Polynomial::Monomial(a.ring(), common);
  if (a.size() == 1 || b.size() == 1) return monomial;
  Polynomial gcd = factoring::GcdOfCofactors(factoring::PrimitiveCofactor(a, a_monomial),
                                             factoring::PrimitiveCofactor(b, b_monomial), context);
  return monomial.is_constant() ? std::move(gcd) : monomial * gcd;
}

}  // namespace lasker
