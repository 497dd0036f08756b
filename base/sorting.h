// Sorting by counting, and on threads.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "base/chunks.h"

namespace lasker {

// A stable sort into `sorted`, by counting if the integers that `key` gives lie close together.
template <typename Item, typename Key>
void SortByKey(const std::vector<Item>& items, std::vector<Item>& sorted, const Key& key) {
  constexpr int64_t kMostCounted = 64;
  sorted = items;
  if (std::ranges::is_sorted(items, {}, key)) return;
  const auto [first, last] = std::ranges::minmax_element(items, {}, key);
  const int64_t least = key(*first);
  if (key(*last) - least >= kMostCounted) {
    std::ranges::stable_sort(sorted, {}, key);
    return;
  }
  std::array<size_t, kMostCounted> places = {};
  for (const Item& item : items) ++places[key(item) - least];
  std::exclusive_scan(places.begin(), places.end(), places.begin(), size_t{0});
  for (const Item& item : items) sorted[places[key(item) - least]++] = item;
}

// A stable sort by samples: they cut the items into buckets of about `per_bucket`, and threads fill
// and sort these. `less` must be safe to call from any thread.
template <typename Item, typename Less>
void SortInChunks(std::vector<Item>& items, size_t per_bucket, Context& context, const Less& less) {
  constexpr size_t kSamplesPerBucket = 4;
  const Chunks chunks(items.size(), items.size() / per_bucket);
  if (chunks.size() == 1) return std::stable_sort(items.begin(), items.end(), less);
  // Equal items go by their places, so that they can be spread over several buckets.
  const auto precedes = [&](size_t a, size_t b) {
    return a < b ? !less(items[b], items[a]) : less(items[a], items[b]);
  };
  std::vector<size_t> samples(kSamplesPerBucket * chunks.size());
  for (size_t i = 0; i < samples.size(); ++i) samples[i] = i * items.size() / samples.size();
  std::ranges::sort(samples, precedes);
  std::vector<size_t> bounds;
  for (size_t i = 1; i < chunks.size(); ++i) bounds.push_back(samples[i * kSamplesPerBucket]);

  std::vector<uint8_t> buckets(items.size());
  chunks.ForEachIndex(context, [&](size_t i, Context&) {
    buckets[i] = std::ranges::lower_bound(bounds, i, precedes) - bounds.begin();
  });
  std::vector<size_t> ends(chunks.size());
  for (const uint8_t bucket : buckets) ++ends[bucket];
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), size_t{0});
  std::vector<size_t> order(items.size());
  for (size_t i = 0; i < items.size(); ++i) order[ends[buckets[i]]++] = i;
  chunks.ForEach(context, [&](size_t bucket, Context&) {
    std::sort(order.data() + (bucket == 0 ? 0 : ends[bucket - 1]), order.data() + ends[bucket],
              precedes);
  });
  std::vector<Item> sorted;
  sorted.reserve(items.size());
  for (const size_t i : order) sorted.push_back(std::move(items[i]));
  items = std::move(sorted);
}

}  // namespace lasker
