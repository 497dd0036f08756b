#include "rings/factor.h"

#include <gmock/gmock.h>

#include "factor/factor.h"
#include "poly/transform.h"
#include "tests/rings/support.h"

namespace lasker::rings {
namespace {

std::string FactorText(const Algebra& algebra, const char* text) {
  Context context;
  const Factorization result = Factor(algebra, Fraction(Parse(algebra.ring(), text)), context);
  std::string product = ToString(algebra, result.unit, context);
  for (const auto& power : result.factors) {
    product += " [" + ToString(algebra, Fraction(power.factor), context) + "]" +
               (power.multiplicity > 1 ? std::to_string(power.multiplicity) : "");
  }
  return product;
}

TEST(Factor, KnownAnswers) {
  EXPECT_EQ(FactorText(MakeAlgebra(0, "xy", "a", "a^2+1"), "a*(x^2+y^2)*(x+a*y)"),
            "(a) [x+(-a)*y] [x+(a)*y]2");
  EXPECT_EQ(FactorText(MakeAlgebra(0, "x", "a", "a^3-2"), "x^3-2"), "1 [x+(-a)] [x^2+(a)*x+(a^2)]");
  EXPECT_EQ(FactorText(MakeAlgebra(2, "x", "a", "a^2+a+1"), "x^4+x"),
            "1 [x] [x+1] [x+(a)] [x+(a+1)]");
  EXPECT_EQ(FactorText(MakeAlgebra(0, "xy", "t"), "(t^2-1)*(t^2*x^2-y^2)"),
            "(t^2-1) [(t)*x-y] [(t)*x+y]");
  EXPECT_EQ(FactorText(MakeAlgebra(3, "x", "t"), "x^3-t"), "1 [x^3+(-t)]");
  EXPECT_EQ(FactorText(MakeAlgebra(3, "x", "at", "a^3-t"), "x^3-t"), "1 [x+(-a)]3");
  EXPECT_EQ(FactorText(MakeAlgebra(0, "x", "a", "a^2+1"), "a^2+1"), "0");
  EXPECT_THROW(FactorText(MakeAlgebra(0, "xy", "", "", "x*y"), "x"), InputError);
}

TEST(Factor, WithinAFiniteField) {
  const Algebra f4 = MakeAlgebra(2, "xy", "a", "a^2+a+1");
  EXPECT_EQ(FactorText(f4, "x^2+a*y^2"), "1 [x+(a+1)*y]2");
  EXPECT_EQ(FactorText(f4, "(x^2+a*y)*(x^3+y^3)"), "1 [x+y] [x+(a)*y] [x+(a+1)*y] [x^2+(a)*y]");
  // It splits over F_16, where the points for the lifting may come from.
  EXPECT_EQ(FactorText(f4, "x^2+x*y+a*y^2"), "1 [x^2+x*y+(a)*y^2]");
  EXPECT_EQ(FactorText(MakeAlgebra(3, "x", "at", "a^2+1"), "(t-a)*(x^2+t^2)"),
            "(-a+t) [x+(a*t)] [x+(-a*t)]");
}

// F_243 has too few points for the degree 300, and the factors, of degree 60, split in each
// extension that fits in a word.
TEST(Factor, ThatSplitsInEveryExtension) {
  Context context;
  const Algebra algebra = MakeAlgebra(3, "xy", "a", "a^5+2*a+1");
  const Polynomial f =
      lasker::Factor(Parse(algebra.ring(), "x^1201-1"), context).factors.back().factor;
  EXPECT_EQ(Factor(algebra, Fraction(Homogenize(f, algebra.ring(), 1)), context).factors.size(), 5);
}

// The minimal primes of a named method come from other code than the factors do.
TEST(Factor, OverFiniteFieldsAgreesWithMinimalPrimes) {
  Context context;
  Random random(5);
  for (const FieldCase& field :
       {FieldCase{"F8", 2, "a", "a^3+a+1", "a"}, FieldCase{"F16", 2, "ab", "a^2+a+1, b^2+b+a", "b"},
        FieldCase{"F9", 3, "a", "a^2+1", "a"}, FieldCase{"Large", 32003, "a", "a^2+1", "a"}}) {
    const Algebra algebra = field.Make();
    for (int trial = 0; trial < 8; ++trial) {
      const auto draw = [&] { return RandomOver(algebra, field, "xy", 3, 2, random); };
      const Polynomial first = draw();
      const Polynomial f =
          algebra.Divide(Pow(first, 1 + trial % 2) * draw(), Polynomial(algebra.ring(), 1), context)
              .numerator;
      if (algebra.IsScalar(f)) continue;
      std::vector<std::string> factors;
      for (const auto& power : Factor(algebra, Fraction(f), context).factors)
        factors.push_back(Text(algebra, Generators{algebra.ring(), {power.factor}}));
      std::vector<std::string> primes;
      for (const Component& component : MinimalPrimes(Problem(algebra, {algebra.ring(), {f}}),
                                                      context, MinimalAlgorithm::kLaplagne))
        primes.push_back(Text(algebra, component.prime));
      EXPECT_THAT(factors, testing::UnorderedElementsAreArray(primes)) << f.ToString();
    }
  }
}

class Factors : public testing::TestWithParam<FieldCase> {};
INSTANTIATE_TEST_SUITE_P(EachField, Factors, EveryField(), FieldName);

TEST_P(Factors, ProductsOfIrreduciblesComeBack) {
  Context context;
  Random random(3);
  const Algebra algebra = GetParam().Make();
  const Ring& ring = algebra.ring();
  for (int trial = 0; trial < 3; ++trial) {
    // Both are monic and linear in some variable.
    const Polynomial f = Parse(ring, "z") + RandomOver(algebra, GetParam(), "xy", 2, 2, random);
    const Polynomial g = Parse(ring, "y") + RandomOver(algebra, GetParam(), "x", 2, 2, random);
    const Polynomial product = f * Pow(g, 1 + trial % 2);
    const Factorization result = Factor(algebra, Fraction(product), context);
    ASSERT_EQ(result.factors.size(), 2) << product.ToString();
    Polynomial again = result.unit.numerator;
    for (const auto& power : result.factors) again = again * Pow(power.factor, power.multiplicity);
    EXPECT_EQ(algebra.Divide(again, result.unit.denominator, context),
              algebra.Divide(product, Polynomial(ring, 1), context));
  }
}

TEST(FactorAbsolutely, FindsTheLeastField) {
  Context context;
  const Algebra plain = MakeAlgebra(0, "xy", "");
  const Fraction f(Parse(plain.ring(), "(x^2-2*y^2)*(x^2+y^2+1)"));
  const Factorization result = FactorAbsolutely(plain, f, context);
  ASSERT_EQ(result.factors.size(), 2);
  EXPECT_EQ(result.factors[0].absolute.value().count(), 2);
  EXPECT_EQ(result.factors[0].absolute.value().prime.at(0).Degree(0), 1);
  EXPECT_EQ(result.factors[1].absolute.value().count(), 1);
}

}  // namespace
}  // namespace lasker::rings
