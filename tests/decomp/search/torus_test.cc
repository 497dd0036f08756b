#include "decomp/search/zeros/torus.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "decomp/search/search.h"
#include "tests/decomp/reference.h"

namespace lasker::search {
namespace {

Primes OrbitsOf(const Generators& input) {
  Context context;
  Primes primes = PrimesOfOrbits(Ideal(input, context), context);
  std::ranges::sort(primes, {}, [](const Ideal& prime) { return ToString(prime.basis()); });
  return primes;
}

TEST(Orbits, AreTheFactorsOfACusp) {
  const Generators input = MakeProblem(0, "xy", "(x^8-y^12)^2").submodule;
  const Ring& ring = input.ring;
  EXPECT_EQ(OrbitsOf(input),
            (Primes{Span(ring, "y^3+x^2"), Span(ring, "y^3-x^2"), Span(ring, "y^6+x^4")}));
}

TEST(Orbits, NeedAsManyGradingsAsDimensions) {
  EXPECT_TRUE(OrbitsOf(MakeProblem(0, "xy", "y^2-x^3-1").submodule).empty());
  EXPECT_TRUE(OrbitsOf(MakeProblem(0, "xyz", "x^2+y^2-z^2").submodule).empty());
}

TEST(Orbits, AreTheMinimalPrimesInTheTorus) {
  Random random(22);
  int split = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Ring ring = MakeRing(std::array<uint64_t, 4>{0, 2, 3, 32003}[trial % 4], "wxyz");
    const auto power = [&](int v) { return Polynomial::Variable(ring, v, random.Between(1, 4)); };
    Generators input = {ring, {Parse(ring, trial % 3 == 0 ? "w^3-1" : "w^2+1")}};
    for (const int v : {1, 2}) {
      const Polynomial left = power(v);
      const Polynomial root = power(0);
      input.elements.push_back(left - root * power(v + 1));
    }
    SCOPED_TRACE(ToString(input.elements));
    Context context;
    Primes expected =
        PrimesOf(MinimalPrimes({.submodule = input}, context, MinimalAlgorithm::kLattice));
    const Primes found = OrbitsOf(input);
    EXPECT_TRUE(std::ranges::is_permutation(found, expected));
    split += static_cast<int>(found.size() > 1);
  }
  EXPECT_GT(split, 10);
}

TEST(Orbits, SplitCurvesOfALargeDegree) {
  const Problem problem = MakeProblem(0, "vwxyz", "w^5-v*y, x^5-1, y^9-w, z^8-y*w");
  Context context;
  std::vector<Integer> degrees;
  for (const Ideal& prime :
       FindPrimes({.goal = Search::Goal::kMinimalPrimes, .input = problem.submodule}, context))
    degrees.push_back(prime.degree());
  std::ranges::sort(degrees);
  EXPECT_EQ(degrees, (std::vector<Integer>{1, 4, 176, 176, 704, 704}));
}

}  // namespace
}  // namespace lasker::search
