// The steps that change the chart.
#include "decomp/problem/tuning.h"
#include "decomp/search/zeros/elimination.h"
#include "decomp/search/zeros/steps.h"

namespace lasker::search {

Outcome SolveLinearEquations(ZeroCell& cell, const Turn& turn) {
  Polynomials linear;
  for (const Equation& equation : cell.equations) {
    if (equation.size() == 1 && equation[0].term_degree(0) == 1) linear.push_back(equation[0]);
  }
  return SolveLinear(linear, cell, turn.context);
}

Outcome EliminateVariable(ZeroCell& cell, const Turn& turn) {
  const std::optional<Elimination> best = BestElimination(cell, turn.pace, turn.context);
  if (!best || !best->unsettled.empty()) return kDoesNotApply;
  // Splitting on a factor first may spare the growth.
  if (best->growth > tuning::kCautiousGrowth && cell.equations.back().size() > 1)
    return kDoesNotApply;
  cell.equations.erase(cell.equations.begin() + static_cast<std::ptrdiff_t>(best->equation));
  cell.Eliminate(best->relation, turn.context);
  return Changed(cell);
}

Outcome SetUnitToOne(ZeroCell& cell, const Turn& turn) { return ScaleUnit(cell, turn.context); }

Outcome DropUnusedVariables(ZeroCell& cell, const Turn& /*turn*/) {
  return Shrink(cell, {}) ? Outcome(Tidied(cell)) : kDoesNotApply;
}

}  // namespace lasker::search
