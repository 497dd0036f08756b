#include <gtest/gtest.h>

#include "ideal/bounded_quotient.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"
#include "poly/grading.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

Submodule Make(const Ring& ring, const char* text, int rank = 1) {
  Context context;
  return {{ring, ParseList(ring, text), rank}, context};
}

TEST(Submodule, DimensionDegreeAndMembership) {
  const Ring ring = MakeRing(0, "xyz");
  const Ideal cubic = Make(ring, "y-x^2, z-x^3");
  Context context;
  EXPECT_EQ(cubic.dimension(), 1);
  EXPECT_EQ(cubic.degree(), 3);
  EXPECT_TRUE(cubic.Contains(Parse(ring, "y^3-z^2"), context));
  EXPECT_EQ(cubic.NormalForm(Parse(ring, "x^3/2+1"), context), Parse(ring, "z/2+1"));
  EXPECT_EQ(Make(ring, "x, x-1").dimension(), -1);
  EXPECT_THROW(Make(ring.WithOrder(Order::Of(OrderBlock::Kind::kLocalLex, 3)), "x"), InputError);
}

TEST(Operations, RadicalMembershipAndAnnihilator) {
  const Ring ring = MakeRing(0, "xy");
  Context context;
  EXPECT_TRUE(InRadical(Parse(ring, "x+y"), Make(ring, "x^3, y^2"), context));
  EXPECT_FALSE(InRadical(Parse(ring, "y"), Make(ring, "x^3, x*y"), context));
  EXPECT_TRUE(Annihilator(Make(ring, "[x,y], [y,x]", 2), Submodule::Unit(ring, 2).basis(),
                          context) == Make(ring, "x^2-y^2"));
}

TEST(Fibre, BothRoutesContractAlike) {
  Random random(6);
  Context context;
  for (int i = 0; i < 20; ++i) {
    const Ring ring = MakeRing(i % 2 == 0 ? 0 : 5, "xyst");
    const Ideal ideal(
        {ring, {RandomPolynomial(ring, 3, 3, random, 3), RandomPolynomial(ring, 3, 3, random, 3)}},
        context);
    const Fibre by_order(ideal, {2, 3}, context, Fibre::Route::kBlockOrder);
    const ParametricRing& space = by_order.space();
    const Fibre by_fractions(ideal, space, space.Basis(In(ideal.basis(), space.ring()), context));
    EXPECT_TRUE(by_order.Contract(context) == by_fractions.Contract(context));
  }
}

TEST(Fibre, KeepsTheComponentsThatProjectOntoTheParameters) {
  const Ring ring = MakeRing(0, "xyt");
  Context context;
  const Fibre fibre(Make(ring, "t*(x^2-t), (t-1)*(y-x)"), {2}, context);
  EXPECT_EQ(fibre.Length(context), 2);
  EXPECT_TRUE(fibre.Contract(context) == Make(ring, "x^2-t, y-x"));
}

TEST(Resolution, BettiNumbersAndExtOfSkewLines) {
  const Ring ring = MakeRing(0, "wxyz");
  Context context;
  const Ideal lines = Make(ring, "w*y, w*z, x*y, x*z");
  const Resolution resolution(lines, 4, context);
  std::vector<size_t> ranks;
  for (int i = 1; i <= 4; ++i) ranks.push_back(resolution.Differential(i).elements.size());
  EXPECT_EQ(ranks, (std::vector<size_t>{4, 4, 1, 0}));
  EXPECT_TRUE(resolution.ExtAnnihilator(1, context).is_unit());
  EXPECT_TRUE(resolution.ExtAnnihilator(2, context) == lines);
  EXPECT_TRUE(resolution.ExtAnnihilator(3, context) == Make(ring, "w, x, y, z"));
}

// Large coefficients in the last trials make the direct route swell.
TEST(TorsionBetween, IsTheSaturationWithinTheUpperBound) {
  Random random(8);
  Context context({.keep_statistics = true});
  for (int trial = 0; trial < 24; ++trial) {
    const Ring ring = MakeRing(trial % 2 == 0 ? 0 : 101, "xyz");
    const auto some = [&] {
      return RandomPolynomial(ring, 3, 2, random, trial < 16 ? 5 : 1000000);
    };
    const Polynomial f = some();
    const Ideal base({ring, {f * f * some(), f * some() * some(), Pow(f, 3) * some()}}, context);
    const Ideal upper = trial % 3 == 0 ? Ideal::Unit(ring) : Sum(base, {some()}, context);
    ASSERT_EQ(TorsionBetween(base, upper, f, context, 1 + trial / 6 % 3),
              Intersect(Saturate(base, {f}, context), upper, context))
        << trial;
  }
  EXPECT_GT(context.statistics().count("torsions lifted"), 0);
}

TEST(Grading, FindsWeightsThatLetAVariableBeOne) {
  const Ring ring = MakeRing(0, "xyz");
  Grading grading(3);
  grading.Restrict(ParseList(ring, "x^2-y^3, z-x*y^2"));
  EXPECT_FALSE(grading.WithUnitWeight(0));
  Grading finer(3);
  finer.Restrict(ParseList(ring, "y-x^2, x*z-1"));
  EXPECT_EQ(finer.WithUnitWeight(0), (Weights{1, 2, -1}));
  EXPECT_EQ(Homogenize(Parse(ring, "y*z-1"), {1, 2, -1}, 0), Parse(ring, "y*z-x"));
}

}  // namespace
}  // namespace lasker
