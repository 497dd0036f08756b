#include "decomp/search/steps.h"

#include <algorithm>
#include <array>
#include <span>

#include "decomp/search/describe.h"

namespace lasker::search {
namespace {

// A checkpoint saves a cell only between tasks.
constexpr uint64_t kWorkPerAdvance = 100000000;

struct NamedStep {
  Step* take;
  Route route;
  // Whether the search may go wrong or on for ever without it. The others are short cuts.
  bool is_needed = false;
};

constexpr bool kNeeded = true;

// For both kinds of cell.
constexpr NamedStep kSymmetry = {UseSymmetry,
                                 {"use-symmetry", "Pass over the images of other cells"}};
constexpr NamedStep kHypersurface = {FactorHypersurface, {"factor-hypersurface"}, kNeeded};
constexpr NamedStep kMonomials = {
    DecomposeMonomialIdeal,
    {"decompose-monomial-ideal", "Decompose a monomial ideal by combinatorics"}};
constexpr NamedStep kLinear = {SolveLinearEquations, {"solve-linear-equations"}, kNeeded};
constexpr NamedStep kRoots = {
    SplitOnRoots, {"split-on-roots", "Make a cell of each factor of an equation in one variable"}};
constexpr NamedStep kUnitToOne = {
    SetUnitToOne, {"set-unit-to-one", "Use a grading to set a non-zero variable to 1"}};
constexpr NamedStep kSeparate = {
    SeparateVariables, {"separate-variables", "Decompose equations in disjoint variables apart"}};
constexpr NamedStep kDropUnused = {DropUnusedVariables, {"drop-unused-variables"}, kNeeded};
constexpr NamedStep kBasis = {PassToBasis, {"pass-to-basis"}, kNeeded};
constexpr NamedStep kAdopt = {AdoptBasis, {"adopt-basis"}, kNeeded};
constexpr NamedStep kSaturate = {SaturateByNonzero, {"saturate-by-nonzero"}, kNeeded};

// In both lists the cheapest come first. After each change the list starts again.
constexpr auto kStepsOnZeros = std::to_array<NamedStep>({
    kSymmetry,
    // Cells that need no more search.
    kHypersurface,
    kMonomials,
    {TakePoints, {"take-points", "Solve a dense system of dimension 0 by linear algebra"}},
    // Fewer variables, and smaller cells, from the equations as they stand.
    {UseFlow, {"use-flow"}, kNeeded},
    kLinear,
    kRoots,
    {EliminateVariable, {"eliminate-variable", "Solve ax + b for x, where a is not zero"}},
    {SplitOnFactor, {"split-on-factor"}, kNeeded},
    {SplitOnCoefficient, {"split-on-coefficient", "Split on a factor of such an a"}},
    kUnitToOne,
    kSeparate,
    kDropUnused,
    // A basis, after more cases if it is slow.
    {TryQuickBasis, {"try-quick-basis", "Prefer a quick basis to a split on a graded variable"}},
    {SplitOnTorus, {"split-on-torus", "Split on a variable that can be set to 1"}},
    {SplitOnSomeEquations,
     {"split-on-some-equations", "Split as the shortest equations of a slow cell do"}},
    {RaceEagerElimination,
     {"race-eager-elimination", "Race the steps below against more eliminations"}},
    kBasis,
    kAdopt,
    kSaturate,
    // One dimension at a time.
    {TakeLargestPrimes, {"take-largest-primes"}, kNeeded},
});

constexpr auto kStepsOnSchemes = std::to_array<NamedStep>({
    kSymmetry,
    // Cells that need no more search.
    kHypersurface,
    kMonomials,
    // Fewer variables, and smaller cells, from the equations as they stand.
    kLinear,
    {SubstituteVariable,
     {"substitute-variable", "Use an equation x = g to remove x from a scheme"}},
    kRoots,
    kUnitToOne,
    kSeparate,
    kDropUnused,
    // The base.
    {OrderVariables, {"order-variables", "Put the least used variables of a scheme first"}},
    {TakeCompleteIntersection,
     {"take-complete-intersection", "Race the basis of a scheme against its minimal primes"}},
    kBasis,
    kAdopt,
    kSaturate,
    // The torsion above it, and its primes.
    {RestrictTorsion, {"restrict-torsion"}, kNeeded},
    {SplitOnVariable, {"split-on-variable", "Split a scheme on a variable that divides zero"}},
    {TakeComponents, {"take-components"}, kNeeded},
});

// Takes the step, and records it before any that it has taken itself. Its work is without theirs.
Outcome TakeExplained(const NamedStep& step, Cell& cell, Turn& turn) {
  Progress made;
  Turn own = {turn.search, made, turn.context};
  uint64_t work = turn.context.spent();
  const Outcome outcome = step.take(cell, own);
  work = turn.context.spent() - work;
  if (outcome != Outcome::kDoesNotApply) {
    NoteTurn(step.route, true, work, turn.context);
    for (const Activity::Step& inner : made.steps) work -= inner.work;
    turn.progress.steps.push_back(
        {step.route.name, outcome == Outcome::kSettled ? Describe(made) : Describe(cell), work});
  }
  turn.progress.Append(std::move(made));
  return outcome;
}

}  // namespace

std::vector<Route> OptionalSteps() {
  std::vector<Route> routes;
  for (const std::span<const NamedStep> steps :
       {std::span<const NamedStep>(kStepsOnZeros), {kStepsOnSchemes}}) {
    for (const NamedStep& step : steps) {
      if (!step.is_needed && std::ranges::count(routes, step.route.name, &Route::name) == 0)
        routes.push_back(step.route);
    }
  }
  return routes;
}

Outcome TakeStep(Cell& cell, Turn& turn) {
  cell.Tidy();
  if (cell.is_empty) {
    if (turn.search.is_explained) turn.progress.steps.push_back({"tidy", "no primes"});
    return Outcome::kSettled;
  }
  const bool are_all_on = turn.context.options().without.empty();
  for (const NamedStep& step :
       cell.scheme ? std::span<const NamedStep>(kStepsOnSchemes) : kStepsOnZeros) {
    if (!are_all_on && !step.is_needed && !IsOn(step.route, turn.context)) continue;
    const Outcome outcome =
        turn.search.is_explained ? TakeExplained(step, cell, turn) : step.take(cell, turn);
    if (outcome == Outcome::kChanged || outcome == Outcome::kSettled) return outcome;
  }
  throw InternalError("no step applies to a cell");
}

void Advance(Cell cell, Turn& turn) {
  turn.context.Count("cells");
  if (turn.search.is_explained) turn.progress.steps.push_back({{}, Describe(cell)});
  const uint64_t end = turn.context.spent() + kWorkPerAdvance;
  while (TakeStep(cell, turn) != Outcome::kSettled) {
    if (turn.context.spent() >= end) return turn.progress.cells.push_back(std::move(cell));
  }
}

}  // namespace lasker::search
