#include "decomp/search/run/advance.h"

#include <algorithm>

#include "decomp/problem/tuning.h"
#include "decomp/search/run/describe.h"
#include "decomp/search/schemes/steps.h"
#include "decomp/search/zeros/steps.h"

namespace lasker::search {
namespace {

auto StepsOf(const ZeroCell& /*cell*/) { return StepsOnZeros(); }
auto StepsOf(const SchemeCell& /*cell*/) { return StepsOnSchemes(); }

// Records a step before any that it has taken itself. Its work is without theirs.
void Explain(const Route& step, uint64_t work, Progress& made, const Context& context) {
  NoteTurn(step, true, work, context);
  for (const Activity::Step& inner : made.steps) work -= inner.work;
  made.steps.insert(made.steps.begin(), {step.name, Describe(made), work});
}

template <typename Kind>
Progress FirstStep(Kind& cell, const Turn& turn) {
  Context& context = turn.context;
  cell.Tidy();
  if (cell.is_empty)
    return turn.search.is_explained ? Progress{.steps = {{"tidy", "no primes"}}} : NoPrimes();
  const bool are_all_on = context.options().without.empty();
  for (const NamedStep<Kind>& step : StepsOf(cell)) {
    if (!are_all_on && !step.is_needed && !IsOn(step.route, context)) continue;
    const uint64_t start = context.spent();
    Outcome made = step.take(cell, turn);
    if (!made) continue;
    if (made->is_tidied) {
      cell = std::get<Kind>(std::move(made->cells.front().cell));
      continue;
    }
    if (turn.search.is_explained) Explain(step.route, context.spent() - start, *made, context);
    return std::move(*made);
  }
  throw InternalError("no step applies to a cell");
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

Progress TakeStep(OpenCell open, const Search& search, Context& context) {
  const Turn turn = {search, context, open.pace};
  Progress made = std::visit([&](auto& cell) { return FirstStep(cell, turn); }, open.cell);
  if (open.pace.is_racing()) {
    for (OpenCell& part : made.cells) part.pace = open.pace;
  }
  return made;
}

Progress Advance(OpenCell open, const Search& search, Context& context) {
  context.Count("cells");
  Progress all;
  if (search.is_explained) all.steps.push_back({{}, Describe(open.cell)});
  const uint64_t end = context.spent() + tuning::kWorkPerAdvance;
  all.cells.push_back(std::move(open));
  do {
    OpenCell next = std::move(all.cells.back());
    all.cells.clear();
    all.Append(TakeStep(std::move(next), search, context));
  } while (all.cells.size() == 1 && context.spent() < end &&
           all.cells.back().pace.stage != Pace::Stage::kPostponed);
  return all;
}

}  // namespace lasker::search
