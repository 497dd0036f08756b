#include "groebner/fglm.h"

#include <gtest/gtest.h>

#include "groebner/buchberger.h"
#include "groebner/hilbert.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

TEST(Fglm, AgreesWithBuchberger) {
  Random random(1);
  Context context;
  int finite = 0;
  for (const uint64_t p : {uint64_t{2}, uint64_t{32003}, uint64_t{9223372036854775783U}}) {
    for (int i = 0; i < 60; ++i) {
      const Ring ring = MakeRing(p, "xyz");
      const Ring target = ring.WithOrder(SomeGlobalOrder(i));
      const int rank = 1 + i / 30;
      const Polynomials basis =
          Buchberger({ring, RandomSystem(ring, 2 + rank, rank, random)}, context);
      if (LeadingHilbertSeries(ring, basis, rank, context).size().dimension > 0) continue;
      ++finite;
      EXPECT_EQ(Fglm(ring, basis, rank, target, context),
                Buchberger({target, In(basis, target)}, context));
    }
  }
  EXPECT_GT(finite, 30);
}

TEST(Fglm, RelationsOfOneElementAreItsAnnihilator) {
  const Ring ring = MakeRing(101, "xy");
  const Polynomials basis = ParseList(ring, "y^2, x^3");
  Context context;
  FiniteQuotient quotient(ring, basis, 1, context);
  EXPECT_EQ(quotient.dimension(), 6);
  EXPECT_EQ(
      ToString(Relations(quotient, {quotient.Times(0, quotient.UnitVector(0))}, ring, context)),
      "y^2, x^2");
}

}  // namespace
}  // namespace lasker
