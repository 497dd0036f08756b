// What a run is busy with, and what its user should be told. No result may depend on it.
#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <set>
#include <string>
#include <utility>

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

  // Of the Groebner basis in hand.
  std::atomic<int64_t> degree = kNone;
  std::atomic<int64_t> pairs = kNone;
  // The cells that a search has yet to settle.
  std::atomic<int64_t> open_cells = 0;

 private:
  // Recursive, since memory can run out inside AddNotice, and the report of that reads the notices.
  mutable std::recursive_mutex mutex_;
  std::set<std::string> notices_;
};

}  // namespace lasker
