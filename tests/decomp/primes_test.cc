#include "decomp/primes/primes.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "decomp/fibres/maximal_ideals.h"
#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/interpolation/interpolation.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

using enum MinimalAlgorithm;

std::string PrimesBy(MinimalAlgorithm algorithm, const Problem& problem) {
  Context context;
  return PrimesText(MinimalPrimes(problem, context, algorithm));
}

void ExpectPrimes(const Problem& problem, const std::string& primes) {
  for (const auto algorithm : {kAuto, kLaplagne, kCellular, kInterpolation})
    EXPECT_EQ(PrimesBy(algorithm, problem), primes);
}

TEST(MinimalPrimes, ConjugatesOverQ) {
  ExpectPrimes(MakeProblem(0, "xyz", "x^2-2, y^2-3, z^2-6"),
               "1: z^2-6, y*z+3*x, x*z+2*y, y^2-3, x*y+z, x^2-2 | 1: z^2-6, y*z-3*x, x*z-2*y, "
               "y^2-3, x*y-z, x^2-2");
  ExpectPrimes(MakeProblem(0, "xyt", "x^2-t^3-1, y^2-t^3-1"),
               "1: x+y, t^3-y^2+1 | 1: x-y, t^3-y^2+1");
}

TEST(MinimalPrimes, DisjointVariablesCanStillShareAFieldOfConstants) {
  ExpectPrimes(MakeProblem(0, "abxy", "a^2+b^2, x^2+y^2"),
               "1: x^2+y^2, b*x+a*y, a*x-b*y, a^2+b^2 | 1: x^2+y^2, b*x-a*y, a*x+b*y, a^2+b^2");
  ExpectPrimes(MakeProblem(0, "abxy", "a^2+b^2, x^3-y^2"), "1: a^2+b^2, x^3-y^2");
}

TEST(MinimalPrimes, FieldTooSmallToSeparatePoints) {
  Context context;
  for (const auto algorithm : {kAuto, kLaplagne}) {
    EXPECT_EQ(MinimalPrimes(MakeProblem(2, "xyz", "x^2+x+1, y^2+y+1, z^2+z+1"), context, algorithm)
                  .size(),
              4);
    EXPECT_EQ(MinimalPrimes(MakeProblem(2, "xy", "x^3+x+1, y^3+y^2+1"), context, algorithm).size(),
              3);
  }
}

// Every choice of parameters but the right one gives an inseparable fibre.
TEST(MaximalIdeals, InseparableAndWithoutPrimitiveElement) {
  const auto primes_over = [](uint64_t p, const char* letters, const char* text,
                              const std::vector<int>& parameters) {
    Context context;
    std::vector<std::string> primes;
    const Ideal ideal(MakeProblem(p, letters, text).submodule, context);
    for (const Ideal& prime : PrimesOfFibre(Fibre(ideal, parameters, context), context))
      primes.push_back(ToString(prime.basis()));
    std::sort(primes.begin(), primes.end());
    return primes;
  };
  using Texts = std::vector<std::string>;
  EXPECT_EQ(primes_over(3, "xyt", "x^3-t, y^3-t", {2}), Texts{"x-y, y^3-t"});
  EXPECT_EQ(primes_over(2, "xyst", "x^2+s, y^2+t", {2, 3}), Texts{"y^2+t, x^2+s"});
  EXPECT_EQ(primes_over(2, "xyt", "x^4+x^2+t, y^4+y^2+t", {2}),
            (Texts{"x+y+1, y^4+y^2+t", "x+y, y^4+y^2+t"}));
}

TEST(MinimalPrimes, LatticesThatAreNotSaturated) {
  for (const uint64_t p : {0, 2, 3, 7}) {
    for (const char* text : {"x^2-y^2*z^4, w^3-x^3", "x^6-4*y^6, z^2*w-w^3", "x^2-2*y^2, z^2-8*w^2",
                             "x*y^2-x, x^4*z-z*w^4"}) {
      const Problem problem = MakeProblem(p, "wxyz", text);
      EXPECT_EQ(PrimesBy(kLattice, problem), PrimesBy(kAuto, problem)) << text << " modulo " << p;
    }
  }
  EXPECT_THROW(PrimesBy(kLattice, MakeProblem(0, "xy", "x+y+1")), InputError);
}

