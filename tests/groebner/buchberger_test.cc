#include "groebner/buchberger/buchberger.h"

#include <gtest/gtest.h>

#include "groebner/core/normal_form.h"
#include "groebner/operations.h"
#include "poly/transform.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

Polynomials BasisOf(const Ring& ring, const Polynomials& generators) {
  Context context;
  return Buchberger({.ring = ring, .generators = generators}, context);
}

Polynomials BasisOf(const Ring& ring, const char* text) {
  return BasisOf(ring, ParseList(ring, text));
}

Polynomials RandomList(const Ring& ring, int count, int terms, int rank, Random& random) {
  Polynomials list;
  for (int i = 0; i < count; ++i) list.push_back(RandomPolynomial(ring, terms, 3, random, 3, rank));
  return list;
}

// Buchberger's criterion, with no pair left out.
bool IsGroebnerBasis(const Polynomials& basis) {
  Context context;
  for (const Polynomial& f : basis) {
    for (const Polynomial& g : basis) {
      if (f.component(0) != g.component(0)) continue;
      const Polynomial pair = Polynomial::Monomial(f.ring(), g.exponents(0)) * f -
                              Polynomial::Monomial(f.ring(), f.exponents(0)) * g;
      std::vector<Exponent> common = f.exponents(0);
      for (size_t v = 0; v < common.size(); ++v) common[v] = std::min(common[v], g.exponents(0)[v]);
      if (!NormalForm(DivideByMonomial(pair, common), basis, context).is_zero()) return false;
    }
  }
  return true;
}

TEST(Buchberger, KnownBases) {
  const Ring ring = MakeRing(0, "xyz");
  EXPECT_EQ(ToString(BasisOf(ring, "x^3-2*x*y, x^2*y-2*y^2+x")), "y^2-1/2*x, x*y, x^2");
  EXPECT_EQ(ToString(BasisOf(ring.WithOrder(Order::Lex(3)), "x+y+z, x*y+y*z+z*x, x*y*z-1")),
            "z^3-1, y^2+y*z+z^2, x+y+z");
  EXPECT_EQ(ToString(BasisOf(ring, "x*y-1, x")), "1");
  EXPECT_EQ(ToString(BasisOf(ring.WithOrder(Order::Lex(3)), "x-y^100, y-z^100, x^2")),
            "z^20000, y-z^100, x-z^10000");
}

TEST(Buchberger, RandomInputGivesBasesAndExtendsThem) {
  Random random(3);
  Context context;
  for (const uint64_t p : {0, 2, 32003}) {
    for (int i = 0; i < 60; ++i) {
      const Ring ring = MakeRing(p, "wxyz");
      const Polynomials generators = RandomList(ring, 4, 2 + i % 2, 1 + i % 3 / 2, random);
      const Polynomials basis = BasisOf(ring, generators);
      EXPECT_TRUE(IsGroebnerBasis(basis));
      EXPECT_TRUE(AllReduceToZero(generators, basis, context));
      EXPECT_EQ(ReduceBasis(basis, context), basis);
      EXPECT_EQ(Buchberger({.ring = ring,
                            .generators = {generators[2], generators[3]},
                            .known = BasisOf(ring, {generators[0], generators[1]})},
                           context),
                basis);
    }
  }
}

TEST(Buchberger, StopsOnTheCallersCondition) {
  const Ring ring = MakeRing(0, "xy");
  Context context;
  const auto free_of_x = [](const Polynomial& f) { return f.Degree(0) == 0; };
  EXPECT_EQ(
      ToString(Buchberger(
          {.ring = ring, .generators = ParseList(ring, "x^2-y, x*y"), .stop = free_of_x}, context)),
      "y^2");
}

TEST(Buchberger, HilbertSeriesDrivesAChangeOfOrder) {
  const Ring ring = MakeRing(32003, "abcdh");
  const Ring lex = ring.WithOrder(Order::Lex(5));
  const Polynomials basis =
      BasisOf(ring, "a+b+c+d, a*b+b*c+c*d+d*a+h^2, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-h^4");
  Context context;
  const BasisRequest request = {.ring = lex,
                                .generators = In(basis, lex),
                                .hilbert_series = LeadingHilbertSeries(ring, basis, 1, context)};
  EXPECT_EQ(Buchberger(request, context), BasisOf(lex, request.generators));
}

