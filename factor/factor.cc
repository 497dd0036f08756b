#include "factor/factor.h"

#include "factor/irreducible.h"
#include "factor/structure.h"
#include "factor/univariate/distinct_degree.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Takes out the variables that divide f, has `split` factor the rest, and normalises the result.
template <typename Split>
Factorization FactorWith(const Polynomial& f, const Split& split, Context& context) {
  if (f.is_zero()) return {};
  const Ring& ring = f.ring();
  const std::vector<Exponent> monomial = MonomialContent(f);
  Factorization result = {f.coefficient(0), {}};
  if (f.size() > 1 && ring.order().is_global()) {
    result.factors = split(factoring::PrimitiveCofactor(f, monomial), context);
  } else if (f.size() > 1) {
    const Polynomial global = factoring::InGlobalOrder(f);
    result.factors = split(factoring::PrimitiveCofactor(global, monomial), context);
    for (Factorization::Power& power : result.factors)
      power.factor = power.factor.In(ring).Primitive();
  }
  for (const auto& [factor, multiplicity] : result.factors) {
    if (!factor.numerator(0).is_one())
      result.unit = result.unit / Pow(factor.numerator(0), multiplicity);
  }
  for (int v = 0; v < ring.variable_count(); ++v) {
    if (monomial[v] > 0) result.factors.push_back({Polynomial::Variable(ring, v), monomial[v]});
  }
  std::ranges::sort(result.factors, CanonicalLess, &Factorization::Power::factor);
  return result;
}

}  // namespace

Factorization Factor(const Polynomial& f, Context& context) {
  return FactorWith(f, factoring::IrreducibleFactors, context);
}

Factorization SquareFreeFactorization(const Polynomial& f, Context& context) {
  return FactorWith(f, factoring::SquareFreeParts, context);
}

Polynomial SquareFreePart(const Polynomial& f, Context& context) {
  if (f.is_zero()) return f;
  Polynomial part(f.ring(), 1);
  for (const Factorization::Power& power : SquareFreeFactorization(f, context).factors)
    part = Multiply(part, power.factor, context);
  return part;
}

std::vector<Exponent> FactorDegrees(const Polynomial& f, Context& context) {
  const std::vector<int> support = f.Support();
  LASKER_ASSERT(f.ring().characteristic() != 0 && support.size() <= 1);
  if (support.empty()) return {};
  const FiniteField field(f.ring().characteristic());
  const std::vector<int> degrees = factoring::FactorDegrees(factoring::SplitByDegree(
      field, factoring::Reduce(field, factoring::ToDense(f, support[0])), context));
  return {degrees.begin(), degrees.end()};
}

}  // namespace lasker
