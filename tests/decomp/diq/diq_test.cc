#include "decomp/methods/diq/diq.h"

#include <gtest/gtest.h>

#include "decomp/methods/diq/intermediate.h"
#include "ideal/operations.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

TEST(Diq, Decomposes) {
  ExpectKnownDecompositions(DecomposeDiq);
  ExpectAgreement(PrimaryAlgorithm::kDiq);
}

class DoubleQuotients : public testing::TestWithParam<uint64_t> {
 protected:
  Ideal Get(const char* text) const { return Span(ring_, text); }

  Ring ring_ = MakeRing(GetParam(), "xy");
  // Three lines, with a point embedded in the first.
  Ideal ideal_ = Get("x^2*(x-1)^2*(y-2), x*y*(x-1)^2*(y-2)");
  Context context_;
};

INSTANTIATE_TEST_SUITE_P(OverQAndModuloAPrime, DoubleQuotients, testing::Values(0, 32003));

TEST_P(DoubleQuotients, TellAssociatedPrimes) {
  for (const char* text : {"x", "x, y", "x*(y-2)"})
    EXPECT_TRUE(AreAssociated(ideal_, Get(text), context_)) << text;
  for (const char* text : {"y", "x, y-2", "x*y"})
    EXPECT_FALSE(AreAssociated(ideal_, Get(text), context_)) << text;
}

TEST_P(DoubleQuotients, GiveLocalComponents) {
  EXPECT_EQ(LocalComponent(ideal_, Get("x-1"), {1}, context_), Get("(x-1)^2"));
  const Ideal embedded = LocalComponent(ideal_, Get("x, y"), {}, context_);
  EXPECT_EQ(embedded.dimension(), 0);
  EXPECT_EQ(Intersect(embedded, Get("x*(x-1)^2*(y-2)"), context_), ideal_);
}

TEST_P(DoubleQuotients, GroupPrimesByIndependentSet) {
  std::vector<Ideal> radicals;
  std::vector<Ideal> parts;
  for (const PrimeGroup& group : DecomposeIntermediate(ideal_, context_)) {
    EXPECT_EQ(std::ssize(group.parameters), group.radical.dimension());
    radicals.push_back(group.radical);
    parts.push_back(group.part);
  }
  EXPECT_EQ(Sorted(radicals), Set(ring_, "x*(x-1) | y-2 | x, y"));
  EXPECT_EQ(Intersect(parts, context_), ideal_);
}

}  // namespace
}  // namespace lasker
