#include "decomp/search/search.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "ideal/operations.h"
#include "io/families.h"
#include "tests/decomp/reference.h"

namespace lasker {
namespace {

using enum Search::Goal;

TEST(Search, FindsKnownMinimalPrimes) {
  ExpectKnownMinimalPrimes(
      [](const Ideal& ideal, Context& context) { return MinimalPrimesOf(ideal, context); });
}

TEST(Search, FindsKnownDecompositions) {
  ExpectKnownDecompositions([](const Submodule& u, Context& context) {
    std::vector<PrimaryComponent> components;
    for (const Finding& finding : Find({.goal = kComponents, .input = u.generators()}, context))
      components.push_back({finding.primary.value(), finding.prime});
    return components;
  });
}

TEST(Search, DecomposesRandomInput) { ExpectAgreement(PrimaryAlgorithm::kAuto); }

TEST(Search, FindsTheSamePrimesWithoutComponents) { ExpectAgreement(AssociatedAlgorithm::kAuto); }

// Sparse ideals in more variables exercise the charts of the default method.
TEST(Search, ChartsAgreeWithSyciOnRandomSparseIdeals) {
  Random random(12);
  for (int i = 0; i < 90; ++i) {
    const Ring ring = MakeRing(std::array<uint64_t, 3>{0, 2, 32003}[i % 3], "abcde");
    Problem problem = {.submodule = {ring, {}}};
    for (int k = 0; k < 3; ++k) {
      const Polynomial variable = Polynomial::Variable(ring, static_cast<int>(random.Below(5)));
      problem.submodule.elements.push_back(variable *
                                           RandomPolynomial(ring, k == 0 ? 3 : 2, 3, random, 2));
    }
    SCOPED_TRACE(ToString(problem.submodule.elements));
    Context context;
    const Components found = Decompose(problem, context);
    ExpectEquivalent(found, Decompose(problem, context, PrimaryAlgorithm::kSyci));
    EXPECT_EQ(FaultsText(problem, found), "");
  }
}

// In each of these a base has a grading that its torsion does not.
TEST(Search, ScalesOnlyWhereTheTorsionIsHomogeneous) {
  for (const Problem& problem :
       {MakeProblem(0, "wxyz", "(w+1)*(z*x+1), (x+z)*y*(1+x), w^2+w+1"),
        MakeProblem(32003, "yzwx",
                    "x*(z-1), y*z^2+3*w^2*y+2*y^3+2*y^2*w+z*w^2+3*z*w*y, 6*w*y*z+3*w^2*z+2*y^3"),
        MakeProblem(0, "abcdef", "d*e^2*f-a*d*e^2-b*c*e^2, b*e*(f-d-c), d*f^3-c*e-a^3*f"),
        MakeProblem(2, "abcd", "a*(b+1)*(b+c), b*(c+1)*(b+d), a^2*(d+1)^2*(a+b)")}) {
    Context context;
    EXPECT_EQ(FaultsText(problem, Decompose(problem, context)), "");
  }
}

TEST(Search, DoesNotListWhereAComponentMeetsASplit) {
  const Ring ring = MakeRing(0, "xyz");
  const Generators input = {ring, ParseList(ring, "(x^2+1)*(y-z), (x^2-2)*(y-z)^2*z")};
  Context context;
  for (const Search::Goal goal : {kAssociatedPrimes, kComponents}) {
    EXPECT_EQ(Sorted(FindPrimes({.goal = goal, .input = input}, context)),
              Set(ring, "y-z | x^2+1, z | x^2+1, y-z"));
  }
}

TEST(Search, MinimalPrimesAreJustTheFirstLevel) {
  Random random(13);
  for (int i = 0; i < 120; ++i) {
    const Generators input =
        RandomProducts(std::array<uint64_t, 4>{0, 2, 3, 32003}[i % 4], 1, random);
    Context context;
    Components first = AssociatedPrimes({.submodule = input}, context);
    std::erase_if(first, [](const Component& component) { return component.level > 1; });
    EXPECT_EQ(Sorted(FindPrimes({.goal = kMinimalPrimes, .input = input}, context)),
              PrimesOf(first))
        << ToString(input.elements);
  }
}

// Large coefficients in many generators are what makes it guess the curve modulo primes.
TEST(Search, FindsACurveBesidePointsWithLargeCoordinates) {
  const Ideal curve = Span(MakeRing(0, "xyz"), "x^2+y^2+z^2-3, x^2*y+y^2*z+z^2*x+x*y*z-1");
  Random random(1);
  const Ideal ideal = WithRandomPoints(curve, 3, 100'000, random);
  Context context({.keep_statistics = true});
  EXPECT_EQ(MinimalPrimesOf(ideal, context, 1), Primes{curve});
  EXPECT_GT(context.statistics().count("primes"), 0);
  EXPECT_EQ(MinimalPrimesOf(ideal, context).size(), 4);
  EXPECT_TRUE(context.certified());
}

TEST(Search, KnownMultiplicities) {
  const auto multiplicities = [](const char* text, int rank = 1) {
    Context context;
    std::vector<Integer> found;
    for (const Finding& finding :
         Find({.goal = kComponents, .input = MakeProblem(0, "xyz", text, rank).submodule}, context))
      found.push_back(finding.multiplicity);
    std::sort(found.begin(), found.end());
    return found;
  };
  using Numbers = std::vector<Integer>;
  EXPECT_EQ(multiplicities("x^2, x*y"), (Numbers{1, 1}));
  EXPECT_EQ(multiplicities("x^3, x*y"), (Numbers{1, 2}));
  // For f times an ideal J, the torsion at the prime of J is the quotient by J.
  EXPECT_EQ(multiplicities("(y-x^2)^2*x^2, (y-x^2)^2*y^3"), (Numbers{2, 6}));
  // Lengths are over the residue field.
  EXPECT_EQ(multiplicities("(x^2+1)^3, (y-x*z)^2"), Numbers{6});
  EXPECT_EQ(multiplicities("y-x^2, y^2-y*x^2+x^5*(x-1)"), (Numbers{1, 5}));
  EXPECT_EQ(multiplicities("[x^2,0], [y,x^3]", 2), Numbers{5});
}

// Whether the restrictions of the problem let the prime through.
bool IsWanted(const Ideal& prime, const Problem& problem, Context& context) {
  std::vector<int> others = {0, 1, 2};
  for (const int v : problem.parameters) std::erase(others, v);
  return prime.dimension() >= problem.min_dimension &&
         std::ranges::none_of(problem.nonzero,
                              [&](const Polynomial& f) { return prime.Contains(f, context); }) &&
         Eliminate(prime.generators(), others, context).is_zero();
}

TEST(Search, PruningGivesWhatFilteringDoes) {
  Random random(14);
  for (int i = 0; i < 126; ++i) {
    const Problem whole = {.submodule = RandomProducts(std::array<uint64_t, 3>{0, 2, 32003}[i % 3],
                                                       1 + i % 2, random)};
    Problem problem = whole;
    const int restrictions = 1 + i % 7;
    if ((restrictions & 1) != 0)
      problem.nonzero =
          ParseList(whole.submodule.ring, std::array{"x", "y, z", "x*y+z", "y+1"}[random.Below(4)]);
    if ((restrictions & 2) != 0) problem.min_dimension = static_cast<int>(random.Between(1, 2));
    if ((restrictions & 4) != 0) problem.parameters = {static_cast<int>(random.Below(3))};
    SCOPED_TRACE(std::to_string(i) + ": " + ToString(whole.submodule.elements));
    Context context;
    Components expected = Decompose(whole, context);
    std::erase_if(expected,
                  [&](const Component& c) { return !IsWanted(c.prime, problem, context); });
    ExpectEquivalent(Decompose(problem, context), expected);
    ExpectEquivalent(Decompose(problem, context, PrimaryAlgorithm::kSyci), expected);
    EXPECT_EQ(PrimesText(AssociatedPrimes(problem, context)), PrimesText(expected));
    std::erase_if(expected, [](const Component& c) { return c.level > 1; });
    EXPECT_EQ(PrimesText(MinimalPrimes(problem, context)), PrimesText(expected));
  }
}

TEST(Search, WhenStoppedHasShownPrimesThatAreMinimal) {
  Search search = {.goal = kMinimalPrimes, .input = AdjacentMinors(4, 5)};
  Context whole;
  const Primes minimal = FindPrimes(search, whole);
  Context context;
  Primes shown;
  search.found = [&](const Finding& finding) {
    shown.push_back(finding.prime);
    context.Cancel();
  };
  EXPECT_THROW(Find(search, context), Interrupted);
  EXPECT_FALSE(shown.empty());
  EXPECT_LT(shown.size(), minimal.size());
  for (const Ideal& prime : shown) EXPECT_EQ(std::ranges::count(minimal, prime), 1);
}

TEST(Search, ThreadsDoNotChangeTheResult) {
  const Problem problem = {.submodule = AdjacentMinors(4, 4)};
  Context one;
  Context three({.threads = 3});
  const Components serial = Decompose(problem, one);
  const Components parallel = Decompose(problem, three);
  EXPECT_EQ(CountByLevel(serial), (std::vector{15, 12, 4, 1}));
  EXPECT_EQ(FaultsText(problem, serial), "");
  ASSERT_EQ(PrimesText(parallel), PrimesText(serial));
  for (size_t i = 0; i < serial.size(); ++i) EXPECT_TRUE(serial[i].primary == parallel[i].primary);
}

TEST(Search, CheckpointsDoNotChangeTheResult) {
  for (const Search::Goal goal : {kMinimalPrimes, kAssociatedPrimes, kComponents}) {
    Search search = {.goal = goal, .input = AdjacentMinors(3, 5)};
    Context plain;
    const std::vector<Finding> expected = Find(search, plain);
    MemoryBackend backend;
    const auto run = [&] {
      std::vector<Finding> shown;
      search.found = [&](const Finding& finding) { shown.push_back(finding); };
      Context context({.backend = &backend});
      const std::vector<Finding> found = Find(search, context);
      EXPECT_EQ(PrimesOf(shown), PrimesOf(expected));
      EXPECT_TRUE(
          std::ranges::is_permutation(found, expected, [](const Finding& a, const Finding& b) {
            return a.prime == b.prime && a.primary == b.primary && a.multiplicity == b.multiplicity;
          }));
      return backend.batches_computed();
    };
    const int computed = run();
    EXPECT_GT(computed, 0);
    EXPECT_EQ(run(), computed);
  }
}

// One component lies in a hyperplane that has too many terms to be saturated by as a matter of
// course.
TEST(Search, DoesNotSplitTwiceOnALongHyperplane) {
  const Ring ring = MakeRing(32003, "abcdefghijklmn");
  const auto sum = [&](Exponent of_weight, Exponent of_variable) {
    Polynomial f(ring);
    for (int v = 0; v < ring.variable_count(); ++v)
      f = f + Pow(Polynomial(ring, v + 1), of_weight) * Polynomial::Variable(ring, v, of_variable);
    return f;
  };
  const Polynomials row = ParseList(ring, "a+e, b, c, d");
  const Generators input = {ring,
                            {sum(0, 2), sum(3, 2), row[0] * sum(0, 1) + row[1] * sum(1, 1),
                             row[2] * sum(0, 1) + row[3] * sum(1, 1)}};
  Context context;
  std::vector<Integer> degrees;
  for (const Component& found : MinimalPrimes({.submodule = input}, context))
    degrees.push_back(found.degree);
  EXPECT_EQ(degrees, (std::vector<Integer>{12, 4}));
}

}  // namespace
}  // namespace lasker
