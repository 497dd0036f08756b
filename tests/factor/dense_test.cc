// The fast algorithms for dense polynomials, on both sides of their cut-offs.
#include "factor/dense/dense.h"

#include <gtest/gtest.h>

#include "factor/dense/euclid.h"
#include "factor/dense/quotient_ring.h"
#include "factor/univariate/equal_degree.h"
#include "tests/factor/examples.h"

namespace lasker::factoring {
namespace {

class DenseTest : public testing::TestWithParam<std::pair<uint64_t, int>> {
 protected:
  Dense Draw(size_t degree) { return RandomMonic(field_, degree, random_); }

  Random random_{GetParam().first};
  Context context_;
  FiniteField field_ = GetParam().second == 1
                           ? FiniteField(GetParam().first)
                           : FiniteField(GetParam().first, GetParam().second, random_);
};

TEST_P(DenseTest, ProductsAndQuotients) {
  for (const auto& [m, n] : {std::pair(3, 1), {50, 30}, {5, 300}, {450, 500}, {1100, 1050}}) {
    const Dense a = Draw(m);
    const Dense b = Draw(n);
    const Dense product = Multiply(field_, a, b);
    for (size_t i = 0; i < product.size(); i += 1 + i / 50)
      ASSERT_EQ(product[i], ProductCoefficient(field_, a, b, i));
    const Dense remainder = Draw(n - 1);
    EXPECT_EQ(Quotient(field_, Add(field_, product, remainder), b), a);
    EXPECT_EQ(Remainder(field_, Add(field_, product, remainder), b), remainder);
  }
}

TEST_P(DenseTest, GcdAndInverse) {
  for (const int degree : {2, 40, 1300}) {
    const Dense a = Draw(degree);
    const Dense multiplier = Draw(degree);
    // These are coprime, and Euclid's algorithm on them takes a long quotient.
    const Dense b = Add(field_, Multiply(field_, a, multiplier), {1});
    const Dense common = Draw(degree / 2);
    EXPECT_EQ(Gcd(field_, Multiply(field_, a, common), Multiply(field_, b, common), context_),
              common);
    if (const std::optional<Dense> inverse = InverseModulo(field_, multiplier, a, context_)) {
      EXPECT_EQ(Remainder(field_, Multiply(field_, *inverse, multiplier), a), Dense{1});
    } else {
      EXPECT_GT(Degree(Gcd(field_, multiplier, a, context_)), 0);
    }
  }
}

TEST_P(DenseTest, QuotientRingWithAndWithoutAvx2) {
  for (const bool use_avx2 : {true, false}) {
    for (const int degree : {2, 24, 64, 129}) {
      Context context({.use_avx2 = use_avx2});
      const Dense modulus = Draw(degree);
      const QuotientRing ring(field_, modulus, context.options());
      const Dense a = Draw(degree - 1);
      const Dense c = Draw(degree - 1);
      EXPECT_EQ(ring.Times(a, c, context), Remainder(field_, Multiply(field_, a, c), modulus));
      const Dense b = Draw(std::min(degree - 1, 25));
      Dense horner;
      for (size_t i = b.size(); i-- > 0;) horner = Add(field_, ring.Multiply(horner, a), {b[i]});
      EXPECT_EQ(Substitution(ring, a, 1, context).Into(b), horner);
      EXPECT_EQ(ring.Power(a, 3, context), ring.Multiply(a, ring.Multiply(a, a)));
    }
  }
}

TEST_P(DenseTest, SplitsFactorsOfEqualDegree) {
  constexpr int kDegree = 12;
  std::vector<Dense> factors;
  while (factors.size() < 3) {
    const Dense f = Draw(kDegree);
    if (IsSquareFree(field_, f, context_) && std::ranges::count(factors, f) == 0 &&
        SplitByDegree(field_, f, context_)[0].degree == kDegree)
      factors.push_back(f);
  }
  const auto classes = SplitByDegree(field_, Product(field_, factors, context_), context_);
  EXPECT_TRUE(
      std::ranges::is_permutation(SplitClasses(field_, classes, random_, context_), factors));
}

INSTANTIATE_TEST_SUITE_P(Fields, DenseTest,
                         testing::ValuesIn(std::vector<std::pair<uint64_t, int>>{
                             {2, 1},
                             {3, 1},
                             {32003, 1},
                             {2147483647, 1},
                             {(uint64_t{1} << 63) - 25, 1},
                             {2, 7},
                             {5, 3}}));

}  // namespace
}  // namespace lasker::factoring
