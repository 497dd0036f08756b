#include <gtest/gtest.h>

#include "ideal/submodule.h"
#include "modular/operations.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

TEST(ModularKernel, GivesTheSyzygyOfTwoCoprimePolynomials) {
  const Ring ring = MakeRing(0, "xy");
  const Polynomials none;
  Context context;
  EXPECT_EQ(ModularKernel(ParseList(ring, "[1,0], [0,1]"), {ring, none, 2},
                          ParseList(ring, "x+12345678901234567/3, y^2"), {ring, none}, context),
            Polynomials{Parse(ring, "[y^2,-x-12345678901234567/3]")});
  EXPECT_TRUE(context.certified());
}

TEST(ModularKernel, AgreesWithTheDirectOne) {
  const Ring ring = MakeRing(0, "xyz");
  Random random(1);
  Context context;
  for (int i = 0; i < 16; ++i) {
    const int rank = 1 + i % 2;
    const int target_rank = 1 + i / 2 % 2;
    const Submodule base({ring, RandomSystem(ring, i / 4 % 2, rank, random), rank}, context);
    const Submodule target({ring, RandomSystem(ring, 2, target_rank, random), target_rank},
                           context);
    const Polynomials sources = RandomSystem(ring, 2, rank, random);
    const Polynomials images = RandomSystem(ring, 2, target_rank, random);
    const BasisView from = {ring, base.basis(), rank};
    const BasisView to = {ring, target.basis(), target_rank};
    EXPECT_EQ(ModularKernel(sources, from, images, to, context),
              Kernel(sources, from, images, to, context))
        << i;
  }
}

}  // namespace
}  // namespace lasker
