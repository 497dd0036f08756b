#include "decomp/methods/sy/sy.h"

#include <gtest/gtest.h>

#include "ideal/operations.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

TEST(Sy, Decomposes) {
  ExpectKnownDecompositions(DecomposeSy);
  ExpectAgreement(PrimaryAlgorithm::kSy);
}

TEST(Sy, PseudoPrimaryPartsHaveOneMinimalPrime) {
  const Ring ring = MakeRing(0, "xy");
  Context context;
  // One point is embedded in a single line, and one where the lines cross.
  const Ideal ideal = Intersect(Spans(ring, "x | y | x^2, y-1 | x^2, y^2"), context);
  auto [parts, remainder] = DecomposePseudoPrimary(ideal, Spans(ring, "x | y"), context);
  EXPECT_EQ(parts, Spans(ring, "x^2, x*(y-1) | y"));
  EXPECT_EQ(remainder.dimension(), 0);
  parts.push_back(remainder);
  EXPECT_EQ(Intersect(parts, context), ideal);
}

}  // namespace
}  // namespace lasker
