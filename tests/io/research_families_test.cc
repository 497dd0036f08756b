#include "io/research_families.h"

#include <gtest/gtest.h>

#include "decomp/decompose.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

// The numbers of variables and of generators.
std::pair<int, int> Size(const Generators& ideal) {
  return {ideal.ring.variable_count(), static_cast<int>(ideal.elements.size())};
}

std::vector<int> Dimensions(const Components& components) {
  std::vector<int> dimensions;
  for (const Component& component : components) dimensions.push_back(component.dimension);
  return dimensions;
}

std::vector<int> MinimalDimensions(const Generators& ideal) {
  Context context;
  return Dimensions(MinimalPrimes({.submodule = ideal}, context));
}

TEST(ResearchFamilies, Sizes) {
  EXPECT_EQ(Size(Jets(2, 3, 4, 6)), std::pair(18, 5));
  EXPECT_EQ(Size(LieAlgebras(4)), std::pair(24, 16));
  EXPECT_EQ(Size(AssociativeAlgebras(3)).first, 27);
  EXPECT_EQ(Size(GridCircuits(3, 3, 4)), std::pair(36, 16));
  EXPECT_EQ(Size(BipartiteMarkov(2, 2)), std::pair(16, 8));
  EXPECT_EQ(Size(FocusQuantities(1, 2, 2, 3)), std::pair(6, 3));
  EXPECT_EQ(Size(PowerOfMinors(2, 4, 2, 2)), std::pair(8, 21));
}

TEST(ResearchFamilies, JetsAreTheCoefficientsOfTheEquation) {
  EXPECT_EQ(ToString(Jets(2, 3, 4, 3).elements), "x1^2, y1^3+2*x1*x2");
}

// The unimodular algebras, and those with an abelian ideal of dimension 2.
TEST(ResearchFamilies, LieAlgebrasOfDimensionThree) {
  EXPECT_EQ(MinimalDimensions(LieAlgebras(3)), (std::vector{6, 6}));
}

// The orbits of K x K, and of the algebras in which a product is its left or its right factor.
TEST(ResearchFamilies, AssociativeAlgebrasOfDimensionTwo) {
  EXPECT_EQ(MinimalDimensions(AssociativeAlgebras(2)), (std::vector{4, 2, 2}));
}

// All four vectors are parallel, or two opposite ones are zero.
TEST(ResearchFamilies, CircuitsOnASquare) {
  EXPECT_EQ(MinimalDimensions(GridCircuits(2, 2, 2)), (std::vector{5, 4, 4}));
}

TEST(ResearchFamilies, MarkovIdealOfTheFourCycle) {
  EXPECT_EQ(MinimalDimensions(BipartiteMarkov(2, 2)).size(), 9);
}

TEST(ResearchFamilies, CentreConditions) {
  EXPECT_EQ(MinimalDimensions(FocusQuantities(1, 1, 2, 3)).size(), 4);
  EXPECT_EQ(MinimalDimensions(FocusQuantities(1, 1, 3, 5)).size(), 3);
}

TEST(ResearchFamilies, OnlyPowersOfMaximalMinorsArePrimary) {
  Context context;
  EXPECT_EQ(Dimensions(AssociatedPrimes({.submodule = PowerOfMinors(2, 3, 2, 2)}, context)),
            std::vector{4});
  EXPECT_EQ(Dimensions(AssociatedPrimes({.submodule = PowerOfMinors(3, 3, 2, 2)}, context)),
            (std::vector{5, 0}));
}

TEST(ResearchFamilies, RefuseSizesThatAreTooSmall) {
  EXPECT_THROW(Jets(2, 3, 0, 4), InputError);
  EXPECT_THROW(LieAlgebras(1), InputError);
  EXPECT_THROW(AssociativeAlgebras(0), InputError);
  EXPECT_THROW(GridCircuits(2, -1, 2), InputError);
  EXPECT_THROW(BipartiteMarkov(0, 2), InputError);
  EXPECT_THROW(FocusQuantities(1, 1, 1, 1), InputError);
  EXPECT_THROW(FocusQuantities(2, 4, 2, 1), InputError);
  EXPECT_THROW(PowerOfMinors(2, 2, 2, 0), InputError);
}

TEST(ResearchFamilies, RefuseSizesBeyondTheLimits) {
  constexpr int kHuge = 2'000'000'000;
  EXPECT_THROW(Jets(2, 3, 4, kHuge), InputError);
  EXPECT_THROW(LieAlgebras(kHuge), InputError);
  EXPECT_THROW(AssociativeAlgebras(kHuge), InputError);
  EXPECT_THROW(GridCircuits(kHuge, kHuge, 2), InputError);
  EXPECT_THROW(BipartiteMarkov(kHuge, kHuge), InputError);
  EXPECT_THROW(FocusQuantities(1, 1, kHuge, 1), InputError);
  EXPECT_THROW(PowerOfMinors(2, 2, 2, kHuge), InputError);
}

}  // namespace
}  // namespace lasker
