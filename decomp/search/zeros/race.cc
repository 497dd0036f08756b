// The choice between a basis and eager elimination.
#include "base/race.h"

#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/search/run/advance.h"
#include "decomp/search/zeros/bases.h"
#include "decomp/search/zeros/elimination.h"
#include "decomp/search/zeros/steps.h"
#include "modular/primes.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

using Stage = Pace::Stage;

// A cell on its way, a step at a time, so that running out of budget loses only the last step.
class Runner {
 public:
  explicit Runner(const ZeroCell& cell) : open_{cell, {Stage::kCautious}} {}

  // Until the cell is split or settled.
  Progress Run(const Turn& turn) {
    // The context forgets a skipped proof when a budget runs out, and this keeps its result.
    if (!is_certified_) turn.context.MarkUncertified();
    for (bool goes_on = true; goes_on;) {
      Progress more = TakeStep(open_, turn.search, turn.context);
      goes_on = more.cells.size() == 1;
      if (goes_on) open_ = std::move(std::exchange(more.cells, {}).front());
      progress_.Append(std::move(more));
      is_certified_ = turn.context.certified();
    }
    for (OpenCell& part : progress_.cells) part.pace = {};
    return std::move(progress_);
  }

 private:
  OpenCell open_;
  Progress progress_;
  bool is_certified_ = true;
};

// The longer a basis takes, the more terms the eliminations may add.
Pace Eager(const ZeroCell& cell, uint64_t budget) {
  const uint64_t lateness =
      cell.equations_are_basis
          ? 1
          : std::clamp<uint64_t>(budget / tuning::kPatience, 1, tuning::kMostLateness);
  return {Stage::kEager, tuning::kEagerGrowth * lateness * lateness};
}

Progress ExploreEagerly(const ZeroCell& cell, uint64_t budget, const Search& search,
                        Context& context) {
  return Explore({cell, Eager(cell, budget)}, search, context);
}

bool CanEliminate(const ZeroCell& cell, uint64_t budget, Context& context) {
  return BestElimination(cell, Eager(cell, budget), context).has_value();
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
  Polynomials inputs = Joined({equations, cell.nonzero});
  const Ring ring = ModuloRandomPrime(cell.ring(), inputs, context);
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
    if (!image.is_empty) ExploreEagerly(image, race.budget(), search, context);
    return Forecast{false, race.budget()};
  };
  const auto share = [&](uint64_t budget) {
    return image.is_empty ? budget : ShareOfEager(image, budget, context);
  };
  return race.Enter(routes::kCellBasis, by_basis)
      .Enter(routes::kEagerElimination, eagerly, share)
      .Run(tuning::kPatience);
}

Outcome FollowForecast(ZeroCell& cell, const Turn& turn) {
  const auto [favours_basis, work] = RaceModuloPrime(cell, turn.context);
  if (!favours_basis) return ExploreEagerly(cell, work, turn.search, turn.context);
  LiftBasis(cell, work, turn.context);
  return Changed(cell);
}

}  // namespace

// No rule tells which is faster, so the two race: the steps on bases until they split the cell or
// settle it, and eager elimination all the way.
Outcome RaceEagerElimination(ZeroCell& cell, const Turn& turn) {
  if (turn.pace.is_racing()) return kDoesNotApply;
  const bool is_quick = turn.pace.stage == Stage::kQuick;
  Context& context = turn.context;
  if (!is_quick && !cell.base && cell.ring().characteristic() == 0)
    return FollowForecast(cell, turn);
  // A search that was given its basis has no other cells to wait for.
  const bool is_alone =
      turn.search.basis && cell.base && cell.is_open && cell.chart.steps().empty();
  const bool may_wait = is_quick && !is_alone;
  const bool has_rival =
      CanEliminate(cell, may_wait ? tuning::kPatience : Context::kUnlimited, context);
  Runner cautious(cell);
  Race<Progress> race(context);
  const auto eagerly = [&]() -> Turnout<Progress> {
    return ExploreEagerly(cell, race.budget(), turn.search, context);
  };
  race.Enter(routes::kCellBasis, [&] { return cautious.Run(turn); });
  if (has_rival) {
    race.Enter(routes::kEagerElimination, eagerly,
               [&](uint64_t budget) { return ShareOfEager(cell, budget, context); });
  }
  std::optional<Progress> done;
  if (may_wait) {
    done = race.RunUpTo(has_rival ? tuning::kTurn / 2 : tuning::kPatience, tuning::kPatience);
  } else if (is_quick) {
    if (has_rival) done = race.RunUpTo(tuning::kTurn / 2, tuning::kTurn / 2);
    if (!done) done = race.Run(16 * tuning::kPatience);
  } else {
    done = race.Run(4 * tuning::kPatience);
  }
  if (done) return done;
  Progress later = Changed(cell);
  later.cells.front().pace = {Stage::kPostponed};
  return later;
}

}  // namespace lasker::search
