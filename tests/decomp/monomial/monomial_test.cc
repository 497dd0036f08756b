#include "decomp/monomial/monomial.h"

#include <gtest/gtest.h>

#include <set>

#include "decomp/monomial/corners.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

TEST(Corners, MinimalMonomialsDropMultiples) {
  const Powers xy = {{0, 1}, {1, 1}};
  const Powers x2y = {{0, 2}, {1, 1}};
  EXPECT_TRUE(Divides(xy, x2y));
  EXPECT_FALSE(Divides(x2y, xy));
  EXPECT_EQ(MinimalMonomials({x2y, xy, xy}), std::vector<Powers>{xy});
}

TEST(Corners, OfAStaircase) {
  std::multiset<Powers> corners;
  Context context;
  ForEachIrreducibleComponent(
      {{{0, 3}}, {{0, 1}, {1, 1}}, {{1, 2}}}, 2, 2,
      [&](const Powers& corner) { corners.insert(corner); }, context);
  EXPECT_EQ(corners, (std::multiset<Powers>{{{0, 1}, {1, 2}}, {{0, 3}, {1, 1}}}));
}

TEST(Corners, OfALongStaircaseTakeLittleWork) {
  constexpr int kSteps = 400;
  std::vector<Powers> stairs;
  for (int i = 0; i < kSteps; ++i) stairs.push_back({{0, i + 1}, {1, kSteps - i}});
  int count = 0;
  Context context;
  ForEachIrreducibleComponent(
      stairs, 2, 2, [&](const Powers&) { ++count; }, context);
  EXPECT_EQ(count, kSteps + 1);
  EXPECT_LT(context.spent(), 2 * kSteps * kSteps);
}

// The minimal vertex covers of a cycle are counted by Perrin's numbers.
TEST(Monomials, CoversOfACycle) {
  const Ring ring = MakeRing(0, "abcdefghij");
  const Polynomials edges = ParseList(ring, "a*b, b*c, c*d, d*e, e*f, f*g, g*h, h*i, i*j, j*a");
  Context context;
  EXPECT_EQ(DecomposeMonomials(ring, edges, 10, false, context).size(), 17);
  EXPECT_EQ(PrimesOf(DecomposeMonomials(ring, edges, 5, false, context)),
            Set(ring, "a, c, e, g, i | b, d, f, h, j"));
}

TEST(Monomials, AgreeWithSyciOnRandomInput) {
  const Ring ring = MakeRing(32003, "wxyz");
  Random random(1);
  for (int i = 0; i < 80; ++i) {
    Polynomials terms;
    while (std::ssize(terms) < 2 + i % 5) {
      const Polynomial term = RandomPolynomial(ring, 1, 6, random);
      if (!term.is_constant()) terms.push_back(term);
    }
    SCOPED_TRACE(ToString(terms));
    Context context;
    const Problem problem = {.submodule = {ring, terms}};
    const Components expected = Decompose(problem, context, PrimaryAlgorithm::kSyci);
    Components found;
    for (const auto& [prime, primary, multiplicity] :
         DecomposeMonomials(ring, terms, 4, true, context)) {
      found.push_back({primary, prime});
      for (const Component& component : expected)
        EXPECT_TRUE(component.prime != prime || component.multiplicity == multiplicity);
    }
    EXPECT_EQ(PrimesOf(found), PrimesOf(expected));
    EXPECT_EQ(FaultsText(problem, found), "");
    EXPECT_EQ(PrimesOf(DecomposeMonomials(ring, terms, 4, false, context)), PrimesOf(expected));
  }
}

}  // namespace
}  // namespace lasker
