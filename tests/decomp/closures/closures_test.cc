#include <gtest/gtest.h>

#include "decomp/closures/closure.h"
#include "decomp/closures/cover.h"
#include "decomp/closures/points.h"
#include "decomp/closures/pull_back.h"
#include "decomp/closures/sweep.h"
#include "groebner/saturation/methods.h"
#include "groebner/saturation/saturation.h"
#include "ideal/operations.h"
#include "poly/transform.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

class Closures : public testing::TestWithParam<uint64_t> {
 protected:
  Polynomial Get(const char* text) const { return Parse(ring_, text); }
  Polynomials List(const char* text) const { return ParseList(ring_, text); }
  Ideal Saturation(const Polynomials& generators, const Polynomials& units) {
    return SaturateByProduct(Ideal({ring_, generators}, context_), units, context_);
  }

  Ring ring_ = MakeRing(GetParam(), "wxyz");
  Context context_;
};

INSTANTIATE_TEST_SUITE_P(OverQAndModuloPrimes, Closures, testing::Values(0, 2, 32003));

TEST_P(Closures, SubmodulesArePulledBackThroughSubstitutions) {
  Chart chart(ring_);
  chart.Eliminate(Relation::Solving(Get("w-x*y"), 0));
  chart.Shrink({1, 2});
  EXPECT_EQ(PullBack(chart, Span(chart.ring(), "[x,y]", 2), context_),
            Span(ring_, "[x,y], [w-x*y,0], [0,w-x*y]", 2));
}

TEST_P(Closures, SaturationBasisIsThePlainSaturation) {
  Random random(2);
  for (int i = 0; i < 40; ++i) {
    const Polynomials units = List(std::array{"x", "w, y", "x+y+1", "z, w*x-y"}[i % 4]);
    SaturationRequest request = {.ring = ring_, .units = units};
    for (int k = 0; k < 2 + i % 2; ++k)
      request.generators.push_back(RandomPolynomial(ring_, 2 + i % 3 / 2, 3, random, 3));
    request.generators[0] = request.generators[0] * units[0];
    const Ideal expected = Saturation(request.generators, units);
    EXPECT_EQ(SaturationBasis(request, context_), expected.basis()) << i;
    EXPECT_EQ(Ideal({ring_, SaturationGenerators(request, context_)}, context_), expected) << i;
  }
}

TEST_P(Closures, DoNotNeedMembersOfAHighDegree) {
  const Polynomials linear = List("(y^2+z^2+y*z)*x-y^3-z^3, (y+z)*w-x*y");
  const Polynomial lines = Get("y^22+y*z^21+z^22");
  const Closure closure = {
      .ring = ring_,
      .generators = {lines},
      .steps = {Relation::Solving(linear[0], 1), Relation::Solving(linear[1], 0)},
      .members = {lines, Get("w^40") * lines},
      .dimension = 1};
  EXPECT_EQ(BasisOfClosure(closure, context_),
            Saturation({lines, linear[0], linear[1]}, List("y^2+z^2+y*z, y+z")).basis());
}

TEST_P(Closures, ClosuresThroughRelationsAndScalingsAreSaturations) {
  const Polynomials linear = List("(y+1)*x-y^2-y-1, (x+y)*w-x*y-1");
  Closure closure = {.ring = ring_,
                     .generators = List("y^3+y+1"),
                     .steps = {Relation::Solving(linear[0], 1), Relation::Solving(linear[1], 0)},
                     .dimension = 1};
  EXPECT_EQ(BasisOfClosure(closure, context_),
            Saturation({closure.generators[0], linear[0], linear[1]}, List("y+1, x+y")).basis());
  closure.steps.emplace_back(Scaling{3, {1, 1, 1, 1}});
  EXPECT_EQ(
      BasisOfClosure(closure, context_),
      Saturation(List("y^3+y*z^2+z^3, (y+z)*x-y^2-y*z-z^2, (x+y)*w-x*y-z^2"), List("y+z, x+y, z"))
          .basis());
}

