#include <gtest/gtest.h>

#include <algorithm>

#include "decomp/fibres/linear_algebra.h"
#include "decomp/fibres/univariate.h"
#include "decomp/methods/zerodim/associated_primes.h"
#include "ideal/operations.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

Ideal Make(const std::string& text) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  return {{ring, ParseList(ring, text)}, context};
}

std::vector<std::string> Texts(const std::vector<Ideal>& ideals) {
  std::vector<std::string> texts;
  texts.reserve(ideals.size());
  for (const Ideal& ideal : ideals) texts.push_back(ToString(ideal.basis()));
  std::ranges::sort(texts);
  return texts;
}

void ExpectPrimes(const Ideal& ideal, const std::vector<Ideal>& primes) {
  Context context;
  EXPECT_EQ(Texts(ZeroDimensionalPrimesOverQ(ideal, context)), Texts(primes));
  for (const auto variant : {ZeroDimVariant::kEhv, ZeroDimVariant::kGtz, ZeroDimVariant::kMonico}) {
    EXPECT_EQ(Texts(ModularZeroDimensionalPrimes(ideal, variant, context)), Texts(primes));
  }
  std::vector<Ideal> components;
  for (const auto& part : ZeroDimensionalComponentsOverQ(ideal, context)) {
    EXPECT_EQ(ModularZeroDimensionalRadical(part.primary, context), part.prime);
    components.push_back(part.primary);
  }
  EXPECT_EQ(Texts(components), Texts(ComponentsBySeparators(ideal, primes, context)));
  EXPECT_TRUE(context.certified());
}

TEST(ZeroDimensional, KnownPrimes) {
  ExpectPrimes(Make("1"), {});
  ExpectPrimes(Make("x^2, y^2, x*y, z^2"), {Make("x, y, z")});
  // No variable separates these points.
  ExpectPrimes(Make("x^2-2, y^2-2, z^2"), {Make("x-y, y^2-2, z"), Make("x+y, y^2-2, z")});
  // A field, although its polynomial splits modulo every prime.
  ExpectPrimes(Make("x^2-2, y^2-3, z^2-5"), {Make("x^2-2, y^2-3, z^2-5")});
}

TEST(ZeroDimensional, IntersectionsOfPowersOfKnownPrimesComeBack) {
  Random random(1);
  Context context;
  for (int round = 0; round < 8; ++round) {
    const auto number = [&] { return "(" + std::to_string(random.Between(-3, 3)) + ")"; };
    std::vector<Ideal> primes;
    std::vector<Ideal> powers;
    for (const std::string field : {"z-1", "z^2-2", "z^3-z-7"}) {
      primes.push_back(
          Make(field + ", y-" + number() + "*z^2-" + number() + ", 3*x-" + number() + "*z"));
      const Polynomials& basis = primes.back().basis();
      powers.push_back(random.Below(3) != 0
                           ? primes.back()
                           : Ideal({basis[0].ring(), Products(basis, basis, context)}, context));
    }
    ExpectPrimes(Intersect(powers, context), primes);
  }
}

TEST(ZeroDimensional, PTestRadAndTheWaysToAPolynomial) {
  const Ideal ideal = Make("x^2-2, y^2-3, z-1");
  const Polynomial form = Parse(ideal.ring(), "x+y+z");
  Context context;
  EXPECT_TRUE(PTestRad(ideal, form, context));
  EXPECT_FALSE(PTestRad(Make("x^2, y^2, x*y, z"), form, context));
  for (const UnivariateMethod method : {ByPowers, ByKernel, ByCoordinateChange, ByDeterminant}) {
    EXPECT_EQ(LiftUnivariate(ideal, form, method, context)->ToString(), "T^4-4*T^3-4*T^2+16*T-8");
  }
}

TEST(ZeroDimensional, RefusesOtherInput) {
  Context context;
  EXPECT_THROW(ZeroDimensionalPrimesOverQ(Make("x, y"), context), InputError);
  EXPECT_THROW(ModularZeroDimensionalRadical(Ideal::Unit(MakeRing(7, "x")), context), InputError);
}

}  // namespace
}  // namespace lasker
