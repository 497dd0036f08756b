// What is done to the cell of a scheme.
#pragma once

#include <span>

#include "decomp/search/common/steps.h"

namespace lasker::search {

// In the order in which they are tried.
std::span<const NamedStep<SchemeCell>> StepsOnSchemes();

// coordinates.cc: changes of chart.
Outcome SolveLinearEquations(SchemeCell& cell, Turn& turn);
Outcome SubstituteVariable(SchemeCell& cell, Turn& turn);
Outcome SetUnitToOne(SchemeCell& cell, Turn& turn);
Outcome DropUnusedVariables(SchemeCell& cell, Turn& turn);
Outcome OrderVariables(SchemeCell& cell, Turn& turn);
// splits.cc: cases.
Outcome SplitOnRoots(SchemeCell& cell, Turn& turn);
Outcome SplitOnVariable(SchemeCell& cell, Turn& turn);
// complete_intersection.cc.
Outcome TakeCompleteIntersection(SchemeCell& cell, Turn& turn);
// bases.cc: Groebner bases.
Outcome PassToBasis(SchemeCell& cell, Turn& turn);
Outcome AdoptBasis(SchemeCell& cell, Turn& turn);
Outcome SaturateByNonzero(SchemeCell& cell, Turn& turn);
// torsion.cc.
Outcome RestrictTorsion(SchemeCell& cell, Turn& turn);
// leaves.cc: results.
Outcome FactorHypersurface(SchemeCell& cell, Turn& turn);
Outcome DecomposeMonomialIdeal(SchemeCell& cell, Turn& turn);
Outcome SeparateVariables(SchemeCell& cell, Turn& turn);
Outcome TakeComponents(SchemeCell& cell, Turn& turn);

// Gives the cell its base, and the torsion above it.
Outcome SetBasis(SchemeCell& cell, Ideal basis, Context& context);

}  // namespace lasker::search
