#include "groebner/finite/fglm.h"

#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/finite/finite_quotient.h"
#include "groebner/hilbert/series.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

// Sparse vectors come first, so that rows of both kinds are kept.
TEST(RelationFinder, FindsTheCombinationThatWasMade) {
  constexpr size_t kSize = 83;
  Random random(2);
  for (const uint64_t p :
       {uint64_t{3}, uint64_t{32003}, uint64_t{2147483647}, uint64_t{4294967291}}) {
    for (const bool use_avx2 : {false, true}) {
      Context context(Options{.use_avx2 = use_avx2});
      const PrimeField field(p);
      RelationFinder finder(field);
      RelationFinder::Vector sum(kSize);
      RelationFinder::Vector expected;
      while (expected.size() < kSize - 5) {
        RelationFinder::Vector vector(kSize);
        for (size_t k = expected.size() < 20 ? 2 : kSize; k > 0; --k)
          vector[random.Below(kSize)] = random.Below(p);
        if (finder.Add(vector, context)) continue;
        const uint64_t factor = random.Below(p);
        expected.push_back(field.Negate(factor));
        for (size_t i = 0; i < kSize; ++i)
          sum[i] = field.Add(sum[i], field.Multiply(factor, vector[i]));
      }
      EXPECT_EQ(finder.Add(sum, context), expected) << p;
    }
  }
}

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
