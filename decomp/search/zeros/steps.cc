#include "decomp/search/zeros/steps.h"

#include <array>

namespace lasker::search {
namespace {

// The cheapest come first. After each change the list starts again.
constexpr auto kSteps = std::to_array<NamedStep<ZeroCell>>({
    {UseSymmetry<ZeroCell>, kSymmetry},
    // Cells that need no more search.
    {FactorHypersurface, {"factor-hypersurface"}, kNeeded},
    {DecomposeMonomialIdeal, kMonomials},
    {OnBasis<TakePoints>, {"take-points", "Solve a dense system of dimension 0 by linear algebra"}},
    // Fewer variables, and smaller cells, from the equations as they stand.
    {UseFlow, {"use-flow"}, kNeeded},
    {SolveLinearEquations, {"solve-linear-equations"}, kNeeded},
    {SplitOnRoots, kRoots},
    {EliminateVariable, {"eliminate-variable", "Solve ax + b for x, where a is not zero"}},
    {SplitOnFactor, {"split-on-factor"}, kNeeded},
    {SplitOnCoefficient, {"split-on-coefficient", "Split on a factor of such an a"}},
    {BeforeBasis<SetUnitToOne>, kUnitToOne},  // A basis that is at hand is worth more.
    {SeparateVariables, kSeparate},
    {BeforeBasis<DropUnusedVariables>, {"drop-unused-variables"}, kNeeded},
    // A basis, after more cases.
    {BeforeBasis<TryQuickBasis>,
     {"try-quick-basis", "Prefer a quick basis to a split on a graded variable"}},
    {BeforeBasis<SplitOnTorus>, {"split-on-torus", "Split on a variable that can be set to 1"}},
    {BeforeBasis<SplitOnSomeEquations>,
     {"split-on-some-equations", "Split as the shortest equations of a slow cell do"}},
    {RaceEagerElimination,
     {"race-eager-elimination", "Race the steps below against more eliminations"}},
    {BeforeBasis<PassToBasis>, {"pass-to-basis"}, kNeeded},
    {OnBasis<AdoptBasis>, {"adopt-basis"}, kNeeded},
    {OnBasis<SaturateByNonzero>, {"saturate-by-nonzero"}, kNeeded},
    // One dimension at a time.
    {OnBasis<TakeLargestPrimes>, {"take-largest-primes"}, kNeeded},
});

}  // namespace

std::span<const NamedStep<ZeroCell>> StepsOnZeros() { return kSteps; }

}  // namespace lasker::search
