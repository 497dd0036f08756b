// The ways to split that serve both kinds of cell.
#include <algorithm>

#include "decomp/search/common/steps.h"
#include "decomp/search/common/symmetry.h"

namespace lasker::search {
namespace {

// For each variable, in how many equations it occurs.
std::vector<int> Occurrences(const Locus& locus) {
  std::vector<int> counts(locus.ring().variable_count());
  for (const Equation& equation : locus.equations) {
    for (const int v : Support(locus.ring(), equation)) ++counts[v];
  }
  return counts;
}

}  // namespace

// A prime contains f or it does not.
template <typename Kind>
Halves<Kind> Split(Kind cell, const Polynomial& f, Context& context) {
  LASKER_ASSERT(!cell.IsNonzero(f));  // Else the open half would be the cell itself.
  context.Spend(30 * cell.equations.size());
  Halves<Kind> halves = {cell, std::move(cell)};
  halves.closed.Vanish(f);
  halves.open.Invert(f);
  NoteSplit(f, halves.open, halves.closed);
  return halves;
}

// The cell is the disjoint union of these, as a scheme too.
template <typename Kind>
Outcome SplitOnParts(Kind& cell, size_t equation, Polynomials parts, const Turn& turn) {
  cell.ForgetBases();
  cell.equations[equation].clear();
  cell.history.is_ended = true;
  Progress pieces;
  for (Polynomial& part : parts) {
    turn.context.Spend(30 * cell.equations.size());
    Kind piece = cell;
    piece.equations[equation] = {std::move(part)};
    pieces.cells.push_back({std::move(piece)});
  }
  return pieces;
}

template Halves<ZeroCell> Split(ZeroCell, const Polynomial&, Context&);
template Halves<SchemeCell> Split(SchemeCell, const Polynomial&, Context&);
template Outcome SplitOnParts(ZeroCell&, size_t, Polynomials, const Turn&);
template Outcome SplitOnParts(SchemeCell&, size_t, Polynomials, const Turn&);

bool HasRoots(const Locus& locus, const Equation& equation) {
  return equation.size() + equation[0].size() > 2 && Support(locus.ring(), equation).size() <= 1;
}

std::vector<Equation>::iterator SecondLike(const Equation& equation, Locus& locus) {
  const std::vector<int> variables = Support(locus.ring(), equation);
  return std::ranges::find_if(locus.equations, [&](const Equation& factors) {
    return &factors != &equation && Support(locus.ring(), factors) == variables;
  });
}

std::optional<Polynomial> BusiestVariable(const Locus& locus, const Polynomials& decided,
                                          const std::function<bool(int)>& is_worth) {
  const std::vector<int> counts = Occurrences(locus);
  std::vector<int> variables = OtherVariables(locus.parameters, locus.ring().variable_count());
  std::ranges::reverse(variables);
  std::ranges::stable_sort(variables, std::greater(), [&](int v) { return counts[v]; });
  std::vector<bool> is_decided(counts.size());
  for (const Polynomials* list : {&locus.nonzero, &decided}) {
    for (const Polynomial& f : *list) {
      if (const std::optional<int> variable = AsVariable(f)) is_decided[*variable] = true;
    }
  }
  for (const int v : variables) {
    if (!is_decided[v] && (counts[v] > 0 || locus.equations.empty()) && is_worth(v))
      return Polynomial::Variable(locus.ring(), v);
  }
  return std::nullopt;
}

}  // namespace lasker::search
