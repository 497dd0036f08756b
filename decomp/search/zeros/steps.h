// What is done to a cell of zeros.
#pragma once

#include <span>

#include "decomp/search/common/steps.h"

namespace lasker::search {

// In the order in which they are tried.
std::span<const NamedStep<ZeroCell>> StepsOnZeros();

// flows.cc.
Outcome UseFlow(ZeroCell& cell, const Turn& turn);
// coordinates.cc: changes of chart.
Outcome SolveLinearEquations(ZeroCell& cell, const Turn& turn);
Outcome EliminateVariable(ZeroCell& cell, const Turn& turn);
Outcome SetUnitToOne(ZeroCell& cell, const Turn& turn);
Outcome DropUnusedVariables(ZeroCell& cell, const Turn& turn);
// splits.cc: cases.
Outcome SplitOnRoots(ZeroCell& cell, const Turn& turn);
Outcome SplitOnFactor(ZeroCell& cell, const Turn& turn);
Outcome SplitOnCoefficient(ZeroCell& cell, const Turn& turn);
Outcome SplitOnTorus(ZeroCell& cell, const Turn& turn);
// The variable that it would split on.
std::optional<Polynomial> VariableOfTorus(const ZeroCell& cell, Context& context);
// partial.cc.
Outcome SplitOnSomeEquations(ZeroCell& cell, const Turn& turn);
// race.cc.
Outcome RaceEagerElimination(ZeroCell& cell, const Turn& turn);
// bases.cc: Groebner bases.
Outcome TryQuickBasis(ZeroCell& cell, const Turn& turn);
Outcome PassToBasis(ZeroCell& cell, const Turn& turn);
Outcome AdoptBasis(ZeroCell& cell, const Submodule& base, const Turn& turn);
Outcome SaturateByNonzero(ZeroCell& cell, const Submodule& base, const Turn& turn);
// leaves.cc: results.
Outcome FactorHypersurface(ZeroCell& cell, const Turn& turn);
Outcome DecomposeMonomialIdeal(ZeroCell& cell, const Turn& turn);
Outcome SeparateVariables(ZeroCell& cell, const Turn& turn);
Outcome TakePoints(ZeroCell& cell, const Submodule& base, const Turn& turn);
Outcome TakeLargestPrimes(ZeroCell& cell, const Submodule& base, const Turn& turn);

}  // namespace lasker::search