TEST(MinimalPrimes, PublishedCountsOfBinomialFamilies) {
  for (const auto algorithm : {kAuto, kLaplagne, kCellular, kLattice}) {
    Context context;
    EXPECT_EQ(MinimalPrimes({.submodule = AdjacentMinors(3, 5)}, context, algorithm).size(), 10);
    EXPECT_EQ(MinimalPrimes({.submodule = Permanents(3, 3)}, context, algorithm).size(), 15);
  }
}

// A graph over an irreducible curve, a surface or a closed point.
Ideal RandomPrimeIdeal(const Ring& ring, int dimension, Random& random) {
  const auto small = [&] { return Polynomial(ring, random.Between(-3, 3)); };
  const Polynomials v = ParseList(ring, "x, y, z");
  Polynomials generators = {v[0] + small() * v[1] * v[2] + small() * v[1] + small()};
  if (dimension == 1) generators.push_back(Pow(v[1] + small(), 2) - Pow(v[2], 3) + small());
  if (dimension == 0)
    generators.insert(
        generators.end(),
        {v[1] + small() * v[2], Pow(v[2] + small(), 2) + Polynomial(ring, 1) +
                                    (ring.characteristic() == 2 ? v[2] : Polynomial(ring))});
  Context context;
  return {{ring, generators}, context};
}

TEST(MinimalPrimes, RandomIntersectionsComeBack) {
  Random random(21);
  for (int i = 0; i < 24; ++i) {
    // The quadratics above are irreducible in these characteristics.
    const Ring ring = MakeRing(std::array<uint64_t, 4>{0, 2, 3, 32003}[i % 4], "xyz");
    const bool finite = i % 3 == 0;
    Context context;
    Primes primes;
    for (int k = 0; k < 3; ++k)
      primes.push_back(
          RandomPrimeIdeal(ring, finite ? 0 : static_cast<int>(random.Below(3)), random));
    if (ring.characteristic() == 2 &&
        !std::all_of(primes.begin(), primes.end(),
                     [&](const Ideal& p) { return IsPrime(p.generators(), context); }))
      continue;
    const Ideal intersection = Intersect(primes, context);
    primes = MinimalElements(primes, context);
    std::vector<MinimalAlgorithm> algorithms = {kAuto, kLaplagne, kCellular, kInterpolation};
    if (finite && ring.characteristic() == 0)
      algorithms.insert(algorithms.end(), {kZeroDimEhv, kZeroDimGtz, kZeroDimMonico});
    for (const auto algorithm : algorithms) {
      const Components found =
          MinimalPrimes({.submodule = intersection.generators()}, context, algorithm);
      EXPECT_EQ(found.size(), primes.size());
      for (const Component& component : found)
        EXPECT_EQ(std::count(primes.begin(), primes.end(), component.prime), 1);
    }
    const Generators square = {ring, Products(intersection.basis(), intersection.basis(), context)};
    EXPECT_TRUE(Radical({.submodule = square}, context) == intersection);
    EXPECT_EQ(IsPrime(intersection.generators(), context), primes.size() == 1);
  }
}

TEST(Interpolation, LiftsComponentsOverTwoParameters) {
  Context context({.keep_statistics = true});
  const Ideal ideal(MakeProblem(0, "xst", "((s+1)*x^2-s*t)*(t*x-s^2-3)").submodule, context);
  std::vector<std::string> primes;
  for (const Fibre& maximal : InterpolateMaximalIdeals(Fibre(ideal, {1, 2}, context), context))
    primes.push_back(ToString(maximal.Contract(context).basis()));
  std::sort(primes.begin(), primes.end());
  EXPECT_EQ(primes, (std::vector<std::string>{"s^2-x*t+3", "x^2*s+x^2-s*t"}));
  EXPECT_GT(context.statistics().count("evaluation points"), 9);
}

TEST(Cellular, DecompositionIsCellularAndExact) {
  Context context;
  const Ideal ideal(AdjacentMinors(3, 4), context);
  EXPECT_FALSE(IsCellular(ideal, context));
  const std::vector<Ideal> cells = CellularDecomposition(ideal, context);
  for (const Ideal& cell : cells) EXPECT_TRUE(IsCellular(cell, context));
  EXPECT_TRUE(Intersect(cells, context) == ideal);
  EXPECT_EQ(CellularMinimalPrimes(ideal, false, context).size(), 6);
}

}  // namespace
}  // namespace lasker
