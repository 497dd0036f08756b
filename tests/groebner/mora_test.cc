#include "groebner/local/mora.h"

#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/f4/f4.h"
#include "groebner/hilbert/series.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

TEST(Mora, UnitsAreInverted) {
  Context context;
  for (const Kind kind : {Kind::kLocalRevLex, Kind::kLocalLex}) {
    const Ring ring = MakeRing(0, "xy").WithOrder(Order::Of(kind, 2));
    const Polynomials basis = StandardBasis(ring, ParseList(ring, "x-x^2, x*y+x^3"), context);
    EXPECT_EQ(ToString(basis), "x-x^2");
    EXPECT_TRUE(MoraNormalForm(Parse(ring, "x"), basis, context).is_zero());
    EXPECT_FALSE(MoraNormalForm(Parse(ring, "x+y"), basis, context).is_zero());
  }
}

// The Milnor number of the singularity T(p,q,r) is p + q + r - 1.
TEST(Mora, MilnorNumber) {
  Context context;
  for (const Kind kind : {Kind::kLocalRevLex, Kind::kLocalLex}) {
    const Ring ring = MakeRing(0, "xyz").WithOrder(Order::Of(kind, 3));
    const Polynomials jacobian = ParseList(ring, "y*z+4*x^3, x*z+5*y^4, x*y+6*z^5");
    const Polynomials basis = StandardBasis(ring, jacobian, context);
    EXPECT_EQ(LeadingHilbertSeries(ring, basis, 1, context).size(), (HilbertSeries::Size{0, 14}));
    EXPECT_TRUE(IsStandardBasisContaining(ring, basis, jacobian, context));
    EXPECT_FALSE(IsStandardBasisContaining(ring, jacobian, {}, context));
  }
}

TEST(Mora, AgreesWithTruncatedF4) {
  Random random(2);
  Context context;
  const Ring ring = MakeRing(32003, "xyz").WithOrder(Order::Of(Kind::kLocalRevLex, 3));
  for (int i = 0; i < 60; ++i) {
    const int rank = 1 + i % 2;
    const Polynomials generators = RandomSystem(ring, 3 * rank, rank, random);
    const Polynomials basis = StandardBasis(ring, generators, context);
    if (const auto corner = Corner(ring, basis, rank, context)) {
      EXPECT_EQ(F4({ring, generators}, context, *corner + 1 + i % 3), basis) << i;
    }
  }
}

// A submodule that lives at the origin alone has the same length under every order.
TEST(Mora, LengthAgreesWithAGlobalOrder) {
  Random random(1);
  Context context;
  const Ring global = MakeRing(32003, "xyz");
  for (int i = 0; i < 40; ++i) {
    const Ring ring =
        global.WithOrder(Order::Of(i % 2 == 0 ? Kind::kLocalRevLex : Kind::kLocalLex, 3));
    const int rank = 1 + i / 20;
    Polynomials generators = RandomSystem(ring, 2, rank, random);
    for (const Polynomial& power : ParseList(ring, "x^4, y^3, z^4")) {
      for (int c = 0; c < rank; ++c) generators.push_back(power * Polynomial::UnitVector(ring, c));
    }
    EXPECT_EQ(
        LeadingHilbertSeries(ring, StandardBasis(ring, generators, context), rank, context).size(),
        LeadingHilbertSeries(global, Buchberger({global, In(generators, global)}, context), rank,
                             context)
            .size());
  }
}

}  // namespace
}  // namespace lasker
