// This suite has the command's operator new.
#include <gtest/gtest.h>

#include <algorithm>
#include <mutex>
#include <thread>
#include <vector>

#include "base/random.h"

namespace lasker {
namespace {

using Block = std::vector<uint8_t>;

// Blocks that overlapped would overwrite each other.
bool IsIntact(const Block& block) {
  return block.empty() || (reinterpret_cast<uintptr_t>(block.data()) % 16 == 0 &&
                           std::ranges::count(block, block.front()) == std::ssize(block));
}

// Each thread frees the blocks of others, also of those that have ended.
TEST(SmallBlocks, PassBetweenThreads) {
  std::vector<Block> shelf(5000);
  std::mutex mutex;
  const auto churn = [&](uint64_t seed) {
    Random random(seed);
    for (int i = 0; i < 10000; ++i) {
      Block block(random.Below(300), static_cast<uint8_t>(random.Below(256)));
      {
        const std::lock_guard lock(mutex);
        block.swap(shelf[random.Below(shelf.size())]);
      }
      ASSERT_TRUE(IsIntact(block));
    }
  };
  for (uint64_t round = 0; round < 3; ++round) {
    std::vector<std::jthread> threads;
    for (uint64_t i = 0; i < 3; ++i) threads.emplace_back(churn, 3 * round + i);
  }
  EXPECT_TRUE(std::ranges::all_of(shelf, IsIntact));
}

// Pages that fall empty serve other sizes, and segments are added as they are needed.
TEST(SmallBlocks, ComeAndGoByThePage) {
  for (const size_t size : {16, 256, 257, 1, 48}) {
    std::vector<Block> blocks(20000);
    for (size_t i = 0; i < blocks.size(); ++i) blocks[i].assign(size, static_cast<uint8_t>(i));
    for (size_t i = 0; i < blocks.size(); ++i)
      ASSERT_EQ(blocks[i], Block(size, static_cast<uint8_t>(i)));
  }
}

}  // namespace
}  // namespace lasker
