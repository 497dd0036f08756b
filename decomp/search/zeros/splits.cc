// The steps that replace a cell of zeros by cases.
#include <algorithm>

#include "decomp/search/common/gradings.h"
#include "decomp/search/zeros/elimination.h"
#include "decomp/search/zeros/steps.h"

namespace lasker::search {

// The factors of a polynomial in one variable are comaximal. Of two such equations only the common
// factors count: splitting on both would make a cell for each pair.
Outcome SplitOnRoots(ZeroCell& cell, const Turn& turn) {
  for (size_t i = 0; i < cell.equations.size(); ++i) {
    Equation& equation = cell.equations[i];
    if (equation.size() == 1 || !HasRoots(cell, equation)) continue;
    const auto other = SecondLike(equation, cell);
    if (other == cell.equations.end()) return SplitOnParts(cell, i, equation, turn);
    std::erase_if(equation,
                  [&](const Polynomial& f) { return std::ranges::count(*other, f) == 0; });
    cell.equations.erase(other);
    return Changed(cell);
  }
  return kDoesNotApply;
}

// The factorizing Groebner basis algorithm, on the factor that short equations share most.
Outcome SplitOnFactor(ZeroCell& cell, const Turn& turn) {
  using Score = std::pair<const Polynomial*, double>;
  std::vector<Score> scores;
  for (const Equation& equation : cell.equations) {
    if (equation.size() == 1) continue;
    for (const Polynomial& f : equation) {
      auto entry = std::ranges::find_if(scores, [&](const Score& s) { return *s.first == f; });
      if (entry == scores.end()) entry = scores.insert(entry, {&f, 0});
      entry->second += 1.0 / static_cast<double>(equation.size() * equation.size() * f.size());
    }
  }
  if (scores.empty()) return kDoesNotApply;
  return SplitOn(cell, Polynomial(*std::ranges::max_element(scores, {}, &Score::second)->first),
                 turn);
}

// Where the coefficient vanishes, its equation loses the variable.
Outcome SplitOnCoefficient(ZeroCell& cell, const Turn& turn) {
  const std::optional<Elimination> best = BestElimination(cell, turn.pace, turn.context);
  if (!best || best->unsettled.empty()) return kDoesNotApply;
  Halves<ZeroCell> halves = Split(std::move(cell), best->unsettled.front(), turn.context);
  std::vector<Equation>& equations = halves.closed.equations;
  equations.erase(equations.begin() + static_cast<std::ptrdiff_t>(best->equation));
  halves.closed.AddEquation(best->relation.rest, turn.context);
  return HandOn(std::move(halves));
}

std::optional<Polynomial> VariableOfTorus(const ZeroCell& cell, Context& context) {
  const Grading grading = GradingOf(cell, context);
  return BusiestVariable(cell, {}, [&](int v) { return grading.WithUnitWeight(v).has_value(); });
}

// Both halves lose a variable: in one it is 1, and in the other 0.
Outcome SplitOnTorus(ZeroCell& cell, const Turn& turn) {
  const std::optional<Polynomial> variable = VariableOfTorus(cell, turn.context);
  if (!variable) return kDoesNotApply;
  return SplitOn(cell, *variable, turn);
}

}  // namespace lasker::search
