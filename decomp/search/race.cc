// The choice between a basis and eager elimination.
#include "decomp/search/elimination.h"
#include "decomp/search/steps.h"

namespace lasker::search {
namespace {

// Set by bench/decomp:search.
constexpr uint64_t kFirstBudget = 500000;
// A cell with a longer step waits until all quicker cells are done.
constexpr uint64_t kPatience = 2000000;

// A cell on its way, a step at a time, so that running out of budget loses only the last step.
struct Runner {
  // False if the budget is used up before the cell is settled.
  bool Run(uint64_t budget, Turn& turn) {
    for (Outcome outcome = Outcome::kChanged; outcome != Outcome::kSettled;) {
      Cell next = cell;
      Progress more;
      Turn inner = {turn.search, more, turn.context};
      const auto step = turn.context.WithBudget(budget, [&] { return TakeStep(next, inner); });
      if (!step) return false;
      outcome = *step;
      cell = std::move(next);
      progress.Append(std::move(more));
    }
    for (Cell& part : progress.cells) part.pace = Cell::Pace::kQuick;
    return true;
  }

  Cell cell;
  Progress progress;
};

}  // namespace

// No rule tells which is faster, so the two race: the steps on bases until they split the cell or
// settle it, and eager elimination all the way.
Outcome RaceEagerElimination(Cell& cell, Turn& turn) {
  const bool has_waited = cell.pace == Cell::Pace::kPostponed;
  if (cell.scheme || (cell.pace != Cell::Pace::kQuick && !has_waited))
    return Outcome::kDoesNotApply;
  Context& context = turn.context;
  Runner cautious = {cell};
  cautious.cell.pace = Cell::Pace::kCautious;
  Cell eager = cell;
  eager.pace = Cell::Pace::kEager;
  const bool has_rival = BestElimination(eager, context).has_value();
  uint64_t budget = has_waited ? 4 * kPatience : kFirstBudget;
  if (!has_rival) budget = has_waited ? Context::kUnlimited : kPatience;
  for (; has_waited || budget <= kPatience; budget *= 4) {
    if (cautious.Run(budget, turn)) {
      turn.progress.Append(std::move(cautious.progress));
      return Outcome::kSettled;
    }
    if (!has_rival) continue;
    if (auto done =
            context.WithBudget(budget / 2, [&] { return Explore(eager, turn.search, context); })) {
      turn.progress.Append(std::move(*done));
      return Outcome::kSettled;
    }
  }
  cell.pace = Cell::Pace::kPostponed;
  turn.progress.cells.push_back(std::move(cell));
  return Outcome::kSettled;
}

}  // namespace lasker::search
