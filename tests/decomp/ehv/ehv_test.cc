#include "decomp/methods/ehv/ehv.h"

#include <gtest/gtest.h>

#include "decomp/methods/ehv/double_ext.h"
#include "ideal/operations.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

class Ehv : public testing::Test {
 protected:
  Ring ring_ = MakeRing(0, "xyz");
  Context context_;
  Primes primes_ = Spans(ring_, "x | y-1, z | x, y, z");
  Ideal ideal_ = Intersect(Spans(ring_, "x^2 | y-1, z^2 | x^3, y, z"), context_);
};

TEST_F(Ehv, Decomposes) {
  ExpectKnownDecompositions(DecomposeEhv);
  ExpectAgreement(PrimaryAlgorithm::kEhv);
}

TEST_F(Ehv, RemovesSmallComponents) {
  EXPECT_EQ(RemoveComponents(ideal_, 2, context_), Span(ring_, "x^2"));
  EXPECT_EQ(RemoveComponents(ideal_, 1, context_), Span(ring_, "x^2*(y-1), x^2*z^2"));
  EXPECT_EQ(RemoveComponents(ideal_, 0, context_), ideal_);
  for (const uint64_t p : {0, 32003}) {
    const Ring ring = MakeRing(p, "xy");
    const Ideal ideal = Span(ring, "x^3*(x+1)^2*(y^2+1), x*y*(x+1)^2*(y^2+1)");
    EXPECT_EQ(RemoveComponents(ideal, 1, context_), Span(ring, "x*(x+1)^2*(y^2+1)"));
    EXPECT_EQ(RemoveComponents(ideal, 0, context_), ideal);
  }
}

TEST_F(Ehv, HullIsTheLargestPart) {
  EXPECT_EQ(HullEhv(ideal_, context_), Span(ring_, "x^2"));
  ExpectAgreement(HullAlgorithm::kEhv);
}

TEST_F(Ehv, BothKernelsAreTheHull) {
  Random random(11);
  for (int i = 0; i < 60; ++i) {
    const Submodule u(
        RandomProducts(std::array<uint64_t, 3>{0, 2, 32003}[i % 3], 1 + i / 3 % 2, random),
        context_);
    if (u.is_unit()) continue;
    const Submodule hull = Hull({.submodule = u.generators()}, context_);
    EXPECT_EQ(KernelByResolutions(u, context_), hull);
    EXPECT_EQ(KernelByDuality(u, context_), hull);
  }
}

TEST_F(Ehv, AssociatedPrimesComeFromExt) {
  EXPECT_EQ(Sorted(AssociatedPrimesEhv(ideal_, context_)), Sorted(primes_));
  ExpectAgreement(AssociatedAlgorithm::kEhv);
}

TEST_F(Ehv, LocalizationKeepsThePrimesInside) {
  EXPECT_EQ(LocalizeEhv(ideal_, primes_[2], primes_, context_), Span(ring_, "x^3, x^2*y, x^2*z"));
}

TEST_F(Ehv, PrimaryComponentsOneAtATime) {
  Components components;
  for (const Ideal& prime : primes_)
    components.push_back({PrimaryComponentEhv(ideal_, prime, primes_, context_), prime});
  EXPECT_EQ(FaultsText({.submodule = ideal_.generators()}, components), "");
}

}  // namespace
}  // namespace lasker