TEST_P(Closures, PrimesAndComponentsArePulledBack) {
  // The twisted cubic, in the chart z = 1 and w = x^2 / y.
  Chart chart(ring_);
  chart.Eliminate(Relation::Solving(Get("w*y-x^2"), 0));
  chart.Scale({3, {1, 1, 1, 1}});
  chart.Shrink({1, 2});
  const Ideal local = Span(chart.ring(), "x-y^2");
  const Ideal prime = PullBackPrime(chart, local, {}, context_);
  EXPECT_EQ(prime, Span(ring_, "w*y-x^2, x*z-y^2, w*z-x*y"));
  EXPECT_EQ(chart.RootDimension(local.dimension()), prime.dimension());
  EXPECT_EQ(PullBackPrimary(chart, {Span(chart.ring(), "(x-y^2)^2"), local}, prime, {}, context_),
            Saturation(List("w*y-x^2, (x*z-y^2)^2"), List("y, z")));
  EXPECT_TRUE(VanishOn(chart, local, prime.basis(), context_));
  EXPECT_FALSE(VanishOn(chart, local, List("w-x"), context_));

  const Chart copy(ring_, chart.ring(), chart.variables(), chart.steps());
  EXPECT_EQ(PullBackPrime(copy, local, {}, context_), prime);
  EXPECT_EQ(copy.dimension(), chart.dimension());
}

TEST_P(Closures, IdealsArePulledBackThroughSubstitutions) {
  Chart chart(ring_);
  chart.Eliminate(Relation::Solving(Get("w-x*y"), 0));
  chart.Shrink({1, 2});
  EXPECT_EQ(PullBack(chart, Span(chart.ring(), "x^2, y^3"), context_),
            Span(ring_, "x^2, y^3, w-x*y"));
}

// The coefficients of the result are far larger than the direct way allows.
TEST(ClosureOverQ, GoesModuloPrimesWhenCoefficientsSwell) {
  const Ring ring = MakeRing(0, "wxyz");
  Context context({.keep_statistics = true});
  const Polynomials equations = ParseList(
      ring,
      "y^2-z^3-7*z-11, (y+1000003*z+5)*x-998244353*z^2-y-3, (x+65537*y+2)*w-1000000007*z*x-y-9");
  const Closure closure = {
      .ring = ring,
      .generators = Ideal({ring, {equations[0]}}, context).basis(),
      .steps = {Relation::Solving(equations[1], 1), Relation::Solving(equations[2], 0)},
      .dimension = 1};
  const Polynomials basis = BasisOfClosure(closure, context);
  EXPECT_GT(context.statistics().count("primes"), 0);
  EXPECT_EQ(basis, SaturateByProduct(Ideal({ring, equations}, context),
                                     ParseList(ring, "y+1000003*z+5, x+65537*y+2"), context)
                       .basis());
}

// The cubics w t^3 + x t^2 + y t + z with a triple root, from those with the root 0.
TEST(Sweeps, GiveTheClosureOfTheOrbits) {
  for (const uint64_t p : {0, 101, 32003}) {
    const Ring ring = MakeRing(p, "wxyz");
    Context context;
    Chart chart(ring);
    chart.Straighten({{1}, ParseList(ring, "[0, 3*w, 2*x, y]")});
    const Ideal section = Span(ring, "y, z");
    const Ideal prime = Span(ring, "x^2-3*w*y, x*y-9*w*z, y^2-3*x*z");
    EXPECT_EQ(PullBackPrime(chart, section, {}, context), prime);
    // The flow does not preserve this member.
    EXPECT_EQ(PullBackPrime(chart, section, ParseList(ring, "y^2-3*x*z"), context), prime);
    Random random(3);
    const Sampler sample = SamplerOf(chart, section, {0, 1, 2, 3});
    const Point point = sample(p == 0 ? 32003 : p, random, context).value();
    EXPECT_TRUE(point.IsZeroOf(prime.basis(), context));
    EXPECT_FALSE(point.IsZeroOf(section.basis(), context));
  }
}

