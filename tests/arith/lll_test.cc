#include "arith/linalg/lll.h"

#include <gtest/gtest.h>

#include <cmath>

namespace lasker {
namespace {

TEST(Lll, FindsAPlantedRelationAndDropsTheRest) {
  Random random(1);
  Context context;
  constexpr size_t kItems = 5;
  LatticeBasis basis(kItems, std::vector<double>(kItems + 1));
  for (size_t i = 0; i < kItems; ++i) {
    basis[i][i] = 1;
    basis[i].back() = static_cast<double>(random.Below(1 << 28));
  }
  basis[4].back() = basis[0].back() + basis[2].back();
  ReduceLattice(basis, context);
  DropLongVectors(basis, 2, context);
  ASSERT_EQ(basis.size(), 1);
  const double sign = basis[0][0];
  EXPECT_EQ(std::abs(sign), 1);
  EXPECT_EQ(basis[0], (std::vector<double>{sign, 0, sign, 0, -sign, 0}));
}

TEST(Lll, KeepsAVectorOfExactlyTheLength) {
  Context context;
  LatticeBasis basis = {{3, 4, 0}, {0, 0, 6}};
  DropLongVectors(basis, 5, context);
  EXPECT_EQ(basis.size(), 1);
}

TEST(Lll, RefusesEntriesThatADoubleCannotHold) { EXPECT_THROW(ExactEntry(0x1p53), LimitError); }

}  // namespace
}  // namespace lasker
