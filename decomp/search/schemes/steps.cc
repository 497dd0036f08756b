#include "decomp/search/schemes/steps.h"

#include <array>

namespace lasker::search {
namespace {

// The cheapest come first. After each change the list starts again.
constexpr auto kSteps = std::to_array<NamedStep<SchemeCell>>({
    {UseSymmetry<SchemeCell>, kSymmetry},
    // Cells that need no more search.
    {FactorHypersurface, {"factor-hypersurface"}, kNeeded},
    {DecomposeMonomialIdeal, kMonomials},
    // Fewer variables, and smaller cells, from the equations as they stand.
    {SolveLinearEquations, {"solve-linear-equations"}, kNeeded},
    {SubstituteVariable,
     {"substitute-variable", "Use an equation x = g to remove x from a scheme"}},
    {BeforeBasis<InvertCoefficient>,
     {"invert-coefficient", "Take an equation a t = 1 for the inequation that it is"}},
    {BeforeBasis<SplitOnRoots>, kRoots},
    {SetUnitToOne, kUnitToOne},
    {SeparateVariables, kSeparate},
    {BeforeBasis<DropUnusedVariables>, {"drop-unused-variables"}, kNeeded},
    // The base.
    {BeforeBasis<OrderVariables>,
     {"order-variables", "Put the least used variables of a scheme first"}},
    {BeforeBasis<PassToBasis>, {"pass-to-basis"}, kNeeded},
    {OnBasis<AdoptBasis>, {"adopt-basis"}, kNeeded},
    {OnBasis<SaturateByNonzero>, {"saturate-by-nonzero"}, kNeeded},
    // The torsion above it, and its primes.
    {OnBasis<RestrictTorsion>, {"restrict-torsion"}, kNeeded},
    {OnBasis<SplitOnVariable>,
     {"split-on-variable", "Split a scheme on a variable that divides zero"}},
    {OnBasis<TakeComponents>, {"take-components"}, kNeeded},
});

}  // namespace

std::span<const NamedStep<SchemeCell>> StepsOnSchemes() { return kSteps; }

}  // namespace lasker::search
