// What is done to a cell. steps.cc says which steps each kind of cell takes, and in what order.
#pragma once

#include "decomp/search/cell.h"

namespace lasker::search {

// A step's surroundings. It adds new cells and results to `progress`.
struct Turn {
  const Search& search;
  Progress& progress;
  Context& context;
};

enum class Outcome {
  kDoesNotApply,
  kTidied,   // It is only written more briefly, so the earlier steps need not be tried again.
  kChanged,  // The cell stands for the same primes, less any that were found.
  kSettled   // Nothing is left of the cell.
};

using Step = Outcome(Cell& cell, Turn& turn);

// symmetry.cc.
Step UseSymmetry;
// flows.cc.
Step UseFlow;
// coordinates.cc: changes of chart.
Step SolveLinearEquations, SubstituteVariable, EliminateVariable, SetUnitToOne, OrderVariables;
// splits.cc: cases.
Step SplitOnRoots, SplitOnFactor, SplitOnCoefficient, SplitOnTorus, SplitOnVariable;
// products.cc.
Step SeparateVariables;
// partial.cc.
Step SplitOnSomeEquations;
// race.cc.
Step RaceEagerElimination;
// bases.cc: Groebner bases.
Step DropUnusedVariables, TryQuickBasis, PassToBasis, AdoptBasis, SaturateByNonzero;
// complete_intersection.cc.
Step TakeCompleteIntersection;
// torsion.cc.
Step RestrictTorsion;
// leaves.cc: results.
Step FactorHypersurface, DecomposeMonomialIdeal, TakePoints, TakeLargestPrimes, TakeComponents;

// Replaces the cell by the two in which an irreducible polynomial does and does not vanish. It must
// not be known to be non-zero.
Outcome SplitOn(Cell& cell, const Polynomial& f, Turn& turn);

// The first step that applies.
Outcome TakeStep(Cell& cell, Turn& turn);

// Takes steps until the cell is settled. After about a second, it hands in what is left instead.
void Advance(Cell cell, Turn& turn);

// Settles the cell and all that come from it.
Progress Explore(Cell cell, const Search& search, Context& context);
// The same for the whole problem.
Progress ExploreRoot(const Search& search, Context& context);

}  // namespace lasker::search
