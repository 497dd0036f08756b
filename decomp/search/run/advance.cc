#include "decomp/search/run/advance.h"

#include <algorithm>

#include "decomp/search/run/describe.h"
#include "decomp/search/schemes/steps.h"
#include "decomp/search/zeros/steps.h"

namespace lasker::search {
namespace {

// A checkpoint saves a cell only between tasks.
constexpr uint64_t kWorkPerAdvance = 100000000;

auto StepsOf(const ZeroCell& /*cell*/) { return StepsOnZeros(); }
auto StepsOf(const SchemeCell& /*cell*/) { return StepsOnSchemes(); }

// Takes the step, and records it before any that it has taken itself. Its work is without theirs.
template <typename Kind>
Outcome TakeExplained(const NamedStep<Kind>& step, Kind& cell, Turn& turn) {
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
  const auto add = [&](const auto& step) {
    if (!step.is_needed && std::ranges::count(routes, step.route.name, &Route::name) == 0)
      routes.push_back(step.route);
  };
  std::ranges::for_each(StepsOnZeros(), add);
  std::ranges::for_each(StepsOnSchemes(), add);
  return routes;
}

template <typename Kind>
Outcome TakeStep(Kind& cell, Turn& turn) {
  cell.Tidy();
  if (cell.is_empty) {
    if (turn.search.is_explained) turn.progress.steps.push_back({"tidy", "no primes"});
    return Outcome::kSettled;
  }
  const bool are_all_on = turn.context.options().without.empty();
  for (const NamedStep<Kind>& step : StepsOf(cell)) {
    if (!are_all_on && !step.is_needed && !IsOn(step.route, turn.context)) continue;
    const Outcome outcome =
        turn.search.is_explained ? TakeExplained(step, cell, turn) : step.take(cell, turn);
    if (outcome == Outcome::kChanged || outcome == Outcome::kSettled) return outcome;
  }
  throw InternalError("no step applies to a cell");
}

template Outcome TakeStep(ZeroCell&, Turn&);
template Outcome TakeStep(SchemeCell&, Turn&);

void Advance(Cell cell, Turn& turn) {
  turn.context.Count("cells");
  const auto describe = [](const auto& kind) { return Describe(kind); };
  if (turn.search.is_explained) turn.progress.steps.push_back({{}, std::visit(describe, cell)});
  const uint64_t end = turn.context.spent() + kWorkPerAdvance;
  while (std::visit([&](auto& kind) { return TakeStep(kind, turn); }, cell) != Outcome::kSettled) {
    if (turn.context.spent() >= end) return turn.progress.cells.push_back(std::move(cell));
  }
}

}  // namespace lasker::search
