// Parallel loops over items that are too small to be a task each.
#pragma once

#include <algorithm>
#include <atomic>
#include <iterator>
#include <vector>

#include "base/context.h"
#include "base/tuning.h"

namespace lasker {

// A cut of the indices below a count into consecutive ranges. It does not depend on the threads,
// so the counted work does not either.
class Chunks {
 public:
  static constexpr size_t kMost = 128;

  // As many as are `wanted`, if that can be.
  Chunks(size_t count, size_t wanted)
      : count_(count), size_(std::max<size_t>(1, std::min({wanted, count, kMost}))) {}

  size_t size() const { return size_; }
  size_t begin(size_t chunk) const { return count_ * chunk / size_; }
  size_t end(size_t chunk) const { return begin(chunk + 1); }

  // Calls `run(chunk, context)` for each. A single chunk costs no more than a call.
  template <typename Run>
  void ForEach(Context& context, const Run& run) const {
    if (size_ == 1) return run(0, context);
    context.ParallelFor(size_, run);
  }

  // Calls `run(index, context)` for each index.
  template <typename Run>
  void ForEachIndex(Context& context, const Run& run) const {
    ForEach(context, [&](size_t chunk, Context& inner) {
      for (size_t i = begin(chunk), last = end(chunk); i < last; ++i) run(i, inner);
    });
  }

  // The lists that `make(begin, end, context)` returns, one after the other.
  template <typename Make>
  auto Collect(Context& context, const Make& make) const {
    if (size_ == 1) return make(0, count_, context);
    auto parts = context.ParallelMap(
        size_, [&](size_t chunk, Context& inner) { return make(begin(chunk), end(chunk), inner); });
    decltype(make(0, 0, context)) all;
    size_t total = 0;
    for (const auto& part : parts) total += part.size();
    all.reserve(total);
    for (auto& part : parts) std::ranges::move(part, std::back_inserter(all));
    return all;
  }

 private:
  size_t count_;
  size_t size_;
};

// The values of `map(index, context)`, for the indices below a count.
template <typename Map>
auto MakeInChunks(size_t count, Context& context, const Map& map,
                  size_t per_chunk = tuning::kItemsPerChunk) {
  const auto make = [&](size_t begin, size_t end, Context& inner) {
    std::vector<decltype(map(begin, inner))> values;
    values.reserve(end - begin);
    for (size_t i = begin; i < end; ++i) values.push_back(map(i, inner));
    return values;
  };
  return Chunks(count, count / per_chunk).Collect(context, make);
}

// The values of `map(item, context)`.
template <typename Item, typename Map>
auto MapInChunks(const std::vector<Item>& items, Context& context, const Map& map,
                 size_t per_chunk = tuning::kItemsPerChunk) {
  const auto at = [&](size_t i, Context& inner) { return map(items[i], inner); };
  return MakeInChunks(items.size(), context, at, per_chunk);
}

template <typename Item>
std::vector<Item> CopyInChunks(const std::vector<Item>& items, Context& context) {
  return MapInChunks(items, context, [](const Item& item, Context&) { return item; });
}

// Leaves the list empty. Freeing many small blocks takes as long as making them.
template <typename Item>
void ClearInChunks(std::vector<Item>& items, Context& context,
                   size_t per_chunk = tuning::kItemsPerChunk) {
  if (items.size() >= 4 * per_chunk) {
    Chunks(items.size(), items.size() / per_chunk).ForEachIndex(context, [&](size_t i, Context&) {
      [[maybe_unused]] const Item freed = std::move(items[i]);
    });
  }
  items.clear();
}

// Whether `test(item)` holds for all. It is only some comparisons, and counts no work.
template <typename Item, typename Test>
bool AllInChunks(const std::vector<Item>& items, Context& context, const Test& test) {
  const Chunks chunks(items.size(), items.size() / (2 * tuning::kItemsPerChunk));
  std::atomic<bool> holds = true;
  chunks.ForEach(context, [&](size_t chunk, Context&) {
    const Item* const first = items.data();
    if (holds && !std::all_of(first + chunks.begin(chunk), first + chunks.end(chunk), test))
      holds = false;
  });
  return holds;
}

}  // namespace lasker
