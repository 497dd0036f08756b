#include <gtest/gtest.h>

#include <algorithm>

#include "decomp/slices/forms.h"
#include "decomp/slices/germ.h"
#include "decomp/slices/irreducible.h"
#include "decomp/slices/largest_prime.h"
#include "ideal/operations.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

// An unlucky attempt may never end.
constexpr uint64_t kWork = 2'000'000;
constexpr const char* kTwistedCubic = "w*y-x^2, x*z-y^2, w*z-x*y";

// Any one attempt may be unlucky.
bool IsShownIrreducible(const Ideal& ideal) {
  Context context;
  for (int attempt = 0; attempt < 3; ++attempt) {
    if (SurveyLargestComponents(ideal, attempt, context).is_irreducible) return true;
  }
  return false;
}

LargestPrimes BySlices(const Ideal& ideal) {
  Context context;
  for (int attempt = 0; attempt < 6; ++attempt) {
    const auto found = context.WithBudget(
        kWork, [&] { return LargestPrimesBySlices(ideal, false, attempt, context); });
    if (found && (found->hyperplane || !found->primes.empty())) return *found;
  }
  return {};
}

class Slices : public testing::TestWithParam<uint64_t> {
 protected:
  Ideal Get(const char* text) const { return Span(ring_, text); }

  Ring ring_ = MakeRing(GetParam(), "wxyz");
  Context context_;
};

INSTANTIATE_TEST_SUITE_P(InEachCharacteristic, Slices, testing::Values(0, 2, 3, 32003));

TEST_P(Slices, ProveIrreducibility) {
  EXPECT_TRUE(IsShownIrreducible(Get(kTwistedCubic)));
  EXPECT_TRUE(IsShownIrreducible(Get("w*x-y*z-1, w^2+x^3+y*z^2+z")));
}

TEST_P(Slices, NeverProveWhatIsReducibleOrNotReduced) {
  for (const char* text : {"w*y-x^2, x*z-y^2", "(w*x-y)*(w*x-z)", "(w*x-y*z)^2", "w^2, x*y-z"})
    EXPECT_FALSE(IsShownIrreducible(Get(text))) << text;
}

TEST_P(Slices, NeverCallAMixedIdealUnmixed) {
  for (const char* text : {"w*x, w*y", "w^2, w*x"})
    EXPECT_FALSE(SurveyLargestComponents(Get(text), 0, context_).is_unmixed) << text;
}

TEST_P(Slices, FindTheLargestPrimeBesideSmallerComponents) {
  const LargestPrimes found = BySlices(Intersect(Get(kTwistedCubic), Get("w-1, x, y-1"), context_));
  EXPECT_EQ(found.primes, Primes{Get(kTwistedCubic)});
  EXPECT_FALSE(found.are_all);
}

TEST_P(Slices, SeparateComponentsThatLieInNoHyperplane) {
  const Primes primes = {Get(kTwistedCubic), Get("w*x-y*z-1, w^2+x*z+y")};
  const LargestPrimes found = BySlices(Intersect(primes, context_));
  ASSERT_FALSE(found.primes.empty());
  for (const Ideal& prime : found.primes) EXPECT_EQ(std::ranges::count(primes, prime), 1);
  EXPECT_TRUE(!found.are_all || found.primes.size() == 2);
}

TEST_P(Slices, FormsOnLargestComponentsLieInTheRadical) {
  const Ideal prime = Get(kTwistedCubic);
  const Ideal square({ring_, Products(prime.basis(), prime.basis(), context_)}, context_);
  const Polynomials forms =
      context_.WithBudget(kWork, [&] { return FormsOnLargestComponents(square, context_); })
          .value();
  ASSERT_FALSE(forms.empty());
  EXPECT_TRUE(prime.Contains(forms, context_));
  EXPECT_FALSE(square.Contains(forms.front(), context_));
}

// Modulo every prime it has two or four components.
TEST(SlicesOverQ, ProveIrreducibilityWithASmallGaloisGroup) {
  const Ring ring = MakeRing(0, "wxyz");
  EXPECT_TRUE(IsShownIrreducible(Span(ring, "w^2-2*z^2, x^2-3*z^2")));
  EXPECT_FALSE(IsShownIrreducible(Span(ring, "w^2-2*z^2, x^2-8*z^2")));
}

