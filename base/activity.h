// What a run is busy with, and what its user should be told. No result may depend on it.
#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <mutex>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lasker {

// Any thread may write and read these. With several at work, the last to write is shown.
struct Activity {
  static constexpr int64_t kNone = -1;

  void SetBasis(int64_t degree_in_hand, int64_t waiting_pairs) {
    degree.store(degree_in_hand, std::memory_order_relaxed);
    pairs.store(waiting_pairs, std::memory_order_relaxed);
  }

  // For a remark on how the result was reached, such as that a named algorithm fell back on
  // another. Repeats are dropped.
  void AddNotice(std::string notice) {
    const std::lock_guard lock(mutex_);
    notices_.insert(std::move(notice));
  }
  std::set<std::string> notices() const {
    const std::lock_guard lock(mutex_);
    return notices_;
  }

  // What Explanation prints. Names must be string literals.
  struct Step {
    std::string_view name;  // Empty at the start of a cell.
    std::string outcome;    // The cell as it then is, or what became of it.
    uint64_t work = 0;
  };
  struct Tally {
    uint64_t turns = 0;
    uint64_t wins = 0;
    uint64_t work = 0;  // That of the routes which it has called is included.
  };
  void AddSteps(const std::vector<Step>& more) {
    const std::lock_guard lock(mutex_);
    steps_.insert(steps_.end(), more.begin(), more.end());
  }
  void AddTurn(std::string_view route, bool has_won, uint64_t work) {
    const std::lock_guard lock(mutex_);
    Tally& tally = tallies_[route];
    tally = {tally.turns + 1, tally.wins + (has_won ? 1 : 0), tally.work + work};
  }
  std::vector<Step> steps() const {
    const std::lock_guard lock(mutex_);
    return steps_;
  }
  std::map<std::string_view, Tally> tallies() const {
    const std::lock_guard lock(mutex_);
    return tallies_;
  }

  // Of the Groebner basis in hand.
  std::atomic<int64_t> degree = kNone;
  std::atomic<int64_t> pairs = kNone;
  // The cells that a search has yet to settle.
  std::atomic<int64_t> open_cells = 0;

 private:
  // Recursive, since memory can run out inside AddNotice, and the report of that reads the notices.
  mutable std::recursive_mutex mutex_;
  std::set<std::string> notices_;
  std::vector<Step> steps_;
  std::map<std::string_view, Tally> tallies_;
};

}  // namespace lasker
