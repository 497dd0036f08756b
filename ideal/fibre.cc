#include "ideal/fibre.h"

#include <algorithm>

#include "base/race.h"
#include "factor/factor.h"
#include "ideal/basis.h"
#include "ideal/operations.h"
#include "ideal/routes.h"
#include "ideal/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace {

HilbertSeries::Size LeadingSize(const ParametricRing& space, const Polynomials& basis, int rank,
                                Context& context) {
  Polynomials leads;
  for (const Polynomial& g : basis) leads.push_back(space.LeadingMonomial(g));
  return LeadingHilbertSeries(space.ring(), leads, rank, context).size();
}

}  // namespace

Fibre::Fibre(const Submodule& u, std::vector<int> parameters, Context& context, Route route)
    : inside_(u), space_(u.ring(), std::move(parameters)) {
  const Context::Stage stage(context, "fibres");
  if (space_.parameters().empty() &&
      u.ring().order() == Order::DegRevLex(u.ring().variable_count())) {
    basis_ = In(u.basis(), space_.ring());
    return;
  }
  const auto by_block_order = [&] {
    return space_.Minimal(route == Route::kConversion
                              ? ConvertBasis(u.basis(), u.rank(), space_.ring(), context)
                              : ChangeOrder(u, space_.ring(), context).basis(),
                          context);
  };
  const auto by_fractions = [&] { return space_.Basis(In(u.basis(), space_.ring()), context); };
  basis_ = route == Route::kRace && !space_.parameters().empty()
               ? FasterOf(routes::kBlockOrder, by_block_order, routes::kFractions, by_fractions,
                          tuning::kShortTurn, context)
               : by_block_order();
}

Fibre Fibre::With(const Polynomials& more, Context& context) const {
  const Context::Stage stage(context, "fibres");
  Polynomials all = Joined({basis_, more});
  if (space_.parameters().empty()) {
    return {inside_, space_,
            ComputeBasis({.ring = space_.ring(), .generators = more, .known = basis_}, context)};
  }
  const auto by_fractions = [&] { return space_.Basis(all, context); };
  const auto by_block_order = [&] {
    return space_.Minimal(ComputeBasis({.ring = space_.ring(), .generators = all}, context),
                          context);
  };
  return {inside_, space_,
          FasterOf(routes::kFractions, by_fractions, routes::kBlockOrder, by_block_order,
                   tuning::kShortTurn, context)};
}

Integer Fibre::Length(Context& context) const {
  const auto [dimension, degree] = LeadingSize(space_, basis_, inside_.rank(), context);
  LASKER_ASSERT(dimension <= static_cast<int>(space_.parameters().size()));
  return degree;
}

Polynomials Fibre::Denominators(Context& context) const {
  Polynomials leading;
  for (const Polynomial& g : basis_)
    leading.push_back(space_.LeadingCoefficient(g).In(inside_.ring()));
  return DistinctFactors(leading, context);
}

Submodule Fibre::Contract(Context& context) const {
  const Context::Stage stage(context, "contractions");
  const Ring& ring = inside_.ring();
  if (space_.parameters().empty() && ring.order() == Order::DegRevLex(ring.variable_count())) {
    return Submodule::FromBasis(ring, In(basis_, ring), inside_.rank());
  }
  return SaturateByProduct(Sum(inside_, In(basis_, ring), context), Denominators(context), context);
}

std::vector<int> ChooseParameters(const Submodule& u, Context& context) {
  const auto choices =
      MaximalIndependentSets(u.ring(), u.basis(), u.rank(), tuning::kParameterChoices, context);
  LASKER_ASSERT(!choices.empty());
  if (choices.size() == 1) return choices.front();
  std::vector<Integer> lengths;
  for (const auto& parameters : choices) {
    Polynomials leads;
    for (const Polynomial& g : u.basis()) {
      std::vector<Exponent> exponents = g.exponents(0);
      for (const int v : parameters) exponents[v] = 0;
      leads.push_back(Polynomial::Monomial(u.ring(), exponents, g.component(0)));
    }
    lengths.push_back(LeadingHilbertSeries(u.ring(), leads, u.rank(), context).size().degree);
  }
  return choices[std::min_element(lengths.begin(), lengths.end()) - lengths.begin()];
}

Polynomials DistinctFactors(const Polynomials& polynomials, Context& context) {
  Polynomials factors;
  for (Polynomial f : polynomials) {
    if (f.is_constant()) continue;
    for (const Polynomial& known : factors) {
      if (known.size() == 1) continue;
      while (auto quotient = TryDivide(f, known)) f = std::move(*quotient);
    }
    for (auto& power : Factor(f, context).factors) {
      if (std::find(factors.begin(), factors.end(), power.factor) == factors.end())
        factors.push_back(std::move(power.factor));
    }
  }
  std::stable_sort(factors.begin(), factors.end(), [](const Polynomial& a, const Polynomial& b) {
    return std::pair(a.TotalDegree(), a.size()) < std::pair(b.TotalDegree(), b.size());
  });
  return factors;
}

}  // namespace lasker
