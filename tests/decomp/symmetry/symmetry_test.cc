#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numeric>

#include "decomp/charts/flow.h"
#include "decomp/orbits.h"
#include "decomp/symmetry/automorphisms.h"
#include "decomp/symmetry/derivations.h"
#include "decomp/symmetry/orbits.h"
#include "io/families.h"
#include "io/research_families.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

size_t OrderOf(const Generators& input, const Polynomials& kept = {}) {
  Context context;
  const auto group = FindSymmetries(input.ring, input.elements, kept, context);
  if (!group) return 1;
  const Ideal ideal(input, context);
  for (const SignedPermutation& generator : group->generators())
    EXPECT_TRUE(ideal.Contains(generator(input.elements), context));
  return group->order();
}

size_t OrderOf(uint64_t characteristic, std::string_view text) {
  return OrderOf(MakeProblem(characteristic, "wxyz", text).submodule);
}

TEST(Symmetries, KnownGroups) {
  EXPECT_EQ(OrderOf(AdjacentMinors(3, 3)), 8);
  EXPECT_EQ(OrderOf(AdjacentMinors(3, 4)), 4);
  EXPECT_EQ(OrderOf(Permanents(3, 3)), 72);
  EXPECT_EQ(OrderOf(Permanents(3, 3), {Polynomial::Variable(Permanents(3, 3).ring, 0)}), 8);
  EXPECT_EQ(OrderOf(Cyclic(5)), 10);
}

TEST(Symmetries, NeedTheRightSignsAndCoefficients) {
  for (const uint64_t p : {0, 32003}) {
    EXPECT_EQ(OrderOf(p, "x^2+x+1, y^2-y+1"), 2);
    EXPECT_EQ(OrderOf(p, "x^2+x+1, y^2+y-1"), 1);
    EXPECT_EQ(OrderOf(p, "x^2+x+1, y^2+2*y+1"), 1);
  }
}

TEST(Symmetries, NegateAVariableOnlyWhereThatKeepsTheInequations) {
  const Generators input = MakeProblem(0, "xyt", "x*(t-1), y*(t+1)").submodule;
  EXPECT_EQ(OrderOf(input, ParseList(input.ring, "t, t^2-3")), 2);
  EXPECT_EQ(OrderOf(input, ParseList(input.ring, "t+1")), 1);
}

TEST(Symmetries, AVeryLargeGroupGivesASubgroup) {
  const size_t order = OrderOf(MakeProblem(0, "abcdefghij", "a*b*c*d*e*f*g*h*i*j-1").submodule);
  EXPECT_EQ(order, 5040);
}

size_t CountDerivations(const Generators& input) {
  Context context;
  const Polynomials derivations = FindDerivations(input.ring, input.elements, context);
  const Ideal ideal(input, context);
  for (const Polynomial& derivation : derivations) {
    for (const Polynomial& f : input.elements)
      EXPECT_TRUE(ideal.Contains(Derive(derivation, f), context));
  }
  return derivations.size();
}

// One for each root of the group.
TEST(Derivations, KnownGroups) {
  EXPECT_EQ(CountDerivations(PowerOfMinors(2, 3, 2, 1)), 2 + 6);
  EXPECT_EQ(CountDerivations(AdjacentMinors(3, 3)), 8);
  EXPECT_EQ(CountDerivations(Cyclic(4)), 0);
  const auto count = [](uint64_t characteristic, std::string_view text) {
    return CountDerivations(MakeProblem(characteristic, "wxyz", text).submodule);
  };
  EXPECT_EQ(count(0, "(w-x)^3+(x-y)^2+1, (w-z)^3+(w-y)^2+x-z"), 1);
  EXPECT_EQ(count(0, "(w-x)^3+(x-y)^2+1, (w-z)^3+(w-y)^2+x-2*z"), 0);
  // The derivative of a cube vanishes, and no translation preserves it.
  EXPECT_EQ(count(3, "w^3+x^2+x, y*z-x"), 0);
}

TEST(Orbits, ListEachImageOnce) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  const auto group = FindSymmetries(ring, ParseList(ring, "x*y*z"), {}, context);
  Orbits orbits(group->generators());
  const Finding finding = {Span(ring, "x-y^2")};
  std::vector<Ideal> images;
  for (const SignedPermutation& symmetry : orbits.Add(finding.prime, context))
    images.push_back(ImageOf(finding, symmetry, context).prime);
  EXPECT_EQ(Sorted(images), Set(ring, "x-y^2 | x-z^2 | y-x^2 | y-z^2 | z-x^2 | z-y^2"));
  EXPECT_TRUE(orbits.Add(Span(ring, "z-x^2"), context).empty());
  EXPECT_EQ(orbits.Add(Span(ring, "x-y"), context).size(), 3);
  EXPECT_EQ(orbits.Add(Span(ring, "x+y+z"), context).size(), 1);
}

