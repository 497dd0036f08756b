#include "decomp/methods/gtz/gtz.h"

#include <gtest/gtest.h>

#include "ideal/operations.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

TEST(Gtz, Decomposes) {
  ExpectKnownDecompositions(DecomposeGtz);
  ExpectAgreement(PrimaryAlgorithm::kGtz);
}

TEST(Gtz, CountsItsRedundantComponents) {
  Context context({.keep_statistics = true});
  EXPECT_EQ(DecomposeGtz(Span(MakeRing(0, "xyz"), "x^2*y*z*(z-x*y), y*z*(x*z-1)"), context).size(),
            3);
  EXPECT_GT(context.statistics().count("redundant components"), 0);
}

TEST(Gtz, HullKeepsAllLargestComponents) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  EXPECT_EQ(HullGtz(Span(ring, "x^3*y, x^2*y*z"), context), Span(ring, "x^2*y"));
  ExpectAgreement(HullAlgorithm::kGtz);
}

TEST(Gtz, ExtractionLosesNothing) {
  const Ring ring = MakeRing(0, "xyz");
  const Ideal ideal = Span(ring, "x^3*y, x^2*y*(z-1)^2");
  Context context;
  Extraction extraction = Extract(ideal, {1, 2}, context);
  EXPECT_EQ(extraction.contraction, Span(ring, "x^2"));
  extraction.remainders.push_back(extraction.contraction);
  EXPECT_EQ(Intersect(extraction.remainders, context), ideal);
}

}  // namespace
}  // namespace lasker
