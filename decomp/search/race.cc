// The choice between a basis and eager elimination.
#include "decomp/search/bases.h"
#include "decomp/search/elimination.h"
#include "decomp/search/steps.h"
#include "modular/primes.h"

namespace lasker::search {
namespace {

// Set by bench/decomp:search.
constexpr uint64_t kFirstBudget = 500000;
// A cell with a longer step waits until all quicker cells are done.
constexpr uint64_t kPatience = 2000000;
// The terms that an eager elimination may add at first, and the root of the most that this grows
// by.
constexpr uint64_t kEagerGrowth = 3000;
constexpr uint64_t kMostLateness = 32;

// A cell on its way, a step at a time, so that running out of budget loses only the last step.
struct Runner {
  // False if the budget is used up before the cell is settled.
  bool Run(uint64_t budget, Turn& turn) {
    const uint64_t end = turn.context.spent() + budget;
    for (Outcome outcome = Outcome::kChanged; outcome != Outcome::kSettled;) {
      Cell next = cell;
      Progress more;
      Turn inner = {turn.search, more, turn.context};
      const uint64_t left = end - std::min(end, turn.context.spent());
      const auto step = turn.context.WithBudget(budget == Context::kUnlimited ? budget : left,
                                                [&] { return TakeStep(next, inner); });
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

// The longer a basis takes, the more terms the eliminations may add.
Cell Eager(Cell cell, uint64_t budget) {
  const uint64_t lateness =
      cell.equations_are_basis ? 1 : std::clamp<uint64_t>(budget / kPatience, 1, kMostLateness);
  cell.pace = Cell::Pace::kEager;
  cell.allowed_growth = kEagerGrowth * lateness * lateness;
  return cell;
}

bool CanEliminate(const Cell& cell, uint64_t budget, Context& context) {
  return BestElimination(Eager(cell, budget), context).has_value();
}

std::optional<Progress> TryEagerly(const Cell& cell, const Search& search, uint64_t budget,
                                   Context& context) {
  if (!CanEliminate(cell, budget, context)) return std::nullopt;
  return context.WithBudget(budget / 2,
                            [&] { return Explore(Eager(cell, budget), search, context); });
}

struct Forecast {
  bool favours_basis;
  uint64_t work;  // What the basis took, or the budget in which the eliminations ended.
};

// The same race modulo a prime, where a lost round costs far less.
Forecast RaceModuloPrime(const Cell& cell, Context& context) {
  const Polynomials equations = cell.Generators(context);
  Polynomials inputs = equations;
  inputs.insert(inputs.end(), cell.nonzero.begin(), cell.nonzero.end());
  const Ring ring =
      cell.ring().WithCharacteristic(PrimeSource(inputs, context.MakeRandom(Hash(inputs))).Next());
  const Search search = {
      .goal = Search::Goal::kMinimalPrimes,
      .input = {ring, In(equations, ring)},
      .nonzero = In(cell.nonzero, ring),
      .least_dimension = std::max(0, cell.least_dimension - cell.chart.RootDimension(0)),
      .parameters = cell.parameters};
  Cell image = Cell::Root(search, context);
  image.Tidy();
  for (uint64_t budget = kPatience;; budget *= 4) {
    const uint64_t start = context.spent();
    if (context.WithBudget(budget, [&] { return Ideal(search.input, context); }))
      return {true, context.spent() - start};
    if (image.is_empty) return {false, budget};
    if (TryEagerly(image, search, budget, context)) return {false, budget};
  }
}

Outcome FollowForecast(Cell& cell, Turn& turn) {
  const auto [favours_basis, work] = RaceModuloPrime(cell, turn.context);
  if (!favours_basis) {
    turn.progress.Append(Explore(Eager(cell, work), turn.search, turn.context));
    return Outcome::kSettled;
  }
  LiftBasis(cell, work, turn.context);
  cell.pace = Cell::Pace::kQuick;
  return Outcome::kChanged;
}

}  // namespace

// No rule tells which is faster, so the two race: the steps on bases until they split the cell or
// settle it, and eager elimination all the way.
Outcome RaceEagerElimination(Cell& cell, Turn& turn) {
  const bool is_quick = cell.pace == Cell::Pace::kQuick;
  if (cell.scheme || (!is_quick && cell.pace != Cell::Pace::kPostponed))
    return Outcome::kDoesNotApply;
  Context& context = turn.context;
  if (!is_quick && !cell.base && cell.ring().characteristic() == 0)
    return FollowForecast(cell, turn);
  // A search that was given its basis has no other cells to wait for.
  const bool is_alone =
      turn.search.basis && cell.base && cell.is_open && cell.chart.steps().empty();
  const bool may_wait = is_quick && !is_alone;
  Runner cautious = {cell};
  cautious.cell.pace = Cell::Pace::kCautious;
  const bool has_rival = CanEliminate(cell, may_wait ? kPatience : Context::kUnlimited, context);
  uint64_t budget = is_quick ? kFirstBudget : 4 * kPatience;
  if (!has_rival) budget = may_wait ? kPatience : Context::kUnlimited;
  for (; !may_wait || budget <= kPatience; budget *= is_alone && budget == kFirstBudget ? 64 : 4) {
    if (cautious.Run(budget, turn)) {
      turn.progress.Append(std::move(cautious.progress));
      return Outcome::kSettled;
    }
    if (!has_rival) continue;
    if (auto done = TryEagerly(cell, turn.search, budget, context)) {
      turn.progress.Append(std::move(*done));
      return Outcome::kSettled;
    }
  }
  cell.pace = Cell::Pace::kPostponed;
  turn.progress.cells.push_back(std::move(cell));
  return Outcome::kSettled;
}

}  // namespace lasker::search
