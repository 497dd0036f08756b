#include <gtest/gtest.h>

#include "decomp/charts/closure.h"
#include "decomp/charts/pull_back.h"
#include "decomp/charts/saturation.h"
#include "decomp/charts/weights.h"
#include "ideal/operations.h"
#include "poly/transform.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

class Charts : public testing::TestWithParam<uint64_t> {
 protected:
  Polynomial Get(const char* text) const { return Parse(ring_, text); }
  Polynomials List(const char* text) const { return ParseList(ring_, text); }
  Ideal Saturation(const Polynomials& generators, const Polynomials& units) {
    return SaturateByProduct(Ideal({ring_, generators}, context_), units, context_);
  }

  Ring ring_ = MakeRing(GetParam(), "wxyz");
  Context context_;
};

INSTANTIATE_TEST_SUITE_P(OverQAndModuloPrimes, Charts, testing::Values(0, 2, 32003));

TEST_P(Charts, RelationsSubstituteAndClearDenominators) {
  const Relation relation = Relation::Solving(Get("w*y-z-1"), 0);
  EXPECT_EQ(relation.AsPolynomial().Monic(), Get("w*y-z-1"));
  EXPECT_EQ(relation.Apply(Get("w^2-x"), context_).Monic(), Get("x*y^2-(z+1)^2"));
  EXPECT_FALSE(Relation::WithConstantCoefficient(Get("w*y-z^2")));
  EXPECT_EQ(Relation::WithConstantCoefficient(Get("w*y-z")).value().variable, 3);
}

TEST_P(Charts, SubmodulesArePulledBackThroughSubstitutions) {
  Chart chart(ring_);
  chart.Eliminate(Relation::Solving(Get("w-x*y"), 0));
  chart.Shrink({1, 2});
  EXPECT_EQ(PullBack(chart, Span(chart.ring(), "[x,y]", 2), context_),
            Span(ring_, "[x,y], [w-x*y,0], [0,w-x*y]", 2));
}

TEST_P(Charts, EchelonFormIsTheReducedBasis) {
  Random random(1);
  for (int i = 0; i < 30; ++i) {
    Polynomials linear;
    for (int k = 0; k <= i % 5; ++k) linear.push_back(RandomPolynomial(ring_, 4, 1, random));
    EXPECT_EQ(EchelonForm(linear, context_), Ideal({ring_, linear}, context_).basis());
  }
}

TEST_P(Charts, ScalingsRemoveTheirVariableAndComeBack) {
  const Scaling scaling = {0, {1, 2, 3, 1}};
  const Polynomial f = Get("x^3-y^2+w^2*x*z^2");
  EXPECT_EQ(scaling.Apply(f), Get("x^3-y^2+x*z^2"));
  EXPECT_EQ(scaling.Undo(scaling.Apply(f)), f);
}

TEST_P(Charts, PositiveWeightsMakeHomogeneous) {
  const Weights weights = PositiveWeights(List("x^3-y^2, w*x-z^3"), 4).value();
  EXPECT_EQ(3 * weights[1], 2 * weights[2]);
  EXPECT_EQ(weights[0] + weights[1], 3 * weights[3]);
  for (const int64_t weight : weights) EXPECT_GT(weight, 0);
  EXPECT_FALSE(PositiveWeights(List("x*y-1"), 4));
}

TEST_P(Charts, SaturationBasisIsThePlainSaturation) {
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

TEST_P(Charts, ClosuresThroughRelationsAndScalingsAreSaturations) {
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

TEST_P(Charts, PrimesAndComponentsArePulledBack) {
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

TEST_P(Charts, IdealsArePulledBackThroughSubstitutions) {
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

}  // namespace
}  // namespace lasker
