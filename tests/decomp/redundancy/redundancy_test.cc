#include <gtest/gtest.h>

#include "decomp/redundancy/collector.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

class Redundancy : public testing::Test {
 protected:
  Ideal Get(const char* text) const { return Span(ring_, text); }

  Ring ring_ = MakeRing(0, "xy");
  Context context_;
};

TEST_F(Redundancy, CollectorDropsWhatLaterComponentsMakeRedundant) {
  Collector collector(Get("x^2, x*y"));
  collector.Add({Get("x, y-1"), Get("x, y-1")}, context_);
  collector.Add({Get("x"), Get("x")}, context_);
  EXPECT_TRUE(collector.IsRedundant(Get("x, y^2"), context_));
  EXPECT_FALSE(collector.IsRedundant(Get("x^2, y"), context_));
  EXPECT_FALSE(collector.is_complete());
  collector.Add({Get("x^2, y"), Get("x, y")}, context_);
  ASSERT_TRUE(collector.is_complete());
  EXPECT_EQ(PrimesOf(collector.Finish(context_)), Set(ring_, "x | x, y"));
}

TEST_F(Redundancy, CollectorMergesComponentsOfOnePrime) {
  Collector collector(Get("x^2, x*y, y^2"));
  for (const char* text : {"x^2, y", "x, y^2"}) collector.Add({Get(text), Get("x, y")}, context_);
  const std::vector<PrimaryComponent> components = collector.Finish(context_);
  ASSERT_EQ(components.size(), 1);
  EXPECT_EQ(components[0].primary, Get("x^2, x*y, y^2"));
}

TEST_F(Redundancy, IsNeededLooksAtThePrimesInside) {
  const auto is_needed = [&](const char* text) {
    return IsNeeded({{Get("x"), Get("x")}, {Get("y"), Get("y")}, {Get(text), Get("x, y")}}, 2,
                    Ideal::Unit(ring_), context_);
  };
  EXPECT_TRUE(is_needed("x^2, y^2"));
  EXPECT_FALSE(is_needed("x^2, x*y, y^2"));
}

TEST_F(Redundancy, TakeLargestRemovesIt) {
  std::vector<Ideal> ideals = Spans(ring_, "x, y | x | x-1, y");
  EXPECT_EQ(TakeLargest(ideals), Get("x"));
  EXPECT_EQ(Sorted(ideals), Set(ring_, "x, y | x-1, y"));
}

TEST_F(Redundancy, SplittingPowerIsTheLeast) {
  const Polynomial y = Parse(ring_, "y");
  EXPECT_EQ(SplittingPower(Get("x^2, x*y^3"), Get("x"), y, context_), Pow(y, 3));
  EXPECT_EQ(SplittingPower(Get("x"), Get("x"), y, context_), Polynomial(ring_, 1));
}

}  // namespace
}  // namespace lasker
