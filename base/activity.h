// What a run is busy with, for progress reports. No result may depend on it.
#pragma once

#include <atomic>
#include <cstdint>

namespace lasker {

// Any thread may write and read these. With several at work, the last to write is shown.
struct Activity {
  static constexpr int64_t kNone = -1;

  // Of the Groebner basis in hand.
  std::atomic<int64_t> degree = kNone;
  std::atomic<int64_t> pairs = kNone;
  // The cells that a search has yet to settle.
  std::atomic<int64_t> open_cells = 0;
};

}  // namespace lasker
