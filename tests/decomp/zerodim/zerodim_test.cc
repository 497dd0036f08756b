#include <gtest/gtest.h>

#include "decomp/fibres/linear_algebra.h"
#include "decomp/methods/zerodim/associated_primes.h"
#include "ideal/operations.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

Ideal Make(const std::string& text) { return Span(MakeRing(0, "xyz"), text); }

void ExpectPrimes(const Ideal& ideal, const std::vector<Ideal>& primes) {
  Context context;
  EXPECT_EQ(Sorted(ZeroDimensionalPrimesOverQ(ideal, context)), Sorted(primes));
  for (const auto variant : {ZeroDimVariant::kEhv, ZeroDimVariant::kGtz, ZeroDimVariant::kMonico}) {
    EXPECT_EQ(Sorted(ModularZeroDimensionalPrimes(ideal, variant, context)), Sorted(primes));
  }
  std::vector<Ideal> components;
  for (const auto& part : ZeroDimensionalComponentsOverQ(ideal, context)) {
    EXPECT_EQ(ModularZeroDimensionalRadical(part.primary, context), part.prime);
    components.push_back(part.primary);
  }
  EXPECT_EQ(Sorted(components), Sorted(ComponentsBySeparators(ideal, primes, context)));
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

TEST(ZeroDimensional, PTestRad) {
  const Polynomial form = Parse(MakeRing(0, "xyz"), "x+y+z");
  Context context;
  EXPECT_TRUE(PTestRad(Make("x^2-2, y^2-3, z-1"), form, context));
  EXPECT_FALSE(PTestRad(Make("x^2, y^2, x*y, z"), form, context));
}

TEST(ZeroDimensional, Radical) {
  Context context;
  EXPECT_EQ(ModularZeroDimensionalRadical(Make("x^3*(x-1), (y^2-2)^2, (z-x)^2"), context),
            Make("x*(x-1), y^2-2, z-x"));
}

TEST(ZeroDimensional, ComponentsBySeparators) {
  Context context;
  EXPECT_EQ(
      ComponentsBySeparators(Make("x^3*(x-1), y^2-x, z"),
                             {Make("x, y, z"), Make("x-1, y-1, z"), Make("x-1, y+1, z")}, context),
      (std::vector{Make("x^3, y^2-x, z"), Make("x-1, y-1, z"), Make("x-1, y+1, z")}));
}

TEST(ZeroDimensional, RefusesOtherInput) {
  using enum MinimalAlgorithm;
  Context context;
  EXPECT_THROW(ModularZeroDimensionalRadical(Ideal::Unit(MakeRing(7, "x")), context), InputError);
  for (const auto algorithm : {kZeroDimGtz, kZeroDimEhv, kZeroDimMonico})
    ExpectAgreement(algorithm, true);
}

}  // namespace
}  // namespace lasker
