// Choosing among routes by trying them: competitive computation (Kawazoe and Noro 2011, 4.3), on
// counted work so that it is repeatable.
#pragma once

#include <functional>
#include <optional>
#include <type_traits>
#include <vector>

#include "base/route.h"

namespace lasker {

// One turn of a route that the caller can do without. Nothing, if it is off or needs more work.
template <typename Attempt>
auto Try(const Route& route, uint64_t work, Context& context, const Attempt& attempt)
    -> std::optional<decltype(attempt())> {
  if (!IsOn(route, context)) return std::nullopt;
  const uint64_t start = context.spent();
  auto result = context.WithBudget(work, attempt);
  NoteTurn(route, result.has_value(), context.spent() - start, context);
  return result;
}

// How a turn ends for a route that may find nothing: it `passes` and has another turn in the next
// round, or it `withdraws` for good.
enum class Miss { kPasses, kWithdraws };
template <typename Result>
struct Turnout {
  Turnout(Result found) : result(std::move(found)) {}  // NOLINT(google-explicit-constructor)
  Turnout(Miss how) : miss(how) {}                     // NOLINT(google-explicit-constructor)

  std::optional<Result> result;
  Miss miss = Miss::kPasses;
};

// The work that a route gets, from the budget of the round. With 0 it sits that round out.
using Share = std::function<uint64_t(uint64_t budget)>;
inline Share Times(uint64_t factor) {
  return [factor](uint64_t budget) { return factor * budget; };
}
inline Share Part(uint64_t parts) {
  return [parts](uint64_t budget) { return budget / parts; };
}

// The part of a Race that does not depend on the result.
class Rounds {
 public:
  // The budget of the round in hand, or of the last one.
  uint64_t budget() const { return budget_; }

 protected:
  enum class Standing { kWon, kStays, kWithdrawn };
  struct Entry {
    const Route* route;
    Share share;
    std::function<Standing()> run;
    bool is_sure;  // Given enough work, it wins.
  };

  Rounds(Context& context, uint64_t growth) : context_(context), growth_(growth) {}

  void Add(Entry entry) { entries_.push_back(std::move(entry)); }
  // Whether a route has won.
  bool Hold(uint64_t first_budget, uint64_t last_budget);

 private:
  void DropRoutesThatAreOff();
  Standing GiveTurn(const Entry& entry, uint64_t work);

  Context& context_;
  uint64_t growth_;
  uint64_t budget_ = 0;
  std::vector<Entry> entries_;
};

// Gives each route a turn, in the order of entry, under a budget that grows from round to round.
// So the total work is within a constant factor of the best route's. A route that runs out of work
// is unwound, and goes on where it stopped if it keeps its state outside its function.
template <typename Result>
class Race : public Rounds {
 public:
  explicit Race(Context& context, uint64_t growth = 4) : Rounds(context, growth) {}
  Race(const Race&) = delete;
  Race& operator=(const Race&) = delete;

  // `run()` returns the result. If it returns a Turnout instead, it is not sure to win, and need
  // not even end. One route must be sure. If all that are sure are off, the first runs all the
  // same.
  template <typename Function>
  Race& Enter(const Route& route, Function run, Share share = Times(1)) {
    constexpr bool kIsSure = !std::is_same_v<decltype(run()), Turnout<Result>>;
    const auto turn = [this, run] {
      Turnout<Result> turnout = run();
      result_ = std::move(turnout.result);
      if (result_) return Standing::kWon;
      return turnout.miss == Miss::kPasses ? Standing::kStays : Standing::kWithdrawn;
    };
    Add({&route, std::move(share), turn, kIsSure});
    return *this;
  }

  // A route that is left alone runs without a budget.
  Result Run(uint64_t first_budget) { return *RunUpTo(first_budget, Context::kUnlimited); }

  // Nothing, if no route wins a round whose budget is at most the last. The race may be run again.
  std::optional<Result> RunUpTo(uint64_t first_budget, uint64_t last_budget) {
    return Hold(first_budget, last_budget) ? std::move(result_) : std::nullopt;
  }

 private:
  std::optional<Result> result_;
};

// The usual race: a favourite, and a rival that gets a third of its work.
template <typename Favourite, typename Rival>
auto FasterOf(const Route& favourite, const Favourite& by_favourite, const Route& rival,
              const Rival& by_rival, uint64_t first_budget, Context& context) {
  return Race<decltype(by_favourite())>(context)
      .Enter(favourite, std::cref(by_favourite))
      .Enter(rival, std::cref(by_rival), Part(3))
      .Run(first_budget);
}

}  // namespace lasker
