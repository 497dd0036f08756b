// The step that takes the equations of a slow cell one at a time.
#include <algorithm>

#include "decomp/problem/tuning.h"
#include "decomp/search/zeros/steps.h"
#include "groebner/core/shape.h"

namespace lasker::search {
namespace {

// The minimal primes of as few of the shortest equations as have several. None, if there are none.
Primes FirstCases(const ZeroCell& cell, Context& context) {
  Polynomials equations = cell.Generators(context);
  std::ranges::stable_sort(equations, {}, &Polynomial::size);
  Search partial = {.goal = Search::Goal::kMinimalPrimes,
                    .input = {cell.ring(), {equations.front()}},
                    .nonzero = cell.nonzero,
                    .parameters = cell.parameters};
  for (size_t next = 1;
       next + 1 < equations.size() && equations[next].size() <= tuning::kTermsOfModerate; ++next) {
    partial.input.elements.push_back(equations[next]);
    Primes primes = FindPrimes(partial, context);
    if (primes.size() > 1) return primes;
  }
  return {};
}

}  // namespace

// Every prime of the cell contains one of those cases. A polynomial that is in all of them but one
// leaves only that one where it is not zero.
Outcome SplitOnSomeEquations(ZeroCell& cell, const Turn& turn) {
  if (turn.pace.stage != Pace::Stage::kPostponed || cell.equations.size() < 3) return kDoesNotApply;
  Context& context = turn.context;
  const Primes cases =
      context.WithBudget(tuning::kPatience, [&] { return FirstCases(cell, context); })
          .value_or(Primes());
  Polynomials elements;
  for (const Ideal& prime : cases) {
    for (const Polynomial& g : prime.basis()) elements.push_back(g.Primitive());
  }
  SortBySimplicity(elements);
  for (const Polynomial& f : elements) {
    Primes without = cases;
    std::erase_if(without, [&](const Ideal& prime) { return prime.Contains(f, context); });
    if (without.empty() || cell.IsNonzero(f) || std::ranges::count(cell.equations, Equation{f}) > 0)
      continue;
    Halves<ZeroCell> halves = Split(std::move(cell), f, context);
    if (without.size() == 1) {
      for (const Polynomial& g : without[0].basis()) halves.open.AddEquation(g, context);
    }
    return HandOn(std::move(halves));
  }
  return kDoesNotApply;
}

}  // namespace lasker::search
