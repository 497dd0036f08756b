#include "arith/linalg/null_space.h"

#include <gtest/gtest.h>

namespace lasker {
namespace {

TEST(NullSpace, IsNarrowedByEachEquationThatIsNew) {
  const FiniteField field(7);
  std::vector<std::vector<uint64_t>> rows = IdentityMatrix(3);
  KeepSolutions(field, rows, {1, 2, 3});
  EXPECT_EQ(rows, (std::vector<std::vector<uint64_t>>{{5, 1, 0}, {4, 0, 1}}));
  KeepSolutions(field, rows, {0, 0});
  EXPECT_EQ(rows.size(), 2);
  KeepSolutions(field, rows, {1, 1});
  EXPECT_EQ(rows, (std::vector<std::vector<uint64_t>>{{6, 6, 1}}));
}

TEST(NullSpace, OverTheIntegersKeepsEverySolution) {
  std::vector<std::vector<int64_t>> rows = {{1, 0}, {0, 1}};
  std::vector<__int128_t> values = {6, 10};
  const size_t kept = Concentrate(rows, values);
  ASSERT_LT(kept, 2);
  EXPECT_EQ(std::abs(6 * rows[kept][0] + 10 * rows[kept][1]), 2);
  EXPECT_EQ(6 * rows[1 - kept][0] + 10 * rows[1 - kept][1], 0);
  EXPECT_EQ(std::abs(rows[1 - kept][0]), 5);
}

}  // namespace
}  // namespace lasker
