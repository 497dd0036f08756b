#include "groebner/core/weights.h"

#include <gtest/gtest.h>

#include "tests/support/polynomials.h"

namespace lasker {
namespace {

TEST(PositiveWeights, MakeHomogeneous) {
  const Ring ring = MakeRing(0, "wxyz");
  const Weights weights = PositiveWeights(ParseList(ring, "x^3-y^2, w*x-z^3"), 4).value();
  EXPECT_EQ(3 * weights[1], 2 * weights[2]);
  EXPECT_EQ(weights[0] + weights[1], 3 * weights[3]);
  for (const int64_t weight : weights) EXPECT_GT(weight, 0);
  EXPECT_FALSE(PositiveWeights(ParseList(ring, "x*y-1"), 4));
}

}  // namespace
}  // namespace lasker
