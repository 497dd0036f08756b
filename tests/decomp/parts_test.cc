#include "decomp/parts.h"

#include <gtest/gtest.h>

#include "decomp/methods/ehv/ehv.h"
#include "ideal/operations.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

class Parts : public testing::TestWithParam<uint64_t> {
 protected:
  Polynomials List(const char* text) const { return ParseList(ideal_.ring, text); }

  // Two lines and a pair of conjugate ones, with a point embedded in the first.
  Generators ideal_ =
      MakeProblem(GetParam(), "xy", "x^3*(x+1)^2*(y^2+1), x*y*(x+1)^2*(y^2+1)").submodule;
  Context context_;
};

INSTANTIATE_TEST_SUITE_P(OverQAndModuloAPrime, Parts, testing::Values(0, 32003));

TEST_P(Parts, AssociatedTest) {
  for (const char* text : {"x", "x, y", "y^2+1", "x*(x+1), y*(x+1)"})
    EXPECT_TRUE(IsAssociated(ideal_, List(text), context_)) << text;
  for (const char* text : {"y", "x, y-1", "x+1, y", "x, y*(y-1)"})
    EXPECT_FALSE(IsAssociated(ideal_, List(text), context_)) << text;
  EXPECT_THROW(IsAssociated(ideal_, List("x^2"), context_), InputError);
}

TEST_P(Parts, SingleComponents) {
  EXPECT_EQ(ComponentOfPrime(ideal_, List("x+1"), context_).primary.value().basis(),
            List("(x+1)^2"));
  EXPECT_EQ(ComponentOfPrime(ideal_, List("x, y"), context_).primary.value().basis(),
            List("x*y, y^3, x^3"));
  EXPECT_THROW(ComponentOfPrime(ideal_, List("x, y-1"), context_), InputError);
}

TEST_P(Parts, IntermediateDecompositionGroupsByIndependentSet) {
  const std::vector<IntermediatePart> parts = IntermediateDecomposition(ideal_, context_);
  ASSERT_EQ(parts.size(), 3);
  EXPECT_EQ(parts[0].radical.basis(), List("y, x"));
  EXPECT_EQ(parts[1].part.basis(), List("y^2+1"));
  EXPECT_EQ(parts[2].independent_variables, std::vector{1});
  EXPECT_EQ(parts[2].part.basis(), List("x*(x+1)^2"));
  EXPECT_TRUE(Intersect({parts[0].part, parts[1].part, parts[2].part}, context_) ==
              Ideal(ideal_, context_));
}

TEST_P(Parts, RemovingSmallComponents) {
  const Ideal ideal(ideal_, context_);
  EXPECT_EQ(RemoveComponents(ideal, 1, context_).basis(), List("x*(x+1)^2*(y^2+1)"));
  EXPECT_TRUE(RemoveComponents(ideal, 0, context_) == ideal);
}

}  // namespace
}  // namespace lasker
