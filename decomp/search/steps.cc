#include "decomp/search/steps.h"

#include <array>

namespace lasker::search {
namespace {

// A checkpoint saves a cell only between tasks.
constexpr uint64_t kWorkPerAdvance = 100000000;

// The cheapest first. After each change the list starts again.
constexpr std::array<Step*, 26> kSteps = {
    UseSymmetry,
    // Cells that need no more search.
    FactorHypersurface,
    DecomposeMonomialIdeal,
    TakePoints,
    // Fewer variables, and smaller cells, from the equations as they stand.
    UseFlow,
    SolveLinearEquations,
    SubstituteVariable,
    SplitOnRoots,
    EliminateVariable,
    SplitOnFactor,
    SplitOnCoefficient,
    SetUnitToOne,
    SeparateVariables,
    // A basis, after more cases if it is slow.
    TryQuickBasis,
    OrderVariables,
    SplitOnTorus,
    SplitOnSomeEquations,
    RaceEagerElimination,
    TakeCompleteIntersection,
    PassToBasis,
    AdoptBasis,
    SaturateByNonzero,
    // Minimal primes, one dimension at a time.
    TakeLargestPrimes,
    // Associated primes.
    RestrictTorsion,
    SplitOnVariable,
    TakeComponents,
};

}  // namespace

Outcome TakeStep(Cell& cell, Turn& turn) {
  cell.Tidy();
  if (cell.is_empty) return Outcome::kSettled;
  Outcome outcome = Outcome::kDoesNotApply;
  for (size_t i = 0; outcome == Outcome::kDoesNotApply; ++i) outcome = kSteps.at(i)(cell, turn);
  return outcome;
}

void Advance(Cell cell, Turn& turn) {
  turn.context.Count("cells");
  const uint64_t end = turn.context.spent() + kWorkPerAdvance;
  while (TakeStep(cell, turn) != Outcome::kSettled) {
    if (turn.context.spent() >= end) return turn.progress.cells.push_back(std::move(cell));
  }
}

}  // namespace lasker::search