// The orbits of sparse polynomials under a cycle, perhaps with a sign. If `almost`, one of them is
// then changed a little.
Problem RandomSymmetricProblem(uint64_t characteristic, bool almost, Random& random) {
  const Ring ring = MakeRing(characteristic, "abcd");
  SignedPermutation cycle = {{1, 2, 3, 0}, {0, 0, 0, static_cast<char>(random.Below(2))}};
  if (random.Below(2) == 0) cycle.images = {1, 2, 0, 3};
  Problem problem = {.submodule = {ring, {}}};
  Polynomials& elements = problem.submodule.elements;
  const auto variable = [&] {
    return Polynomial::Variable(ring, static_cast<int>(random.Below(4)));
  };
  Polynomial f = variable() * RandomPolynomial(ring, 2, 2, random, 1);
  for (int k = 0; k < 4; ++k, f = cycle(f)) elements.push_back(f);
  if (almost && !f.is_zero()) elements[1] = elements[1] + elements[1].LeadingMonomial();
  return problem;
}

TEST(Symmetries, DoNotChangeTheAnswer) {
  Random random(5);
  Context context({.keep_statistics = true});
  for (int i = 0; i < 120; ++i) {
    const Problem with =
        RandomSymmetricProblem(std::array<uint64_t, 3>{0, 3, 32003}[i % 3], i % 4 == 0, random);
    SCOPED_TRACE(ToString(with.submodule.elements));
    Problem without = with;
    without.use_symmetry = false;
    const Components found = Decompose(with, context);
    ExpectEquivalent(found, Decompose(without, context));
    EXPECT_EQ(FaultsText(with, found), "");
    EXPECT_EQ(PrimesText(MinimalPrimes(with, context)),
              PrimesText(MinimalPrimes(without, context)));
  }
  EXPECT_GT(context.statistics().count("images by symmetry"), 0);
}

// Returns how many primes it took.
size_t ExpectAllOrbits(const Problem& problem, Context& context) {
  Problem plain = problem;
  plain.use_symmetry = false;
  std::vector<Polynomials> all;
  for (const Component& found : MinimalPrimes(plain, context)) all.push_back(found.prime.basis());
  std::vector<Polynomials> few;
  for (const Component& found : MinimalPrimesUpToSymmetry(problem, context))
    few.push_back(found.prime.basis());
  EXPECT_THAT(few, testing::IsSubsetOf(all));
  const std::vector<size_t> sizes = SymmetriesOf(problem, few, context).orbit_sizes;
  EXPECT_EQ(std::accumulate(sizes.begin(), sizes.end(), size_t{0}), all.size());
  return few.size();
}

TEST(Symmetries, OnePrimeOfEachOrbitNeedsNoImages) {
  Random random(7);
  Context context({.keep_statistics = true});
  for (int i = 0; i < 90; ++i) {
    const Problem problem =
        RandomSymmetricProblem(std::array<uint64_t, 3>{0, 3, 32003}[i % 3], i % 5 == 0, random);
    SCOPED_TRACE(ToString(problem.submodule.elements));
    ExpectAllOrbits(problem, context);
  }
  EXPECT_EQ(ExpectAllOrbits({.submodule = Permanents(3, 4)}, context), 3);
  ExpectAllOrbits({.submodule = AdjacentMinors(4, 4)}, context);
  ExpectAllOrbits({.submodule = GridCircuits(2, 2, 3)}, context);
  EXPECT_EQ(context.statistics().count("images by symmetry"), 0);
}

TEST(Symmetries, SpareCells) {
  const auto cells = [](bool use_symmetry) {
    Context context({.keep_statistics = true});
    EXPECT_EQ(
        Decompose({.submodule = Permanents(3, 4), .use_symmetry = use_symmetry}, context).size(),
        26);
    return context.statistics().count("cells");
  };
  EXPECT_LT(2 * cells(true), cells(false));
}

TEST(Symmetries, DoNotCarryAPrimeAcrossAFilter) {
  Problem problem = MakeProblem(0, "txy", "x*y, x*(x-1)*(t-1), y*(y-1)*(t+1)");
  Context context;
  problem.nonzero = ParseList(problem.submodule.ring, "t+1");
  EXPECT_EQ(PrimesText(Decompose(problem, context)), "1: y, t-1 | 1: y, x | 1: y, x-1 | 1: y-1, x");
  problem.nonzero = ParseList(problem.submodule.ring, "t-1");
  EXPECT_EQ(PrimesText(Decompose(problem, context)), "1: x, t+1 | 1: y, x | 1: y, x-1 | 1: y-1, x");
}

}  // namespace
}  // namespace lasker
