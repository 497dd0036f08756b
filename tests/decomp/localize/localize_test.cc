#include "decomp/localize/localize.h"

#include <gtest/gtest.h>

#include "decomp/localize/exponents.h"
#include "decomp/localize/multiplicity.h"
#include "decomp/localize/thickening.h"
#include "ideal/operations.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

class Localize : public testing::Test {
 protected:
  Ideal Get(const char* text) const { return Span(ring_, text); }

  Ring ring_ = MakeRing(0, "xyz");
  Context context_;
  // A double plane, a triple curve, and a point embedded in the plane.
  std::vector<Ideal> primaries_ = Spans(ring_, "x^2 | y-z^2, (x-1)^3 | x^3, y-1, z");
  Primes minimal_ = Spans(ring_, "x | y-z^2, x-1");
  Ideal ideal_ = Intersect(primaries_, context_);
};

TEST_F(Localize, ContractionKeepsWhatDominatesTheParameters) {
  EXPECT_EQ(ContractFrom(ideal_, {1, 2}, context_), primaries_[0]);
  EXPECT_EQ(ContractFrom(ideal_, {2}, context_), Intersect(primaries_[0], primaries_[1], context_));
  EXPECT_TRUE(ContractFrom(ideal_, {0}, context_).is_unit());
}

TEST_F(Localize, LocalizeAtInEachOrder) {
  using enum LocalizationOrder;
  for (const LocalizationOrder order : {kRace, kSaturateFirst, kContractFirst}) {
    for (const size_t i : {0, 1})
      EXPECT_EQ(LocalizeAt(ideal_, minimal_[i], minimal_, order, context_), primaries_[i]);
  }
}

TEST_F(Localize, IsolatedComponentsLeaveOutTheEmbeddedOne) {
  EXPECT_EQ(IsolatedComponents(ideal_, minimal_, LocalizationOrder::kRace, context_),
            (std::vector{primaries_[0], primaries_[1]}));
}

TEST_F(Localize, UnmixedComponentsBySeparators) {
  const Primes primes = Spans(ring_, "x, y | x-z, y");
  EXPECT_EQ(UnmixedComponents(Get("x^2*(x-z), y"), primes, context_),
            Spans(ring_, "x^2, y | x-z, y"));
  EXPECT_FALSE(IsReducedAtTop(Get("x^2*(x-z), y"), primes));
  EXPECT_TRUE(IsReducedAtTop(Get("x*(x-z), y"), primes));
}

TEST_F(Localize, ExtractPrimaryFromASubmodule) {
  EXPECT_EQ(ExtractPrimary(Span(ring_, "[x^3,0], [x^2*y,0], [z,x]", 2), Get("x"), context_),
            Span(ring_, "[x^2,0], [z,x]", 2));
}

// The points make the fibre over Q(z) far larger than the component. Its constant is too large for
// one prime, so the backend sees the others.
TEST_F(Localize, CostlyIsolatedComponentsAreLiftedFromPrimes) {
  const Ideal component = Get("(x*y+y*z+x*z-3)^2, x*y*z+x^2*y+y*z^2-x-1000000007");
  Random random(1);
  const Ideal ideal = WithRandomPoints(component, 12, 1'000'000'000, random);
  MemoryBackend backend;
  Context context({.backend = &backend});
  EXPECT_EQ(HullOfIrreducible(ideal, context), component);
  EXPECT_TRUE(backend.Has("isolated component"));
  EXPECT_TRUE(context.certified());
}

TEST_F(Localize, MultiplicitiesDoNotDependOnTheEmbeddedComponent) {
  for (const char* embedded : {"x^4, y^2", "x^4, x^2*y^2, y^7"}) {
    EXPECT_EQ(Multiplicities(Get("x^4, x^2*y^2"), Ideal::Unit(ring_),
                             {{Get("x^2"), Get("x")}, {Get(embedded), Get("x, y")}}, context_),
              (std::vector<Integer>{2, 4}));
  }
}

TEST_F(Localize, ThickeningsFallInsideEveryPower) {
  const Ideal base = Get("x^2, x*y");
  const Ideal target = Get("x^2, x*y, y^5");
  Thickening thickening(base, Get("x, y"), context_);
  EXPECT_EQ(thickening.Whole(context_), Get("x, y"));
  EXPECT_FALSE(thickening.LiesIn(target, context_));
  for (int round = 0; round < 8; ++round) thickening.Grow();
  EXPECT_TRUE(thickening.LiesIn(target, context_));
  EXPECT_TRUE(target.Contains(thickening.Whole(context_), context_));
  EXPECT_TRUE(thickening.Whole(context_).Contains(base, context_));
}

TEST_F(Localize, ThickeningsShrinkWhileTheyAreFit) {
  Thickening thickening(Get("x^4*y^4"), Get("x, y"), context_);
  for (int round = 0; round < 3; ++round) thickening.Grow();
  Ideal whole = thickening.Whole(context_);
  const Ideal kept = Get("y^2");
  const auto is_fit = [&](const Ideal& ideal) { return !ideal.Contains(kept, context_); };
  thickening.Shrink(whole, is_fit, 1000000, context_);
  EXPECT_EQ(whole, Get("x, y^3"));
  EXPECT_EQ(thickening.Whole(context_), whole);
}

TEST_F(Localize, ThickeningsLoseTheCornersThatAreNotNeeded) {
  Thickening thickening(Get("x^4*y^4"), Get("x, y"), context_);
  for (int round = 0; round < 2; ++round) thickening.Grow();
  const Ideal kept = Get("x^2+x*y");
  const auto is_fit = [&](const Ideal& ideal) { return !ideal.Contains(kept, context_); };
  thickening.CutCorners(thickening.Whole(context_), is_fit, context_);
  EXPECT_EQ(thickening.Whole(context_), Get("x^3, x^2*y, x*y^2, y^3"));
  EXPECT_FALSE(thickening.LiesIn(Get("x^3, y^3"), context_));
}

TEST_F(Localize, ExponentsInUseFollowRewritingsBackwards) {
  EXPECT_EQ(ExponentsInUse({Parse(ring_, "y^2")}, Get("x^3-y"), {0, 1}, context_),
            (std::vector<Exponent>{6, 2}));
  EXPECT_EQ(ExponentsInUse({Parse(ring_, "y^40")}, Get("x^3-y"), {0, 1}, context_),
            (std::vector<Exponent>{120, 40}));
}

// All 2,701 monomials of degree 72 are too many for one thread, and those of degree 200 for any.
TEST_F(Localize, ExponentsInUseAreTheSameOnThreads) {
  const Ideal line = Get("x-z, y-z");
  Context one;
  Context two({.threads = 2});
  for (Context* context : {&one, &two}) {
    EXPECT_EQ(ExponentsInUse({Parse(ring_, "z^72")}, line, {0, 1, 2}, *context),
              (std::vector<Exponent>{72, 72, 72}));
    EXPECT_EQ(ExponentsInUse({Parse(ring_, "z^200")}, line, {0, 1, 2}, *context), std::nullopt);
  }
  EXPECT_EQ(one.spent(), two.spent());
}

}  // namespace
}  // namespace lasker