TEST(Hilbert, TwistedCubic) {
  const Ring ring = MakeRing(0, "wxyz");
  const Polynomials basis = BasisOf(ring, "x^2-w*y, y^2-x*z, w*z-x*y");
  Context context;
  const HilbertSeries series = LeadingHilbertSeries(ring, basis, 1, context);
  EXPECT_EQ(series.size(), (HilbertSeries::Size{2, 3}));
  EXPECT_EQ(series.At(5), 16);
  EXPECT_EQ(MaximalIndependentSets(ring, basis, 1, 9, context),
            (std::vector<std::vector<int>>{{0, 3}}));
}

TEST(Hilbert, CountsStandardMonomials) {
  Random random(4);
  Context context;
  const Ring ring = MakeRing(2, "wxyz");
  for (int i = 0; i < 20; ++i) {
    Polynomials monomials;
    for (int k = 0; k < 7; ++k)
      monomials.push_back(Polynomial::Monomial(
          ring, std::vector<Exponent>{random.Between(0, 3), random.Between(0, 3),
                                      random.Between(0, 3), random.Between(0, 3)}));
    const Polynomial all = Parse(MakeRing(0, "wxyz"), "(w+x+y+z)^8");
    int64_t standard = 0;
    for (size_t k = 0; k < all.size(); ++k)
      standard += static_cast<int64_t>(
          NormalForm(all.Terms(k, k + 1).Monic().In(ring), monomials, context).size());
    const HilbertSeries series = LeadingHilbertSeries(ring, monomials, 1, context);
    EXPECT_EQ(series.At(8), standard);
    for (const auto& set : MaximalIndependentSets(ring, monomials, 1, 3, context))
      EXPECT_EQ(set.size(), series.size().dimension);
  }
}

// Numerators are multiplied in one way if they are dense, and in another if they are sparse.
TEST(Hilbert, MultipliesOverSeparateVariables) {
  const Ring ring = MakeRing(2, "uvwxyz");
  Context context;
  for (const Exponent k : {1, 4, 5, 12, 13, 61, 1000000}) {
    Polynomials monomials;
    for (const Polynomial& f : ParseList(ring, "u^2, u*v, v^2, w^3, w*x, x^2, y^2, z^3"))
      monomials.push_back(Pow(f, k));
    const Integer volume = Integer(k * k) * Integer(k * k) * Integer(k * k);
    EXPECT_EQ(LeadingHilbertSeries(ring, monomials, 1, context).size(),
              (HilbertSeries::Size{0, Integer(72) * volume}));
  }
}

TEST(Operations, KnownAnswers) {
  const Ring ring = MakeRing(0, "xyz");
  const Polynomials basis = BasisOf(ring, "x^2, x*y");
  Context context;
  EXPECT_EQ(ToString(QuotientBasis({ring, basis}, ParseList(ring, "x, y"), context)), "x");
  EXPECT_EQ(ToString(SaturationBasis({ring, basis}, Parse(ring, "x+y"), context)), "x");
  EXPECT_EQ(ToString(IntersectBases({ring, basis}, BasisOf(ring, "y, z"), context)), "x*y, x^2*z");
  EXPECT_EQ(ToString(EliminationBasis(ring, ParseList(ring, "y-x^2, z-x^3"), {0}, context)),
            "y^3-z^2");
  EXPECT_EQ(ToString(Syzygies(ring, basis, 1, context)), "[x,-y]");
  EXPECT_EQ(ToString(Lift(ring, basis, 1, ParseList(ring, "x^2*z+x*y"), context).value()), "[1,z]");
  EXPECT_FALSE(Lift(ring, basis, 1, ParseList(ring, "x"), context));
}

TEST(Operations, SaturationIsARepeatedQuotient) {
  Random random(5);
  Context context;
  for (const uint64_t p : {0, 2, 32003}) {
    for (int i = 0; i < 24; ++i) {
      const Ring ring = MakeRing(p, "xyz");
      const int rank = 1 + i % 2;
      const Polynomials by = ParseList(ring, i % 3 == 0 ? "x" : i % 3 == 1 ? "x*y+y" : "y, z");
      Polynomials generators = RandomList(ring, 2 + rank, 3, rank, random);
      for (Polynomial& f : generators) f = f * by[random.Below(by.size())];
      const Polynomials basis = BasisOf(ring, generators);
      Polynomials quotient = basis;
      for (Polynomials last; last != quotient;) {
        last = quotient;
        quotient = QuotientBasis({ring, last, rank}, by, context);
      }
      EXPECT_EQ(SaturationBasis({ring, basis, rank}, by, context), quotient);
    }
  }
}

}  // namespace
}  // namespace lasker
