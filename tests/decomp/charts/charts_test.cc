#include <gtest/gtest.h>

#include "decomp/charts/chart.h"
#include "poly/transform.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

class Charts : public testing::TestWithParam<uint64_t> {
 protected:
  Polynomial Get(const char* text) const { return Parse(ring_, text); }
  Polynomials List(const char* text) const { return ParseList(ring_, text); }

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

// The shift t -> t + s acts on the coefficients of w t^3 + x t^2 + y t + z.
TEST(Flows, UndoingGivesTheInvariants) {
  const Ring ring = MakeRing(0, "wxyz");
  Context context;
  const Flows shift = {{1}, ParseList(ring, "[0, 3*w, 2*x, y]")};
  EXPECT_EQ(shift.Speed(), Parse(ring, "w"));
  EXPECT_EQ(shift.Undo(Parse(ring, "y"), context), Parse(ring, "x^2-3*w*y"));
  const Polynomial discriminant = Parse(ring, "x^2*y^2-4*w*y^3-4*x^3*z+18*w*x*y*z-27*w^2*z^2");
  EXPECT_TRUE(Derive(shift.derivations[0], discriminant).is_zero());
  EXPECT_EQ(shift.Undo(shift.Restrict(discriminant), context), discriminant);
}

}  // namespace
}  // namespace lasker
