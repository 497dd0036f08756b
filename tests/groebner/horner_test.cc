#include "groebner/core/horner.h"

#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/core/normal_form.h"
#include "groebner/f4/exact.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

TEST(Horner, KeepsTheNormalForm) {
  Random random(8);
  Context context;
  int lowered = 0;
  for (int trial = 0; trial < 36; ++trial) {
    const Ring ring = MakeRing(trial % 5 == 0 ? 101 : 0, "xyz").WithOrder(SomeGlobalOrder(trial));
    const int rank = trial % 4 == 0 ? 2 : 1;
    Polynomials generators;
    for (const Polynomial& f : ParseList(ring, "2*x^2-x+y+1, 3*y^2+y+z-1, z^2+z-5")) {
      for (int i = 0; i < rank; ++i) generators.push_back(f * Polynomial::UnitVector(ring, i));
    }
    const Polynomials basis = Buchberger({ring, generators}, context);
    const Polynomials given = {Rational(1, 7) * RandomPolynomial(ring, 4, 30, random, 9, rank),
                               Polynomial(ring)};
    const Polynomials result = Lowered(given, basis, context);
    ASSERT_EQ(NormalForms(result, basis, context), NormalForms(given, basis, context)) << trial;
    lowered += static_cast<int>(result != given);
  }
  EXPECT_GT(lowered, 8);
}

TEST(Horner, LeavesWhatWouldSwell) {
  const Ring ring = MakeRing(0, "wxyz");
  Context context;
  const Polynomials divisors = ParseList(ring, "w^2+x*z+z^2+y^2+z+1");
  const Polynomials multiples = {Parse(ring, "w^1000000000") * divisors[0]};
  EXPECT_EQ(Lowered(multiples, divisors, context), multiples);
}

TEST(Horner, LetsProofsTellMembersOfAHighDegree) {
  const Ring ring = MakeRing(0, "xy");
  Context context;
  const Polynomials basis = ParseList(ring, "y^4+y^3+y^2+y+1, x^4+x^3+x^2+x+1");
  EXPECT_TRUE(IsBasisContaining(ring, basis, ParseList(ring, "x^35*y^11-y"), context));
  EXPECT_FALSE(IsBasisContaining(ring, basis, ParseList(ring, "x^35*y^11-x"), context));
}

}  // namespace
}  // namespace lasker
