// The choice between a basis and eager elimination.
#include "base/race.h"

#include "decomp/routes.h"
#include "decomp/search/run/advance.h"
#include "decomp/search/zeros/bases.h"
#include "decomp/search/zeros/elimination.h"
#include "decomp/search/zeros/steps.h"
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
class Runner {
 public:
  explicit Runner(ZeroCell cell) : cell_(std::move(cell)) {
    cell_.pace = ZeroCell::Pace::kCautious;
  }

  // Until the cell is settled.
  Progress Run(Turn& turn) {
    // The context forgets a skipped proof when a budget runs out, and this keeps its result.
    if (!is_certified_) turn.context.MarkUncertified();
    for (Outcome outcome = Outcome::kChanged; outcome != Outcome::kSettled;) {
      ZeroCell next = cell_;
      Progress more;
      Turn inner = {turn.search, more, turn.context};
      outcome = TakeStep(next, inner);
      cell_ = std::move(next);
      progress_.Append(std::move(more));
      is_certified_ = turn.context.certified();
    }
    for (Cell& part : progress_.cells) std::get<ZeroCell>(part).pace = ZeroCell::Pace::kQuick;
    return std::move(progress_);
  }

 private:
  ZeroCell cell_;
  Progress progress_;
  bool is_certified_ = true;
};

// The longer a basis takes, the more terms the eliminations may add.
ZeroCell Eager(ZeroCell cell, uint64_t budget) {
  const uint64_t lateness =
      cell.equations_are_basis ? 1 : std::clamp<uint64_t>(budget / kPatience, 1, kMostLateness);
  cell.pace = ZeroCell::Pace::kEager;
  cell.allowed_growth = kEagerGrowth * lateness * lateness;
  return cell;
}

bool CanEliminate(const ZeroCell& cell, uint64_t budget, Context& context) {
  return BestElimination(Eager(cell, budget), context).has_value();
}

uint64_t ShareOfEager(const ZeroCell& cell, uint64_t budget, Context& context) {
  return CanEliminate(cell, budget, context) ? budget / 2 : 0;
}

struct Forecast {
  bool favours_basis;
  uint64_t work;  // What the basis took, or the budget in which the eliminations ended.
};

// The same race modulo a prime, where a lost round costs far less.
Forecast RaceModuloPrime(const ZeroCell& cell, Context& context) {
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
  ZeroCell image = ZeroCell::Root(search, context);
  image.Tidy();
  Race<Forecast> race(context);
  const auto by_basis = [&] {
    const uint64_t start = context.spent();
    const Ideal basis(search.input, context);
    return Forecast{true, context.spent() - start};
  };
  const auto eagerly = [&]() -> Turnout<Forecast> {
    if (!image.is_empty) Explore(Eager(image, race.budget()), search, context);
    return Forecast{false, race.budget()};
  };
  const auto share = [&](uint64_t budget) {
    return image.is_empty ? budget : ShareOfEager(image, budget, context);
  };
  return race.Enter(routes::kCellBasis, by_basis)
      .Enter(routes::kEagerElimination, eagerly, share)
      .Run(kPatience);
}

Outcome FollowForecast(ZeroCell& cell, Turn& turn) {
  const auto [favours_basis, work] = RaceModuloPrime(cell, turn.context);
  if (!favours_basis) {
    turn.progress.Append(Explore(Eager(cell, work), turn.search, turn.context));
    return Outcome::kSettled;
  }
  LiftBasis(cell, work, turn.context);
  cell.pace = ZeroCell::Pace::kQuick;
  return Outcome::kChanged;
}

}  // namespace

// No rule tells which is faster, so the two race: the steps on bases until they split the cell or
// settle it, and eager elimination all the way.
Outcome RaceEagerElimination(ZeroCell& cell, Turn& turn) {
  const bool is_quick = cell.pace == ZeroCell::Pace::kQuick;
  if (!is_quick && cell.pace != ZeroCell::Pace::kPostponed) return Outcome::kDoesNotApply;
  Context& context = turn.context;
  if (!is_quick && !cell.base && cell.ring().characteristic() == 0)
    return FollowForecast(cell, turn);
  // A search that was given its basis has no other cells to wait for.
  const bool is_alone =
      turn.search.basis && cell.base && cell.is_open && cell.chart.steps().empty();
  const bool may_wait = is_quick && !is_alone;
  const bool has_rival = CanEliminate(cell, may_wait ? kPatience : Context::kUnlimited, context);
  Runner cautious(cell);
  Race<Progress> race(context);
  const auto eagerly = [&]() -> Turnout<Progress> {
    return Explore(Eager(cell, race.budget()), turn.search, context);
  };
  race.Enter(routes::kCellBasis, [&] { return cautious.Run(turn); });
  if (has_rival) {
    race.Enter(routes::kEagerElimination, eagerly,
               [&](uint64_t budget) { return ShareOfEager(cell, budget, context); });
  }
  std::optional<Progress> done;
  if (may_wait) {
    done = race.RunUpTo(has_rival ? kFirstBudget : kPatience, kPatience);
  } else if (is_quick) {
    if (has_rival) done = race.RunUpTo(kFirstBudget, kFirstBudget);
    if (!done) done = race.Run(16 * kPatience);
  } else {
    done = race.Run(4 * kPatience);
  }
  if (done) {
    turn.progress.Append(std::move(*done));
    return Outcome::kSettled;
  }
  cell.pace = ZeroCell::Pace::kPostponed;
  turn.progress.cells.emplace_back(std::move(cell));
  return Outcome::kSettled;
}

}  // namespace lasker::search
