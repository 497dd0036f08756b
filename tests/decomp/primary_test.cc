#include <gtest/gtest.h>

#include "decomp/methods/ehv/double_ext.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

using enum PrimaryAlgorithm;

class EveryMethod : public testing::TestWithParam<PrimaryAlgorithm> {
 protected:
  static void Expect(const Problem& problem, const std::string& primes) {
    Context context;
    const Components components = Decompose(problem, context, GetParam());
    EXPECT_EQ(PrimesText(components), primes);
    EXPECT_EQ(FaultsText(problem, components), "");
    EXPECT_TRUE(context.certified());
  }
};

INSTANTIATE_TEST_SUITE_P(Decompose, EveryMethod,
                         testing::Values(kAuto, kSyci, kSyc, kNoro, kSy, kGtz, kEhv, kDiq));

TEST_P(EveryMethod, TrivialIdeals) {
  Expect(MakeProblem(0, "xy", "0"), "1: ");
  Expect(MakeProblem(0, "xy", "x, x+1"), "");
}

TEST_P(EveryMethod, EmbeddedPrimes) {
  Expect(MakeProblem(0, "xy", "x^2, x*y"), "1: x | 2: y, x");
  Expect(MakeProblem(0, "xyz", "x^3, x^2*y, x*y*(z^2+1)"), "1: x | 2: x, z^2+1 | 2: y, x");
  Expect(MakeProblem(7, "xy", "(y-x^2)^2, (y-x^2)*(x^2-2)"),
         "1: x^2-y | 2: y-2, x+3 | 2: y-2, x-3");
}

TEST_P(EveryMethod, MultiplePoints) {
  Expect(MakeProblem(0, "xy", "(x^2-2)^2, y^2-2"), "1: x+y, y^2-2 | 1: x-y, y^2-2");
}

TEST_P(EveryMethod, InseparableFibres) {
  Expect(MakeProblem(2, "xyt", "x^2+t, y^2+t"), "1: x+y, y^2+t");
  Expect(MakeProblem(2, "xyst", "x^2+s, y^2+t"), "1: y^2+t, x^2+s");
}

TEST_P(EveryMethod, OtherOrders) {
  Problem problem = MakeProblem(0, "xy", "(x-y^2)^2, (x-y^2)*y");
  const Ring lex = problem.submodule.ring.WithOrder(Order::Lex(2));
  problem.submodule = {lex, In(problem.submodule.elements, lex)};
  Expect(problem, "1: x-y^2 | 2: y, x");
}

TEST_P(EveryMethod, Submodules) {
  Problem problem = MakeProblem(0, "xy", "[x^2,0,0], [x*y,0,0], [0,y-1,0]", 3);
  Context context;
  if (GetParam() == kDiq) {
    EXPECT_THROW(Decompose(problem, context, kDiq), InputError);
    return;
  }
  Expect(problem, "1:  | 2: x | 2: y-1 | 3: y, x");
  problem.ambient = ParseList(problem.submodule.ring, "[x,0,0], [0,1,0]");
  Expect(problem, "1: y-1 | 1: y, x");
  problem.ambient = ParseList(problem.submodule.ring, "[y,0,0]");
  EXPECT_THROW(Decompose(problem, context, GetParam()), InputError);
}

// Products of sparse factors, so that there is something to decompose.
Problem RandomProblem(uint64_t characteristic, int rank, Random& random) {
  const Ring ring = MakeRing(characteristic, "xyz");
  Polynomials factors = ParseList(ring, "x, y");
  while (factors.size() < 4) {
    const Polynomial f = RandomPolynomial(ring, 2, 2, random, 2);
    if (!f.is_constant()) factors.push_back(f);
  }
  Problem problem = {.submodule = {ring, {}, rank}};
  for (int64_t count = random.Between(2, 3) + rank - 1; count > 0; --count) {
    Polynomial f = RandomPolynomial(ring, 2, 1, random, 2, rank);
    for (int k = rank; k < 3; ++k) f = f * factors[random.Below(factors.size())];
    problem.submodule.elements.push_back(f);
  }
  return problem;
}

void ExpectSamePrimesAndIsolatedComponents(const Components& found, const Components& expected) {
  ASSERT_EQ(PrimesText(found), PrimesText(expected));
  for (size_t i = 0; i < found.size() && found[i].level == 1; ++i)
    EXPECT_TRUE(found[i].primary == expected[i].primary);
}

TEST(Decompose, AllMethodsAgreeOnRandomInput) {
  Random random(11);
  for (int i = 0; i < 60; ++i) {
    const int rank = 1 + i / 3 % 2;
    Problem problem = RandomProblem(std::array<uint64_t, 3>{0, 2, 32003}[i % 3], rank, random);
    problem.localization = static_cast<LocalizationOrder>(i / 6 % 3);
    SCOPED_TRACE(ToString(problem.submodule.elements));
    Context context;
    const Components expected = Decompose(problem, context);
    for (const PrimaryAlgorithm algorithm : {kAuto, kSyci, kSyc, kNoro, kSy, kGtz, kEhv, kDiq}) {
      if (algorithm == kDiq && rank > 1) continue;
      const Components found = Decompose(problem, context, algorithm);
      ExpectSamePrimesAndIsolatedComponents(found, expected);
      EXPECT_EQ(FaultsText(problem, found), "");
    }
    for (const auto algorithm :
         {AssociatedAlgorithm::kAuto, AssociatedAlgorithm::kSyci, AssociatedAlgorithm::kEhv}) {
      EXPECT_EQ(PrimesText(AssociatedPrimes(problem, context, algorithm)), PrimesText(expected));
    }
    const Submodule hull = Hull(problem, context);
    EXPECT_TRUE(Hull(problem, context, HullAlgorithm::kEhv) == hull);
    EXPECT_TRUE(Hull(problem, context, HullAlgorithm::kGtz) == hull);
    if (const Submodule u(problem.submodule, context); !u.is_unit()) {
      EXPECT_TRUE(KernelByResolutions(u, context) == hull);
    }
    EXPECT_EQ(IsPrimary(problem, context), expected.size() == 1);
  }
}

