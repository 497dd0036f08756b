#include "factor/factor.h"

#include <gtest/gtest.h>

#include <map>

#include "poly/transform.h"
#include "tests/factor/examples.h"

namespace lasker {
namespace {

using Multiplicities = std::map<std::string, Exponent>;

Polynomial Expand(const Ring& ring, const Factorization& factorization) {
  Polynomial product(ring, factorization.unit);
  for (const auto& [factor, multiplicity] : factorization.factors)
    product = product * Pow(factor, multiplicity);
  return product;
}

// Factors f, and checks the form of the result and that it multiplies back.
Multiplicities FactorsOf(const Polynomial& f, uint64_t seed = 0) {
  Context context({.seed = seed});
  const Factorization factorization = Factor(f, context);
  EXPECT_EQ(Expand(f.ring(), factorization), f);
  Multiplicities found;
  const Polynomial* previous = nullptr;
  for (const auto& [factor, multiplicity] : factorization.factors) {
    EXPECT_EQ(factor, factor.Primitive());
    EXPECT_TRUE(previous == nullptr || CanonicalLess(*previous, factor));
    previous = &factor;
    found[factor.ToString()] = multiplicity;
  }
  return found;
}

// The factors, which may repeat, must be irreducible.
void ExpectProductSplits(const Polynomials& factors, uint64_t seed = 0) {
  Polynomial product(factors[0].ring(), 1);
  Multiplicities expected;
  for (const Polynomial& factor : factors) {
    product = product * factor;
    ++expected[factor.Primitive().ToString()];
  }
  EXPECT_EQ(FactorsOf(product, seed), expected) << "modulo " << product.ring().characteristic();
}

void ExpectProductSplits(uint64_t characteristic, std::string_view factors) {
  for (uint64_t seed = 0; seed < 3; ++seed)
    ExpectProductSplits(ParseList(MakeRing(characteristic, "txyzw"), factors), seed);
}

size_t FactorCount(uint64_t characteristic, std::string_view text) {
  return FactorsOf(Parse(MakeRing(characteristic, "xyz"), text)).size();
}

TEST(Factor, ConstantsAndMonomials) {
  const Ring ring = MakeRing(0, "xy");
  EXPECT_TRUE(FactorsOf(Polynomial(ring)).empty());
  EXPECT_TRUE(FactorsOf(Parse(ring, "-3/4")).empty());
  EXPECT_EQ(FactorsOf(Parse(ring, "5*x^70000*y")), (Multiplicities{{"x", 70000}, {"y", 1}}));
}

TEST(Factor, RationalCoefficients) { ExpectProductSplits(0, "-x/2+y/3, 6*x*y-1/5, 6*x*y-1/5, z"); }

TEST(Factor, OtherOrders) {
  for (const auto kind : {OrderBlock::Kind::kLex, OrderBlock::Kind::kLocalRevLex}) {
    const Ring ring = MakeRing(0, "xyz").WithOrder(Order::Of(kind, 3));
    ExpectProductSplits(ParseList(ring, "x^2-3*y^3+z, 2-x*y*z^2, 2-x*y*z^2, x^2+y^2"));
  }
}

TEST(Factor, Binomials) {
  ExpectProductSplits(0, "x^2+2*x*y+2*y^2, x^2-2*x*y+2*y^2");
  ExpectProductSplits(0, "x^3*y-z^2, x^3*y+z^2");
  ExpectProductSplits(0, "x^70000-2");
  ExpectProductSplits(0, "x^1000000007*y-z^3");
  EXPECT_EQ(FactorCount(0, "x^120-y^120"), 16);
  EXPECT_EQ(FactorCount(7, "x^6*y^12-z^18"), 6);
}

TEST(Factor, HugeExponents) {
  ExpectProductSplits(7, "x^2+y^3+z^5+t*w^50");
  for (const uint64_t p : {0, 7}) {
    ExpectProductSplits(p, "x^1000+y^1000+z^1000+1");
    ExpectProductSplits(p, "x^70000*y+1, x^70000*y+z");
    ExpectProductSplits(p, "x^3000+y^3000+1, x^3000+y^3000+2");
    ExpectProductSplits(p, "x^2+x*y^5001+y^3+z^70001*x+z*y");
  }
}

TEST(Factor, CyclotomicProducts) {
  EXPECT_EQ(FactorCount(0, "x^1260-1"), 36);
  EXPECT_EQ(FactorCount(0, "x^105+1"), 8);
  ExpectProductSplits(0, "x^2+x+1, x^4+1, x^6-x^3+1");
  // Palindromic, but Lehmer's polynomial has roots off the unit circle.
  ExpectProductSplits(0, "x^10+x^9-x^7-x^6-x^5-x^4-x^3+x+1, x^2+1");
}

TEST(Factor, PolynomialsThatSplitModuloEveryPrime) {
  const Ring ring = MakeRing(0, "xy");
  Context context;
  const Polynomial f = SwinnertonDyer(ring, 5);
  ExpectProductSplits({SwinnertonDyer(ring, 6)});
  ExpectProductSplits({f, Substitute(f, 0, Parse(ring, "3*x+1"), context), SwinnertonDyer(ring, 3),
                       Parse(ring, "x-7")});
}

TEST(Factor, ManyLinearFactors) {
  const Ring ring = MakeRing(0, "x");
  Polynomials factors;
  for (int i = 1; i <= 60; ++i) factors.push_back(Parse(ring, "7*x-" + std::to_string(i)));
  ExpectProductSplits(factors);
}

TEST(Factor, AllIrreduciblesOfSmallDegree) {
  EXPECT_EQ(FactorCount(2, "x^1024+x"), 108);
  EXPECT_EQ(FactorCount(3, "x^729-x"), 130);
}

TEST(Factor, VanishingDerivatives) {
  ExpectProductSplits(2, "x^2+y, y^2+x, x^2+y, x+y+1, x+y+1, x^2*y^2+z");
  ExpectProductSplits(3, "x^3+y^3*z+1, x^3-z, x^3-z, x^3-z, x*y+z^2+1, y^3+x*z^3");
  ExpectProductSplits(5, "x+1, x+1, x+1, x+1, x+1, x+1, x^2+2");
}

TEST(Factor, NoPointOfTheFieldServes) {
  ExpectProductSplits(2, "(y^2+y)*x^2+x+z^2+z, (z^2+z)*x^2+(y^2+y)*x+1");
  ExpectProductSplits(37, "(y^37-y)*x^2+x+1, (y^37-y)*x^2+y*x+2");
}

TEST(Factor, FactorsThatSplitOverAnExtension) {
  ExpectProductSplits(2, "x^2+x*(y+z)+(y+z)^2, x^3+x*(y+1)^2+(y+1)^3, x*y+z+1");
  ExpectProductSplits(43, "(x+z)^2+(y^5+z+1)^2, x^2*y^3+z^7+y");
  ExpectProductSplits(0, "(x+z)^2-2*(y+1)^2, (x+z)^2+(y*z+1)^2");
}

TEST(Factor, EveryPlaneSectionSplits) {
  // The norm of x + y (sqrt z + sqrt w).
  for (const uint64_t p : {0, 3, 32003})
    ExpectProductSplits(p, "(x^2+y^2*(z-w))^2-4*x^2*y^2*z, x*y*z*w+x+y+1");
}

TEST(Factor, OneFactorFarLargerThanTheOther) {
  for (const uint64_t p : kCharacteristics) {
    const Ring ring = MakeRing(p, "abcde");
    Random random(p);
    ExpectProductSplits({RandomIrreducible(ring, 200, 8, random), Parse(ring, "a*b*c*d*e+a+1")});
  }
}

TEST(Factor, HighMultiplicities) {
  for (const uint64_t p : {0, 2, 3, 32003}) {
    EXPECT_EQ(FactorsOf(Parse(MakeRing(p, "x"), "(x+1)^301*(x^3+x^2+x+1+x^4)^2")),
              (Multiplicities{{"x+1", 301}, {"x^4+x^3+x^2+x+1", 2}}))
        << p;
  }
}

class RandomProducts : public testing::TestWithParam<uint64_t> {};

TEST_P(RandomProducts, ComeBackAsTheirFactors) {
  Random random(GetParam());
  for (int round = 0; round < 60; ++round) {
    const Ring ring = MakeRing(GetParam(), std::string("abcdef").substr(0, 2 + round % 5));
    Polynomials factors;
    for (int i = 0; i < 2 + round % 2; ++i)
      factors.push_back(RandomIrreducible(ring, 2 + round % 4, 2 + round % 3, random));
    if (round % 7 == 0) factors.push_back(factors[0]);
    ExpectProductSplits(factors);
  }
}

TEST_P(RandomProducts, SplitAsTheirOperandsDo) {
  Random random(GetParam());
  for (int round = 0; round < 60; ++round) {
    const int variables = 1 + round % 4;
    const Ring ring = MakeRing(GetParam(), std::string("abcd").substr(0, variables));
    const int64_t bound = round % 5 == 0 ? int64_t{1} << 61 : 2;
    Polynomial product(ring, 1);
    Multiplicities expected;
    for (int i = 0; i < 3; ++i) {
      const Polynomial f =
          RandomPolynomial(ring, 2 + round % 7, variables == 1 ? 40 : 5, random, bound);
      if (f.is_zero()) continue;
      product = product * f;
      for (const auto& [factor, multiplicity] : FactorsOf(f)) expected[factor] += multiplicity;
    }
    EXPECT_EQ(FactorsOf(product), expected);
  }
}

INSTANTIATE_TEST_SUITE_P(Fields, RandomProducts, testing::ValuesIn(kCharacteristics));

TEST(SquareFree, SeparatesMultiplicities) {
  for (const uint64_t p : kCharacteristics) {
    const Ring ring = MakeRing(p, "xyz");
    const Polynomial f = Parse(ring, "5*x^2*(x*y+1)^6*(y^2+z)^3*(x^3+z)^2*(x+y+z)*(z+1)^4");
    Context context;
    EXPECT_EQ(Expand(ring, SquareFreeFactorization(f, context)), f);
    EXPECT_EQ(SquareFreePart(f, context), Parse(ring, "x*(x*y+1)*(y^2+z)*(x^3+z)*(x+y+z)*(z+1)"));
  }
}

TEST(FactorDegrees, AgreeWithTheFactors) {
  for (const uint64_t p : {uint64_t{2}, uint64_t{32003}, kLargePrime}) {
    Random random(p);
    Context context;
    const Polynomial f =
        SquareFreePart(RandomPolynomial(MakeRing(p, "x"), 200, 230, random), context);
    std::vector<Exponent> degrees;
    for (const auto& power : Factor(f, context).factors) degrees.push_back(power.factor.Degree(0));
    EXPECT_EQ(FactorDegrees(f, context), degrees);
  }
}

TEST(Factor, StopsWhenItsBudgetIsSpent) {
  const Polynomial f = Parse(MakeRing(32003, "x"), "x^20000+x+3");
  Context context;
  EXPECT_FALSE(context.WithBudget(100000, [&] { return Factor(f, context); }).has_value());
}

TEST(Factor, RefusesADegreeThatCannotBeStored) {
  Context context;
  EXPECT_THROW(Factor(Parse(MakeRing(0, "x"), "x^2000000000+x+1"), context), LimitError);
}

}  // namespace
}  // namespace lasker
