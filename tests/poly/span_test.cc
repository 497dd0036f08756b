#include "poly/span.h"

#include <gtest/gtest.h>

#include "tests/support/polynomials.h"

namespace lasker {
namespace {

TEST(LinearSpan, TakesConstantMultiplesOnly) {
  Context context;
  const Ring ring = MakeRing(0, "xy");
  LinearSpan span;
  EXPECT_TRUE(span.Add(Parse(ring, "2*x+y"), context));
  EXPECT_TRUE(span.Add(Parse(ring, "x+1"), context));
  EXPECT_FALSE(span.Add(Parse(ring, "y-2"), context));
  EXPECT_EQ(span.Remainder(Parse(ring, "x^2+x+y"), context), Parse(ring, "x^2+1"));
  EXPECT_EQ(span.Basis().size(), 2);
}

TEST(LinearSpan, FindsTheKernelOfAMap) {
  Context context;
  const Ring ring = MakeRing(5, "abx");
  LinearSpan span;
  EXPECT_FALSE(span.AddImage(Parse(ring, "2*x+2"), Parse(ring, "a"), context));
  EXPECT_EQ(span.AddImage(Parse(ring, "x+1"), Parse(ring, "b"), context), Parse(ring, "b+2*a"));
}

}  // namespace
}  // namespace lasker
