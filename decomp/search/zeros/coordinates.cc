// The steps that change the chart.
#include "decomp/search/zeros/elimination.h"
#include "decomp/search/zeros/steps.h"

namespace lasker::search {

Outcome SolveLinearEquations(ZeroCell& cell, Turn& turn) {
  Polynomials linear;
  for (const Equation& equation : cell.equations) {
    if (equation.size() == 1 && equation[0].term_degree(0) == 1) linear.push_back(equation[0]);
  }
  return SolveLinear(linear, cell, turn.context);
}

Outcome EliminateVariable(ZeroCell& cell, Turn& turn) {
  const std::optional<Elimination> best = BestElimination(cell, turn.context);
  if (!best || !best->unsettled.empty()) return Outcome::kDoesNotApply;
  // Splitting on a factor first may spare the growth.
  if (best->growth > kCautiousGrowth && cell.equations.back().size() > 1)
    return Outcome::kDoesNotApply;
  cell.equations.erase(cell.equations.begin() + static_cast<std::ptrdiff_t>(best->equation));
  cell.Eliminate(best->relation, turn.context);
  return Outcome::kChanged;
}

// A basis that is at hand is worth more.
Outcome SetUnitToOne(ZeroCell& cell, Turn& turn) {
  return cell.base ? Outcome::kDoesNotApply : ScaleUnit(cell, turn.context);
}

Outcome DropUnusedVariables(ZeroCell& cell, Turn& /*turn*/) {
  if (cell.base || cell.pace == ZeroCell::Pace::kPostponed) return Outcome::kDoesNotApply;
  return Shrink(cell, {}) ? Outcome::kTidied : Outcome::kDoesNotApply;
}

}  // namespace lasker::search
