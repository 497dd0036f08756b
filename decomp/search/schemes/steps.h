// What is done to the cell of a scheme.
#pragma once

#include <span>

#include "decomp/search/common/steps.h"

namespace lasker::search {

// In the order in which they are tried.
std::span<const NamedStep<SchemeCell>> StepsOnSchemes();

// coordinates.cc: changes of chart.
Outcome SolveLinearEquations(SchemeCell& cell, const Turn& turn);
Outcome SubstituteVariable(SchemeCell& cell, const Turn& turn);
Outcome InvertCoefficient(SchemeCell& cell, const Turn& turn);
Outcome SetUnitToOne(SchemeCell& cell, const Turn& turn);
Outcome DropUnusedVariables(SchemeCell& cell, const Turn& turn);
Outcome OrderVariables(SchemeCell& cell, const Turn& turn);
// splits.cc: cases.
Outcome SplitOnRoots(SchemeCell& cell, const Turn& turn);
Outcome SplitOnVariable(SchemeCell& cell, const Submodule& base, const Turn& turn);
// bases.cc: Groebner bases.
Outcome PassToBasis(SchemeCell& cell, const Turn& turn);
Outcome AdoptBasis(SchemeCell& cell, const Submodule& base, const Turn& turn);
Outcome SaturateByNonzero(SchemeCell& cell, const Submodule& base, const Turn& turn);
// torsion.cc.
Outcome RestrictTorsion(SchemeCell& cell, const Submodule& base, const Turn& turn);
// leaves.cc: results.
Outcome FactorHypersurface(SchemeCell& cell, const Turn& turn);
Outcome DecomposeMonomialIdeal(SchemeCell& cell, const Turn& turn);
Outcome SeparateVariables(SchemeCell& cell, const Turn& turn);
Outcome TakeComponents(SchemeCell& cell, const Submodule& base, const Turn& turn);

// Gives the cell its base, and the torsion above it.
Outcome SetBasis(SchemeCell& cell, Ideal basis, Context& context);

}  // namespace lasker::search
