#include "base/chunks.h"

#include <gtest/gtest.h>

#include <numeric>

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

}  // namespace
}  // namespace lasker
