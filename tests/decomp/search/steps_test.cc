// Steps that only slow or symmetric cells reach.
#include "decomp/search/zeros/steps.h"

#include <gtest/gtest.h>

#include "decomp/search/run/advance.h"
#include "decomp/search/schemes/steps.h"
#include "decomp/search/zeros/candidate.h"
#include "decomp/search/zeros/flows.h"
#include "ideal/operations.h"
#include "io/research_families.h"
#include "tests/decomp/reference.h"

namespace lasker::search {
namespace {

using enum Search::Goal;

// After a first step that the caller has taken.
Primes Finish(Progress progress, const Search& search, Context& context) {
  for (OpenCell& cell : std::exchange(progress.cells, {}))
    progress.Append(Explore(std::move(cell), search, context));
  CloseMinimalCandidates(progress, search, context);
  return PrimesOf(progress.findings);
}

// Nothing, if there are no derivations.
std::optional<Primes> ByFlows(const Search& search, Context& context) {
  ZeroCell root = ZeroCell::Root(search, context);
  if (!TakeDerivations(root, search, context)) return std::nullopt;
  return Finish({.cells = {{root}}}, search, context);
}

Primes ByLaplagne(const Generators& input) {
  Context context;
  return PrimesOf(MinimalPrimes({.submodule = input}, context, MinimalAlgorithm::kLaplagne));
}

template <typename Kind>
void ExpectMergedRoots(Search::Goal goal) {
  const Search search = {
      .goal = goal,
      .input = MakeProblem(61, "xy", "(x^30-1)*(x-2), (x^30+1)*(x-1)^2, y^2-x").submodule};
  Context context;
  Kind cell = Kind::Root(search, context);
  const Progress next = SplitOnRoots(cell, {search, context}).value();
  ASSERT_EQ(next.cells.size(), 1);
  EXPECT_EQ(std::get<Kind>(next.cells[0].cell).Generators(context),
            ParseList(search.input.ring, "y^2-x, (x-1)*(x-2)"));
}

TEST(Roots, EquationsInOneVariableAreMergedBeforeTheyAreSplit) {
  ExpectMergedRoots<ZeroCell>(kMinimalPrimes);
  ExpectMergedRoots<SchemeCell>(kComponents);
}

// Both factors have conjugate zeros, so their product splits. The other variables take no part.
TEST(Products, SplitBesideOtherVariables) {
  for (const uint64_t p : {0, 7, 32003}) {
    const Problem problem = MakeProblem(p, "vwxyz", "(w^2+1)^2, y^2+1, x*z-v^2");
    Context context;
    const std::vector<Finding> findings =
        Find({.goal = kComponents, .input = problem.submodule}, context);
    ASSERT_EQ(findings.size(), 2);
    const Ring& ring = problem.submodule.ring;
    for (const Finding& finding : findings) {
      EXPECT_EQ(finding.multiplicity, 2);
      EXPECT_TRUE(finding.prime == Span(ring, "w^2+1, y-w, x*z-v^2") ||
                  finding.prime == Span(ring, "w^2+1, y+w, x*z-v^2"));
    }
    EXPECT_EQ(Intersect(*findings[0].primary, *findings[1].primary, context),
              Ideal(problem.submodule, context));
  }
}

// Combinations of products of the minors of four vectors in the plane, which SL(2) preserves.
TEST(Flows, KeepTheMinimalPrimesOfInvariantIdeals) {
  Random random(21);
  int flowing = 0;
  for (int i = 0; i < 24; ++i) {
    const Ring ring = MakeRing(i % 2 == 0 ? 0 : 32003, "abcdefgh");
    const Polynomials minors =
        ParseList(ring, "a*d-b*c, a*f-b*e, a*h-b*g, c*f-d*e, c*h-d*g, e*h-f*g");
    const auto minor = [&] { return minors[random.Below(minors.size())]; };
    Search search = {.goal = kMinimalPrimes,
                     .input = {ring, {minor(), minor() * (minor() + Rational(2) * minor())}}};
    if (i % 3 > 0) search.input.elements.push_back(minor() - Polynomial(ring, i % 3 - 1));
    SCOPED_TRACE(ToString(search.input.elements));
    Context context;
    const std::optional<Primes> found = ByFlows(search, context);
    if (!found) continue;
    ++flowing;
    Primes expected = ByLaplagne(search.input);
    EXPECT_EQ(*found, expected);

    search.nonzero = ParseList(ring, "a+e");
    std::erase_if(expected, [&](const Ideal& p) { return p.Contains(search.nonzero, context); });
    EXPECT_EQ(ByFlows(search, context).value(), expected);
  }
  EXPECT_GT(flowing, 12);
}

// Its derivative is zero, and yet the flow moves it.
TEST(Flows, DoNotDropAnInequationWithPthPowers) {
  const Generators input = MakeProblem(29, "xyzw", "z*(x-y+w), z*(w^2+x-y+1)").submodule;
  const Search search = {
      .goal = kMinimalPrimes, .input = input, .nonzero = ParseList(input.ring, "x^29+z")};
  Context context;
  EXPECT_EQ(ByFlows(search, context).value(), ByLaplagne(input));
}

TEST(Flows, SurviveACheckpoint) {
  const Search search = {.goal = kMinimalPrimes, .input = LieAlgebras(3)};
  MemoryBackend backend;
  for (int run = 0; run < 2; ++run) {
    Context context({.backend = &backend});
    EXPECT_EQ(ByFlows(search, context).value(), ByLaplagne(search.input));
  }
}

TEST(SomeEquations, SplitASlowCellAndLoseNothing) {
  const Problem problem = MakeProblem(0, "vwxyz", "w*y-x^2, x*z-y^2, v^2+w^2+x*y+z^2+v*z+1");
  const Search search = {.goal = kMinimalPrimes, .input = problem.submodule};
  Context context;
  ZeroCell cell = ZeroCell::Root(search, context);
  EXPECT_FALSE(SplitOnSomeEquations(cell, {search, context}));
  Progress progress =
      SplitOnSomeEquations(cell, {search, context, {Pace::Stage::kPostponed}}).value();
  EXPECT_EQ(progress.cells.size(), 2);
  EXPECT_EQ(Finish(std::move(progress), search, context), ByLaplagne(search.input));
}

TEST(SlowCellsOverQ, FollowTheRaceModuloAPrime) {
  const Problem problem = MakeProblem(0, "wxyz", "w*y-x^2+z, x*z-y^2+w^2*z-1, w^2*z-x^2*y+3");
  const Search search = {.goal = kMinimalPrimes, .input = problem.submodule};
  Context context;
  const OpenCell root = {ZeroCell::Root(search, context), {Pace::Stage::kPostponed}};
  EXPECT_EQ(Finish({.cells = {root}}, search, context), ByLaplagne(search.input));
}

// The square of the maximal minors of the Schur complement gives the embedded prime.
TEST(Components, StaySmallForTheSquareOfTheMinors) {
  Context context;
  const Components found = Decompose({.submodule = PowerOfMinors(4, 4, 3, 2)}, context);
  ASSERT_EQ(CountByLevel(found), (std::vector{1, 1}));
  EXPECT_EQ(found[0].prime.dimension(), 12);
  EXPECT_EQ(found[1].prime.dimension(), 7);
  EXPECT_EQ(found[1].primary.value().degree(), 8 * found[1].prime.degree());
}

}  // namespace
}  // namespace lasker::search