TEST(SlicesOverQ, FormsOnAnIrreducibleTopLeaveTheRestOut) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  const Ideal curve = Span(ring, "y-x^2, z-x*y");
  const Ideal ideal = Intersect(curve, Span(ring, "x-1, y-2, z-5"), context);
  const Polynomials forms = FormsOnIrreducible(ideal, context);
  EXPECT_EQ(Sum(ideal, forms, context), curve);
}

TEST(SlicesOverQ, FormsOnAComponentVanishOnItAlone) {
  const Ring ring = MakeRing(0, "wxyz");
  const Ideal ideal = Span(ring, "w*y-x^2, x*z-y^2");
  const Primes primes = {Span(ring, "x, y"), Span(ring, kTwistedCubic)};
  Context context;
  const Survey survey = SurveyLargestComponents(ideal, 0, context);
  EXPECT_TRUE(survey.is_unmixed);
  ASSERT_EQ(survey.samples.size(), 2);
  for (const size_t i : {0, 1}) {
    const auto& [cut, factor] = survey.samples[i];
    EXPECT_EQ(primes[i].degree(), factor.Degree(0));
    EXPECT_EQ(Sum(ideal, FormsOnComponent(ideal, cut, factor, context), context), primes[i]);
  }
}

TEST(SlicesModuloP, InseparableIdeals) {
  const Ring ring = MakeRing(2, "wxyz");
  EXPECT_TRUE(IsShownIrreducible(Span(ring, "w^2+y, x^2+z")));
  // The square of w*x+y lies in it.
  const Ideal ideal = Span(ring, "w^2+z, x^2*z+y^2");
  EXPECT_FALSE(IsShownIrreducible(ideal));
  EXPECT_EQ(BySlices(ideal).primes, Spans(ring, "w^2+z, w*x+y"));
}

TEST(SlicesModuloP, PointsLieOnTheVarietyAndAddUpToItsDegree) {
  const Ideal ideal = Span(MakeRing(32003, "wxyz"), kTwistedCubic);
  Context context;
  Random random(1);
  const Slice slice = Slice::Of(ideal, Cut(ideal, false, random, context), context).value();
  EXPECT_TRUE(slice.is_cohen_macaulay());
  size_t degree = 0;
  for (const Point& point : slice.Points(slice.MinimalPolynomial(context), context)) {
    degree += point.field.degree();
    EXPECT_TRUE(point.IsZeroOf(ideal.basis(), context));
    EXPECT_TRUE(HasJacobianRank(point, ideal.basis(), 2, context));
    EXPECT_FALSE(HasJacobianRank(point, ideal.basis(), 3, context));
  }
  EXPECT_EQ(degree, 3);
}

TEST(Germs, StayOnTheComponentThroughASmoothPoint) {
  const Ring ring = MakeRing(32003, "xy");
  const Ideal ideal = Span(ring, "(y^2-x^3)*(x-y+1)");
  Context context;
  const auto through = [&](const char* point) {
    return Germ::Through(Point::Of(Span(ring, point), context), ideal, Random(1), context);
  };
  EXPECT_FALSE(through("x, y"));
  Germ germ = through("x-1, y-1").value();
  const auto series = [&](const std::vector<Exponent>& monomial) {
    std::vector<uint64_t> values = germ.Values(monomial, 30, context);
    values.resize(30);
    return values;
  };
  EXPECT_EQ(series({0, 2}), series({3, 0}));
  EXPECT_NE(series({0, 1}), series({1, 0}));
}

TEST(Point, ComesBackFromItsBytes) {
  Context context;
  for (const uint64_t p : {3UL, 2147483647UL}) {
    for (const char* maximal : {"x+1, y, z-1", "x^2+1, y, z-x-1"}) {
      const Ideal ideal = Span(MakeRing(p, "xyz"), maximal);
      const Point point = Point::Of(ideal, context);
      const Point copy = Point::FromBytes(point.ToBytes());
      EXPECT_EQ(copy.field.modulus(), point.field.modulus());
      EXPECT_EQ(copy.coordinates, point.coordinates);
      EXPECT_TRUE(copy.IsZeroOf(ideal.basis(), context));
    }
  }
}

}  // namespace
}  // namespace lasker
