// The steps that change the chart.
#include <algorithm>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/schemes/steps.h"
#include "groebner/core/shape.h"
#include "ideal/fibre.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// The terms that the relation would add, counted no further than the limit.
double Growth(const SchemeCell& cell, const Relation& relation, double limit) {
  if (relation.is_monomial()) return 0;
  const Polynomial own = relation.AsPolynomial();
  double growth = 0;
  for (size_t i = 0; i < cell.equations.size() && growth <= limit; ++i) {
    for (const Polynomial& f : cell.equations[i]) {
      if (f == own) continue;
      growth += TermsAfterElimination(f, relation.variable, relation.coefficient.size(),
                                      relation.rest.size()) -
                static_cast<double>(f.size());
    }
  }
  return growth;
}

}  // namespace

Outcome SolveLinearEquations(SchemeCell& cell, const Turn& turn) {
  Polynomials linear;
  cell.AnyMember(
      [&](const Polynomial& f) {
        if (f.term_degree(0) == 1) linear.push_back(f);
        return false;
      },
      turn.context);
  return SolveLinear(linear, cell, turn.context);
}

Outcome SubstituteVariable(SchemeCell& cell, const Turn& turn) {
  std::optional<Relation> relation;
  const auto is_cheap = [&](const Polynomial& f) {
    relation = Relation::WithConstantCoefficient(f);
    return relation && !cell.IsParameter(relation->variable) &&
           Growth(cell, *relation, tuning::kGrowthOfSchemes) <= tuning::kGrowthOfSchemes;
  };
  if (!cell.AnyMember(is_cheap, turn.context)) return kDoesNotApply;
  cell.Eliminate(*relation, turn.context);
  return Changed(cell);
}

// An equation a t = c, for a constant c and a variable t that occurs nowhere else, only says that a
// is not zero. If it has the highest degree, a saturation costs less than its pairs in a basis.
Outcome InvertCoefficient(SchemeCell& cell, const Turn& turn) {
  const auto degree = [](const Equation& equation) { return equation[0].TotalDegree(); };
  const auto highest = std::ranges::max_element(cell.equations, {}, degree);
  if (highest == cell.equations.end()) return kDoesNotApply;
  const Polynomial f = highest->front();
  if (f.term_degree(f.size() - 1) > 0) return kDoesNotApply;
  Polynomials others = cell.nonzero;
  for (const Polynomials* list : cell.Lists())
    others.insert(others.end(), list->begin(), list->end());
  for (const Equation& equation : cell.equations) {
    if (&equation == &*highest) continue;
    if (degree(equation) == f.TotalDegree()) return kDoesNotApply;
    others.push_back(equation[0]);
  }
  const std::vector<int> used = Support(cell.ring(), others);
  for (const int t : f.Support()) {
    if (f.Degree(t) > 1 || cell.IsParameter(t) || std::ranges::binary_search(used, t)) continue;
    const Relation relation = Relation::Solving(f, t);
    if (!relation.rest.is_constant()) continue;
    cell.equations.erase(highest);
    cell.chart.Eliminate(relation);
    for (const Polynomial& unit : DistinctFactors({relation.coefficient}, turn.context)) {
      if (!cell.IsNonzero(unit)) cell.nonzero.push_back(unit);
      // An earlier saturation by it may have been left to the equation.
      if (std::ranges::count(cell.unsaturated, unit) == 0) cell.unsaturated.push_back(unit);
    }
    return Changed(cell);
  }
  return kDoesNotApply;
}

Outcome SetUnitToOne(SchemeCell& cell, const Turn& turn) {
  return cell.is_module() ? kDoesNotApply : ScaleUnit(cell, turn.context);
}

Outcome DropUnusedVariables(SchemeCell& cell, const Turn& /*turn*/) {
  return Shrink(cell, cell.Lists()) ? Outcome(Tidied(cell)) : kDoesNotApply;
}

// Under dp the first variables are rewritten in terms of the last. So bases are far smaller if
// those come first that few equations define, and a scheme needs many bases.
Outcome OrderVariables(SchemeCell& cell, const Turn& turn) {
  if (!cell.chart.is_in_order()) return kDoesNotApply;
  const Polynomials equations = cell.Generators(turn.context);
  // With longer equations, closures and the way back cost more than was saved.
  if (AreBinomials(equations) || !Shape(equations).is_moderate()) return kDoesNotApply;
  // In how many equations, and in how many terms.
  std::vector<std::pair<int, int>> counts(cell.ring().variable_count());
  for (const Polynomial& f : equations) {
    if (f.size() == 1) continue;
    for (const int v : f.Support()) {
      ++counts[v].first;
      for (size_t i = 0; i < f.size(); ++i) counts[v].second += f.exponent(i, v) > 0 ? 1 : 0;
    }
  }
  const auto [least, most] = std::ranges::minmax(counts);
  if (2 * least.first > most.first || std::ranges::is_sorted(counts)) return kDoesNotApply;
  const auto as_it_is = [&] { return BasisOf(cell, cell.members, turn.context); };
  if (std::optional<Ideal> basis =
          Try(routes::kCellBasis, tuning::kQuickBasis, turn.context, as_it_is))
    return SetBasis(cell, std::move(*basis), turn.context);
  std::vector<int> order = OtherVariables({}, cell.ring().variable_count());
  std::ranges::stable_sort(order, {}, [&](int v) { return counts[v]; });
  Arrange(cell, cell.Lists(), order);
  return Changed(cell);
}

}  // namespace lasker::search