// Sparse ideals in more variables exercise the charts of the default method.
TEST(Decompose, ChartsAgreeWithSyciOnRandomSparseIdeals) {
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
    ExpectSamePrimesAndIsolatedComponents(found, Decompose(problem, context, kSyci));
    EXPECT_EQ(FaultsText(problem, found), "");
  }
}

TEST(Decompose, SycAndSyciMakeNoRedundantComponent) {
  const Problem problem = {.submodule = AdjacentMinors(3, 5)};
  for (const PrimaryAlgorithm algorithm : {kSyc, kSyci}) {
    Context context({.keep_statistics = true});
    EXPECT_EQ(CountByLevel(Decompose(problem, context, algorithm)), (std::vector{10, 5, 3, 1}));
    EXPECT_EQ(context.statistics().count("redundant components"), 0);
    EXPECT_GT(context.statistics().count("bases"), 0);
  }
}

TEST(Decompose, GtzCountsItsRedundantComponents) {
  Context context({.keep_statistics = true});
  EXPECT_EQ(Decompose(MakeProblem(0, "xyz", "x^2*y*z*(z-x*y), y*z*(x*z-1)"), context, kGtz).size(),
            3);
  EXPECT_GT(context.statistics().count("redundant components"), 0);
}

TEST(Decompose, ThreadsDoNotChangeTheResult) {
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

TEST(Decompose, HugeExponents) {
  Context context;
  const Components components = Decompose(MakeProblem(0, "xy", "x^2000000000*y, y^2"), context);
  EXPECT_EQ(ToString(components.at(1).primary.value().basis()), "y^2, x^2000000000");
}

TEST(Decompose, ObserverSeesEveryComponent) {
  Problem problem = MakeProblem(0, "xy", "x^2, x*y");
  int seen = 0;
  problem.observer = [&](const Component& component) { seen += component.primary ? 1 : 0; };
  Context context;
  Decompose(problem, context);
  EXPECT_EQ(seen, 2);
  problem.observer = [&](const Component& component) { seen = component.dimension; };
  MinimalPrimes(problem, context);
  EXPECT_EQ(seen, 1);
}

TEST(Equidimensional, GroupsComponentsByDimension) {
  Context context;
  const auto parts =
      EquidimensionalDecomposition(MakeProblem(0, "xyz", "x*y*z, x*(y-1)*y"), context);
  ASSERT_EQ(parts.size(), 2);
  EXPECT_EQ(ToString(parts[0].part.basis()), "x*y");
  EXPECT_EQ(parts[1].dimension, 1);
  EXPECT_EQ(ToString(parts[1].part.basis()), "z, y-1");
}

std::vector<Fault::Kind> FaultKinds(
    const char* input, const std::vector<std::pair<const char*, const char*>>& claimed) {
  const Problem problem = MakeProblem(0, "xy", input);
  std::vector<ClaimedComponent> claim;
  for (const auto& [primary, prime] : claimed)
    claim.push_back(
        {ParseList(problem.submodule.ring, primary), ParseList(problem.submodule.ring, prime)});
  Context context;
  std::vector<Fault::Kind> kinds;
  for (const Fault& fault : Verify(problem, claim, context)) kinds.push_back(fault.kind);
  return kinds;
}

TEST(Verify, NamesEachKindOfFault) {
  using enum Fault::Kind;
  EXPECT_TRUE(FaultKinds("x^2, x*y", {{"x", "x"}, {"x^2, y-x", "x, y"}}).empty());
  EXPECT_EQ(FaultKinds("x^2, x*y", {{"x", "x"}}), std::vector{kOtherIntersection});
  EXPECT_EQ(FaultKinds("x^2, x*y", {{"x", "x"}, {"x^2, y", "x, y"}, {"x, y-1", "x, y-1"}}),
            std::vector{kRedundant});
  EXPECT_EQ(FaultKinds("x^2, x*y", {{"x^2, x*y", "x"}}), std::vector{kNotPrimary});
  EXPECT_EQ(FaultKinds("x^2-y^2", {{"x^2-y^2", "x^2-y^2"}}), std::vector{kNotPrime});
  EXPECT_EQ(FaultKinds("x^2", {{"x^2", "x, y"}}), std::vector{kOtherRadical});
  EXPECT_EQ(FaultKinds("x^2, x*y, y^2", {{"x^2, y", "x, y"}, {"x, y^2", "x, y"}}),
            std::vector{kRepeatedPrime});
}

}  // namespace
}  // namespace lasker
