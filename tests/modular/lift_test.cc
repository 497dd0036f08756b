#include "modular/lift.h"

#include <gtest/gtest.h>

#include "arith/chinese_remainder.h"
#include "arith/rational_reconstruction.h"
#include "base/tasks.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

const Ring& Plane() {
  static const Ring kRing = MakeRing(0, "xy");
  return kRing;
}

Polynomials Large() { return ParseList(Plane(), "x^2+(7/11)^90*y-3/5, 0, y^300-(1/3)*2^200"); }

Lifting LiftingOfLarge() {
  return {.kind = "test",
          .ring = Plane(),
          .image = [](const Ring& ring, Context&) { return In(Large(), ring); },
          .prove = [](const Polynomials& candidate, const Ring&,
                      Context&) { return candidate == Large(); }};
}

TEST(ChineseRemainder, RecoversIntegersAndFractions) {
  for (const size_t count : {1, 2, 7, 64, 65, 301}) {
    std::vector<uint32_t> primes = {static_cast<uint32_t>(NextPrime(1 << 30))};
    while (primes.size() < count) primes.push_back(NextPrime(primes.back()));
    const Rational value(-Pow(Integer(3), 12 * count - 11), Pow(Integer(2), 8 * count - 7));
    std::vector<uint32_t> residues;
    for (const uint32_t p : primes) residues.push_back(PrimeField(p).From(value));
    const ChineseRemainder remainders(primes);
    auto weights = remainders.unit_weights();
    if (count != 2 && count != 7) {
      EXPECT_EQ(ReconstructRational(remainders.Combine(residues, weights), remainders.modulus()),
                value);
    }
    remainders.Scale(weights, value.denominator());
    EXPECT_EQ(remainders.Combine(residues, weights), value.numerator());
  }
}

TEST(Lift, FindsLargeCoefficientsWhateverTheThreads) {
  Context one;
  Context three({.threads = 3});
  EXPECT_EQ(LiftFromPrimes(LiftingOfLarge(), one), Large());
  EXPECT_EQ(LiftFromPrimes(LiftingOfLarge(), three), Large());
  EXPECT_EQ(one.spent(), three.spent());
  EXPECT_TRUE(one.certified());
}

TEST(Lift, OutvotesToleratesAndSkipsBadPrimes) {
  Lifting lifting = LiftingOfLarge();
  lifting.first_primes = {1000003, 1000033, 1000037, 1000039};
  lifting.image = [](const Ring& ring, Context&) -> std::optional<Polynomials> {
    Polynomials image = In(Large(), ring);
    if (ring.characteristic() == 1000003) image[0] = Parse(ring, "x^2+12345*x+23456");
    if (ring.characteristic() == 1000033) image[0] = image[0] + Polynomial(ring, 1);
    if (ring.characteristic() == 1000039) return std::nullopt;
    return image;
  };
  Context context({.keep_statistics = true});
  EXPECT_EQ(LiftFromPrimes(lifting, context), Large());
  EXPECT_EQ(context.statistics().count("liftings restarted"), 0);
}

TEST(Lift, SkippedProofIsMarked) {
  Lifting lifting = LiftingOfLarge();
  lifting.prove = [](const Polynomials&, const Ring&, Context&) { return false; };
  Context proving;
  EXPECT_FALSE(TryLiftFromPrimes(lifting, proving));
  Context trusting({.verify = false});
  EXPECT_EQ(LiftFromPrimes(lifting, trusting), Large());
  EXPECT_FALSE(trusting.certified());
}

TEST(Lift, ImagesTravelThroughABackend) {
  struct Backend : TaskBackend {
    std::vector<std::string> Run(const TaskBatch& batch, Context& context) override {
      tasks += batch.count;
      return context.ParallelMap(batch.count, batch.run);
    }
    size_t tasks = 0;
  } backend;
  Context context({.backend = &backend});
  EXPECT_EQ(LiftFromPrimes(LiftingOfLarge(), context), Large());
  EXPECT_GT(backend.tasks, 10);
}

}  // namespace
}  // namespace lasker
