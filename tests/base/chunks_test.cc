#include "base/chunks.h"

#include <gtest/gtest.h>

#include <memory>
#include <numeric>

#include "base/random.h"
#include "base/sorting.h"

namespace lasker {
namespace {

TEST(Chunks, CoverEachIndexOnce) {
  for (const size_t count : {0, 1, 7, 1000}) {
    for (const size_t wanted : {0, 1, 3, 5000}) {
      const Chunks chunks(count, wanted);
      EXPECT_LE(chunks.size(), Chunks::kMost);
      EXPECT_EQ(chunks.begin(0), 0);
      EXPECT_EQ(chunks.end(chunks.size() - 1), count);
      for (size_t i = 0; i < chunks.size() && count > 0; ++i)
        EXPECT_LT(chunks.begin(i), chunks.end(i));
    }
  }
}

TEST(Chunks, MapInOrderAndCountAllWork) {
  std::vector<int> items(3000);
  std::iota(items.begin(), items.end(), 0);
  std::vector<int> successors(items.size());
  std::iota(successors.begin(), successors.end(), 1);
  const auto successor = [](int item, Context& inner) {
    inner.Spend(2);
    return item + 1;
  };
  for (const int threads : {1, 2}) {
    Context context({.threads = threads});
    EXPECT_EQ(MapInChunks(items, context, successor), successors);
    EXPECT_EQ(context.spent(), 2 * items.size());
  }
}

TEST(Chunks, TestAndFreeEachItem) {
  Context context({.threads = 2});
  const auto shared = std::make_shared<int>();
  std::vector<std::shared_ptr<int>> items(5000, shared);
  const auto is_set = [](const std::shared_ptr<int>& item) { return item != nullptr; };
  EXPECT_TRUE(AllInChunks(items, context, is_set));
  for (const size_t place : {0, 2500, 4999}) {
    std::vector<std::shared_ptr<int>> copy = CopyInChunks(items, context);
    copy[place].reset();
    EXPECT_FALSE(AllInChunks(copy, context, is_set));
  }
  ClearInChunks(items, context);
  EXPECT_TRUE(items.empty());
  EXPECT_EQ(shared.use_count(), 1);
}

TEST(SortByKey, IsStableForNearAndFarKeys) {
  Random random(2);
  for (const size_t count : {0, 1, 300}) {
    for (const uint64_t values : {1, 5, 64, 65, 10000}) {
      std::vector<std::pair<int64_t, size_t>> items(count);
      for (size_t i = 0; i < count; ++i)
        items[i] = {static_cast<int64_t>(random.Below(values)) - 3, i};
      std::vector<std::pair<int64_t, size_t>> sorted = {{7, 7}};
      SortByKey(items, sorted, [](const auto& item) { return item.first; });
      std::sort(items.begin(), items.end());
      ASSERT_EQ(sorted, items);
    }
  }
}

TEST(Chunks, SortStably) {
  Random random(1);
  Context context({.threads = 2});
  const auto less = [](const auto& a, const auto& b) { return a.first < b.first; };
  for (const size_t count : {0, 1, 2, 9, 200, 3000}) {
    for (const uint64_t values : {1, 3, 10000}) {
      for (const size_t per_bucket : {1, 4, 256}) {
        std::vector<std::pair<uint64_t, size_t>> items(count);
        for (size_t i = 0; i < count; ++i) items[i] = {random.Below(values), i};
        auto expected = items;
        std::sort(expected.begin(), expected.end());
        SortInChunks(items, per_bucket, context, less);
        ASSERT_EQ(items, expected);
      }
    }
  }
}

}  // namespace
}  // namespace lasker
