// What every long computation takes: seed, limits, cancellation, statistics and threads.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/error.h"
#include "base/random.h"

namespace lasker {

struct Activity;
class TaskBackend;

struct Options {
  uint64_t seed = 0;
  int threads = 1;
  bool verify = true;    // False lets modular methods skip their final proof.
  bool use_avx2 = true;  // False forces the portable kernels.
  bool keep_statistics = false;
  double time_limit = 0;             // Seconds; 0 is no limit.
  uint64_t memory_limit = 0;         // Bytes resident in the process; 0 is no limit.
  TaskBackend* backend = nullptr;    // Checkpoints or other processes; see base/tasks.h.
  bool explain = false;              // Keep a record for Explanation; see base/route.h.
  std::vector<std::string> without;  // The names of routes that are not to be taken.
};

struct Statistics {
  std::vector<std::pair<std::string, double>> seconds;  // By stage, nested stages left out.
  std::vector<std::pair<std::string, uint64_t>> counts;

  uint64_t count(const std::string& name) const;
};

// One Context belongs to one thread at a time; ParallelFor gives each task its own. Cancel,
// stage and statistics may be called from anywhere.
//
// Results must not depend on time or on the number of threads. So randomness comes from the seed
// and the input (MakeRandom), and alternatives are raced on counted work (base/race.h).
class Context {
 public:
  static constexpr uint64_t kUnlimited = uint64_t{1} << 62;

  explicit Context(const Options& options = {});

  const Options& options() const { return *options_; }

  // A stream fixed by the seed and `salt`, which is usually a hash of the input at hand.
  Random MakeRandom(uint64_t salt) const { return Random(HashCombine(options_->seed, salt)); }

  // Accounts for work, in units of about ten nanoseconds. Throws when the run is cancelled, a
  // limit is reached or a budget is used up. Every long loop calls it.
  void Spend(uint64_t work) {
    spent_ += work;
    if (spent_ >= next_check_) Check();
  }
  uint64_t spent() const { return spent_; }
  bool has_budget() const { return budget_end_ != kUnlimited; }

  // Runs `attempt`, and abandons it once it has spent `work`.
  template <typename Attempt>
  auto WithBudget(uint64_t work, const Attempt& attempt) -> std::optional<decltype(attempt())> {
    std::optional<decltype(attempt())> result;
    if (!RunWithBudget(work, [&] { result.emplace(attempt()); })) result.reset();
    return result;
  }

  // Runs `task` for each index below `count`, on as many threads as the options allow. May be
  // nested. The tasks' work counts as this context's.
  void ParallelFor(size_t count, const std::function<void(size_t, Context&)>& task);

  // The same, collecting results in index order.
  template <typename Task>
  auto ParallelMap(size_t count, const Task& task) {
    using Result = decltype(task(size_t{0}, *this));
    std::vector<std::optional<Result>> slots(count);
    ParallelFor(count, [&](size_t i, Context& inner) { slots[i].emplace(task(i, inner)); });
    std::vector<Result> results;
    results.reserve(count);
    for (auto& slot : slots) results.push_back(std::move(*slot));
    return results;
  }
  bool inside_task() const { return inside_task_; }

  // Makes the computation throw Interrupted soon. Safe in a signal handler.
  void Cancel() const;

  // A result is certified unless some step that led to it skipped its proof.
  void MarkUncertified() { certified_ = false; }
  bool certified() const { return certified_; }

  // Names must be string literals.
  void Count(const char* name, uint64_t amount = 1) const;
  Statistics statistics() const;
  const char* stage() const;   // The stage entered last, for progress reports.
  Activity& activity() const;  // More for them; see base/activity.h.

  // Charges the time until its destruction to a named stage.
  class Stage {
   public:
    Stage(Context& context, const char* name);
    ~Stage();
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;

   private:
    Context& context_;
    const char* outer_;
  };

 private:
  struct Shared;

  void Check();
  bool RunWithBudget(uint64_t work, const std::function<void()>& attempt);
  void SwitchStage(const char* name);

  std::shared_ptr<Shared> shared_;
  const Options* options_;
  uint64_t spent_ = 0;
  uint64_t next_check_ = 0;
  uint64_t budget_end_ = kUnlimited;
  bool certified_ = true;
  bool inside_task_ = false;
  const char* stage_ = nullptr;
  double stage_start_ = 0;
};

}  // namespace lasker
