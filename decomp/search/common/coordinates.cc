// The changes of chart that serve both kinds of cell.
#include <algorithm>

#include "decomp/search/common/gradings.h"
#include "decomp/search/common/steps.h"
#include "poly/transform.h"

namespace lasker::search {

// A linear change of coordinates never makes a problem harder.
template <typename Kind>
Outcome SolveLinear(const Polynomials& linear, Kind& cell, Context& context) {
  if (linear.empty()) return kDoesNotApply;
  std::vector<bool> zeros(cell.ring().variable_count());
  std::vector<std::optional<Relation>> values(zeros.size());
  const size_t steps = cell.chart.steps().size();
  for (const Polynomial& row : EchelonForm(linear, context)) {
    if (row.is_constant()) return NoPrimes();
    const int variable = AsVariable(row.LeadingMonomial()).value();
    if (cell.IsParameter(variable)) continue;
    cell.chart.Eliminate(values[variable].emplace(Relation::Solving(row, variable)));
    zeros[variable] = row.size() == 1;
  }
  if (cell.chart.steps().size() == steps) return kDoesNotApply;
  const auto change = [&](const Polynomial& f) -> std::optional<Polynomial> {
    std::vector<int> solved = f.Support();
    std::erase_if(solved, [&](int v) { return !values[v]; });
    if (solved.empty()) return std::nullopt;
    Polynomial image = WithZeros(f, zeros);
    context.Spend(20 + 2 * f.size());
    for (const int v : solved) image = values[v]->Apply(image, context);
    return image;
  };
  cell.Transform(change, false, context);
  return Changed(cell);
}

template <typename Kind>
Outcome ScaleUnit(Kind& cell, Context& context) {
  const std::vector<int> used = VariablesOfMembers(cell);
  std::optional<Grading> grading;
  for (const Polynomial& unit : cell.nonzero) {
    const std::optional<int> variable = AsVariable(unit);
    if (!variable || !std::ranges::binary_search(used, *variable)) continue;
    if (!grading) grading = GradingOf(cell, context);
    std::optional<Weights> weights = grading->WithUnitWeight(*variable);
    if (!weights) continue;

    const Scaling scaling = {*variable, std::move(*weights)};
    cell.chart.Scale(scaling);
    cell.ForgetBases();
    const auto to_one = [&](const Polynomial& f) -> std::optional<Polynomial> {
      if (f.Degree(*variable) <= 0) return std::nullopt;
      context.Spend(20 + 10 * f.size());
      return Evaluate(f, {*variable}, {1});
    };
    // An inequation need not be homogeneous. Then it keeps the variable, which the equations lose.
    Polynomials inequations = std::exchange(cell.nonzero, {});
    // A cell of zeros saturates its next base by all its inequations.
    if (std::is_same_v<Kind, ZeroCell>) cell.unsaturated.clear();
    cell.Transform(to_one, true, context);
    for (const Polynomial& f : inequations) {
      const Polynomial image = scaling.Apply(f).Primitive();
      if (!image.is_constant()) cell.nonzero.push_back(image);
    }
    return Changed(cell);
  }
  return kDoesNotApply;
}

template Outcome SolveLinear(const Polynomials&, ZeroCell&, Context&);
template Outcome SolveLinear(const Polynomials&, SchemeCell&, Context&);
template Outcome ScaleUnit(ZeroCell&, Context&);
template Outcome ScaleUnit(SchemeCell&, Context&);

}  // namespace lasker::search