TEST(Guesses, FindTheBasisDegreeByDegree) {
  const Ring ring = MakeRing(32003, "wxyz");
  Context context;
  const Ideal prime = Span(ring, "x-w^2, y-w^3+w, z-w*y-1");
  Guess guess(ring, prime.basis(), SamplerOf(Chart(ring), prime, {0, 1, 2, 3}), context);
  guess.Grow(context);
  EXPECT_TRUE(guess.forms().empty());
  for (int degree = 2; degree <= 4; ++degree) guess.Grow(context);
  EXPECT_EQ(guess.forms(), prime.basis());
}

// Each degree of a line takes the same work.
TEST(Guesses, OutgrowEveryBudget) {
  const Ring ring = MakeRing(32003, "xy");
  Context context;
  const Ideal line = Span(ring, "x-2*y");
  Guess guess(ring, line.basis(), SamplerOf(Chart(ring), line, {0, 1}), context);
  for (int degree = 1; degree <= 100 && guess.NextWork(context) < 1000000; ++degree)
    guess.Grow(context);
  EXPECT_EQ(guess.forms(), line.basis());
  EXPECT_EQ(guess.NextWork(context), Context::kUnlimited);
}

TEST(RegularOnSection, ProvesItUnderEachKindOfGrading) {
  const Ring ring = MakeRing(32003, "wxyz");
  Context context;
  const auto are_regular = [&](const char* ideal, const char* units) {
    return saturation::AreRegularOnSection(ring, Span(ring, ideal).basis(), ParseList(ring, units),
                                           context);
  };
  EXPECT_TRUE(are_regular("w*y-x^2, x*z-y^2, w*z-x*y", "w+z, x*y+z^2"));
  EXPECT_TRUE(are_regular("w*y-x^3", "w*y+z^3"));
  EXPECT_TRUE(are_regular("w*y-x^2-1, z^2-w-1", "w+z+1"));
  EXPECT_FALSE(are_regular("w*y-x^2, x*z-y^2", "x+y"));
  // Only an embedded prime has this unit.
  EXPECT_FALSE(are_regular("w^2, w*x", "w+x"));
}

TEST(RegularOnSection, NeverAcceptsAZeroDivisor) {
  Random random(4);
  int accepted = 0;
  for (int i = 0; i < 60; ++i) {
    const Ring ring = MakeRing(i % 2 == 0 ? 3 : 32003, "wxyz");
    Context context;
    const Polynomial h = RandomPolynomial(ring, 2, 2, random) + Parse(ring, "w*x*y");
    Polynomials generators = {RandomPolynomial(ring, 3, 2, random),
                              RandomPolynomial(ring, 2, 2, random)};
    if (i % 3 == 0) generators[0] = generators[0] * h;
    const Ideal ideal({ring, generators}, context);
    if (ideal.is_unit() || !saturation::AreRegularOnSection(ring, ideal.basis(), {h}, context))
      continue;
    ++accepted;
    EXPECT_EQ(Quotient(ideal, {h}, context), ideal) << i;
  }
  EXPECT_GT(accepted, 10);
}

TEST(Covers, GiveTheBasisInAChartOfAToricVariety) {
  const Ring root = MakeRing(0, "vwxyz");
  Chart chart(root);
  chart.Scale({3, {1, 0, 1, 1, 0}});
  chart.Scale({4, {0, 1, 1, 0, 1}});
  chart.Shrink({0, 1, 2});
  Random random(5);
  int covered = 0;
  for (int i = 0; i < 20; ++i) {
    Context context;
    Polynomials generators;
    for (int k = 0; k < 2 + i % 2; ++k)
      generators.push_back(RandomPolynomial(chart.ring(), 4, 3, random) +
                           Parse(chart.ring(), "v*w*x+v+w+x+1"));
    const std::optional<Cover> cover = Cover::Of(chart, generators, context);
    if (!cover) continue;
    ++covered;
    EXPECT_GE(cover->size(), 4);
    EXPECT_EQ(cover->Basis(context).value(), Ideal({chart.ring(), generators}, context)) << i;
  }
  EXPECT_GT(covered, 10);
  Context context;
  EXPECT_FALSE(Cover::Of(Chart(root), ParseList(root, "v*w-1"), context));
}

}  // namespace
}  // namespace lasker
