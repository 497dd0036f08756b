#include "decomp/primes/primes.h"

#include <gtest/gtest.h>

#include "tests/decomp/support.h"

namespace lasker {
namespace {

class PrimeLists : public testing::Test {
 protected:
  Ring ring_ = MakeRing(0, "xyz");
  Primes primes_ = Spans(ring_, "x | x, y | x, y, z | y-z^2 | x-1, z-3");
  Context context_;
};

TEST_F(PrimeLists, InclusionsAreStrict) {
  const PrimeInclusions inclusions(primes_);
  for (size_t i = 0; i < primes_.size(); ++i) {
    for (size_t j = 0; j < primes_.size(); ++j) {
      EXPECT_EQ(inclusions.Inside(i, j, context_),
                i != j && primes_[j].Contains(primes_[i], context_))
          << i << j;
    }
  }
}

TEST_F(PrimeLists, MinimalElementsDropRepeatsToo) {
  primes_.push_back(primes_.front());
  EXPECT_EQ(Sorted(MinimalElements(primes_, context_)), Set(ring_, "x | y-z^2 | x-1, z-3"));
}

TEST_F(PrimeLists, LevelsFollowTheLongestChain) {
  EXPECT_EQ(Levels(primes_, context_), (std::vector{1, 2, 3, 1, 1}));
}

TEST_F(PrimeLists, SeparatorsLieInJustThePrimesNotInside) {
  for (const Ideal& prime : primes_) {
    Polynomial product(ring_, 1);
    for (const Polynomial& f : Separator(prime, primes_, context_)) product = product * f;
    for (const Ideal& other : primes_)
      EXPECT_NE(other.Contains(product, context_), prime.Contains(other, context_));
  }
}

TEST_F(PrimeLists, SimplicityIsDegreeAndThenLength) {
  Polynomials list = ParseList(ring_, "x^2, x+y+z, y+1");
  SortBySimplicity(list);
  EXPECT_EQ(list, ParseList(ring_, "y+1, x+y+z, x^2"));
}

TEST_F(PrimeLists, SupportIdealAnnihilatesTheQuotient) {
  EXPECT_EQ(SupportIdeal(Span(ring_, "[x,0], [y,x]", 2), context_), Span(ring_, "x^2"));
  EXPECT_EQ(SupportIdeal(Span(ring_, "[x,y]", 2), context_), Ideal::Zero(ring_));
}

}  // namespace
}  // namespace lasker
