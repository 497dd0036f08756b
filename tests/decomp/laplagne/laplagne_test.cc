#include "decomp/methods/laplagne/laplagne.h"

#include <gtest/gtest.h>

#include "tests/decomp/reference.h"

namespace lasker {
namespace {

TEST(Laplagne, FindsMinimalPrimes) {
  ExpectKnownMinimalPrimes(
      [](const Ideal& ideal, Context& context) { return LaplagneMinimalPrimes(ideal, context); });
  ExpectAgreement(MinimalAlgorithm::kLaplagne);
}

TEST(Laplagne, MeetsNoRedundantPrime) {
  const Ring ring = MakeRing(0, "xyz");
  Primes met;
  const auto solve = [&](const Fibre& fibre, Context& context) {
    const Primes primes = PrimesOfFibre(fibre, context);
    met.insert(met.end(), primes.begin(), primes.end());
    return primes;
  };
  Context context;
  LaplagneMinimalPrimes(Span(ring, "x^2*y, x*y^2*z, x*z^2"), context, solve);
  EXPECT_EQ(Sorted(met), Set(ring, "x | y, z"));
}

TEST(Laplagne, SaturatesByTheFirstCandidateOutsideTheRadical) {
  const Ring ring = MakeRing(0, "xyz");
  Ideal ideal = Span(ring, "x^2, y*z");
  Context context;
  EXPECT_FALSE(SaturateByOutsider(ideal, ParseList(ring, "x"), context));
  EXPECT_EQ(ideal, Span(ring, "x, y*z"));
  EXPECT_EQ(SaturateByOutsider(ideal, ParseList(ring, "x, y"), context), Span(ring, "x, z"));
}

}  // namespace
}  // namespace lasker
