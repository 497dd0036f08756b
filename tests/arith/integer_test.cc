#include "arith/integer.h"

#include <gtest/gtest.h>

#include <vector>

#include "arith/prime_field.h"
#include "base/error.h"

namespace lasker {
namespace {

// Values on both sides of each end of the inline range.
std::vector<Integer> EdgeValues() {
  std::vector<Integer> values;
  for (const int bits : {0, 31, 62, 63, 64, 130}) {
    for (const int offset : {-1, 0, 1}) {
      values.push_back(ShiftLeft(1, bits) + offset);
      values.push_back(-values.back());
    }
  }
  return values;
}

TEST(Integer, RingIdentitiesHoldAcrossTheInlineBoundary) {
  for (const Integer& a : EdgeValues()) {
    EXPECT_EQ(Integer::FromString(a.ToString()), a);
    for (const Integer& b : EdgeValues()) {
      EXPECT_EQ(a + b - b, a);
      EXPECT_EQ((a + b) * (a - b), a * a - b * b);
      EXPECT_EQ(a < b, (a - b).sign() < 0);
      const Bezout bezout = ExtendedGcd(a, b);
      EXPECT_EQ(bezout.s * a + bezout.t * b, Gcd(a, b));
      if (b.sign() <= 0) continue;
      EXPECT_EQ(ExactQuotient(a * b, b), a);
      EXPECT_EQ(FloorQuotient(a, b) * b + Mod(a, b), a);
    }
  }
}

TEST(Integer, KnownValues) {
  EXPECT_EQ(Pow(Integer(2), 64).ToString(), "18446744073709551616");
  EXPECT_EQ(Integer(-7).Residue(5), 3);
  EXPECT_THROW(Integer::FromString("1x"), InputError);
}

TEST(Rational, StaysInLowestTerms) {
  EXPECT_EQ((Rational(1, 6) + Rational(2, -3)).ToString(), "-1/2");
  EXPECT_THROW(Rational(1, 0), InputError);
}

TEST(PrimeField, AgreesWithWideIntegers) {
  Random random(1);
  for (const uint64_t p : {2UL, 3UL, 32003UL, 4294967291UL, 4294967311UL, 9223372036854775783UL}) {
    ASSERT_TRUE(IsPrime(p));
    const PrimeField field(p);
    for (int i = 0; i < 500; ++i) {
      const uint64_t a = i == 0 ? p - 1 : random.Below(p);
      const uint64_t b = i == 0 ? p - 1 : 1 + random.Below(p - 1);
      EXPECT_EQ(field.Multiply(a, b), static_cast<uint64_t>(static_cast<__uint128_t>(a) * b % p));
      EXPECT_EQ(field.Multiply(field.Divide(a, b), b), a);
    }
  }
}

TEST(PrimeField, RejectsStrongPseudoprimes) {
  for (const uint64_t n : {0UL, 1UL, 561UL, 3215031751UL, 3825123056546413051UL})
    EXPECT_FALSE(IsPrime(n));
}

}  // namespace
}  // namespace lasker
