// What is done to a cell of zeros.
#pragma once

#include <span>

#include "decomp/search/common/steps.h"

namespace lasker::search {

// In the order in which they are tried.
std::span<const NamedStep<ZeroCell>> StepsOnZeros();

// flows.cc.
Outcome UseFlow(ZeroCell& cell, Turn& turn);
// coordinates.cc: changes of chart.
Outcome SolveLinearEquations(ZeroCell& cell, Turn& turn);
Outcome EliminateVariable(ZeroCell& cell, Turn& turn);
Outcome SetUnitToOne(ZeroCell& cell, Turn& turn);
Outcome DropUnusedVariables(ZeroCell& cell, Turn& turn);
// splits.cc: cases.
Outcome SplitOnRoots(ZeroCell& cell, Turn& turn);
Outcome SplitOnFactor(ZeroCell& cell, Turn& turn);
Outcome SplitOnCoefficient(ZeroCell& cell, Turn& turn);
Outcome SplitOnTorus(ZeroCell& cell, Turn& turn);
// partial.cc.
Outcome SplitOnSomeEquations(ZeroCell& cell, Turn& turn);
// race.cc.
Outcome RaceEagerElimination(ZeroCell& cell, Turn& turn);
// bases.cc: Groebner bases.
Outcome TryQuickBasis(ZeroCell& cell, Turn& turn);
Outcome PassToBasis(ZeroCell& cell, Turn& turn);
Outcome AdoptBasis(ZeroCell& cell, Turn& turn);
Outcome SaturateByNonzero(ZeroCell& cell, Turn& turn);
// leaves.cc: results.
Outcome FactorHypersurface(ZeroCell& cell, Turn& turn);
Outcome DecomposeMonomialIdeal(ZeroCell& cell, Turn& turn);
Outcome SeparateVariables(ZeroCell& cell, Turn& turn);
Outcome TakePoints(ZeroCell& cell, Turn& turn);
Outcome TakeLargestPrimes(ZeroCell& cell, Turn& turn);

}  // namespace lasker::search
