#include <gtest/gtest.h>

#include "decomp/methods/binomial/cellular.h"
#include "decomp/methods/binomial/lattice.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

Primes ByDefault(const Ideal& ideal) {
  Context context;
  return PrimesOf(MinimalPrimes({.submodule = ideal.generators()}, context));
}

class Cellular : public testing::Test {
 protected:
  // Checks that they are cells above the ideal, and lists the minimal primes of each.
  Primes PrimesOfCells(const std::vector<Cell>& cells) {
    Primes primes;
    for (const Cell& cell : cells) {
      EXPECT_TRUE(IsCellular(cell.ideal, context_));
      EXPECT_TRUE(cell.ideal.Contains(minors_, context_));
      for (const Ideal& prime : ByDefault(cell.ideal)) primes.push_back(prime);
    }
    return Sorted(primes);
  }
  void ExpectSomeMinimalPrimes(const std::vector<Cell>& cells) {
    const Primes primes = PrimesOfCells(cells);
    const Primes minimal = ByDefault(minors_);
    EXPECT_FALSE(primes.empty());
    for (const Ideal& prime : primes) {
      EXPECT_EQ(std::count(minimal.begin(), minimal.end(), prime), 1);
      EXPECT_EQ(std::count(primes.begin(), primes.end(), prime), 1);
    }
  }

  Ring ring_ = MakeRing(0, "xyz");
  Context context_;
  Ideal minors_ = Ideal(AdjacentMinors(3, 4), context_);
};

TEST_F(Cellular, VariablesAreNilpotentOrRegular) {
  EXPECT_TRUE(IsCellular(Span(ring_, "x^2, y^2-z^2"), context_));
  EXPECT_FALSE(IsCellular(Span(ring_, "x^2, x*y"), context_));
  EXPECT_FALSE(IsCellular(minors_, context_));
}

TEST_F(Cellular, DecompositionIsCellularAndExact) {
  const std::vector<Ideal> cells = CellularDecomposition(minors_, context_);
  for (const Ideal& cell : cells) EXPECT_TRUE(IsCellular(cell, context_));
  EXPECT_EQ(Intersect(cells, context_), minors_);
}

TEST_F(Cellular, CellularizeKeepsSomeMinimalPrimes) {
  ExpectSomeMinimalPrimes({Cellularize(minors_, context_)});
}

TEST_F(Cellular, DistinctCellsShareNoPrime) {
  ExpectSomeMinimalPrimes(DistinctCells(minors_, context_));
}

TEST_F(Cellular, IntermediateCellsShareOutAllPrimes) {
  for (const bool improved : {false, true})
    EXPECT_EQ(PrimesOfCells(IntermediateCells(minors_, improved, context_)), ByDefault(minors_));
}

TEST_F(Cellular, SimplifyMakesTheBasisSquareFree) {
  EXPECT_EQ(Simplify(Span(ring_, "x^3*y^2, (z-1)^2"), context_), Span(ring_, "x*y, z-1"));
}

TEST_F(Cellular, FindsMinimalPrimes) {
  ExpectKnownMinimalPrimes([](const Ideal& ideal, Context& context) {
    return CellularMinimalPrimes(ideal, false, context);
  });
  EXPECT_EQ(CellularMinimalPrimes(minors_, false, context_).size(), 6);
}

TEST_F(Cellular, ImprovedFindsMinimalPrimes) {
  ExpectKnownMinimalPrimes([](const Ideal& ideal, Context& context) {
    return CellularMinimalPrimes(ideal, true, context);
  });
  ExpectAgreement(MinimalAlgorithm::kCellular);
}

TEST_F(Cellular, EndsWhenNoSaturationMakesACell) {
  const Ideal ideal = Span(ring_, "z^2+x-y-z, y^2-y*z+y, x*y, x^2-x*z");
  EXPECT_EQ(context_.WithBudget(
                200'000'000, [&] { return Sorted(CellularMinimalPrimes(ideal, true, context_)); }),
            ByDefault(ideal));
}

TEST(Lattices, ThatAreNotSaturated) {
  Context context;
  for (const uint64_t p : {0, 2, 3, 7}) {
    for (const char* text : {"x^2-y^2*z^4, w^3-x^3", "x^6-4*y^6, z^2*w-w^3", "x^2-2*y^2, z^2-8*w^2",
                             "x*y^2-x, x^4*z-z*w^4"}) {
      const Ideal ideal = Span(MakeRing(p, "wxyz"), text);
      EXPECT_EQ(Sorted(LatticeMinimalPrimes(ideal, context)), ByDefault(ideal))
          << text << " modulo " << p;
    }
  }
}

TEST(Lattices, RefuseWhatIsNotBinomial) {
  Context context;
  EXPECT_THROW(LatticeMinimalPrimes(Span(MakeRing(0, "xy"), "x+y+1"), context), InputError);
  ExpectAgreement(MinimalAlgorithm::kLattice, true);
}

}  // namespace
}  // namespace lasker
