// decompose.h, parts.h and verify.h, and what every algorithm must do behind them.
#include <gtest/gtest.h>

#include <algorithm>

#include "decomp/parts.h"
#include "decomp/primes/primes.h"
#include "decomp/verify.h"
#include "ideal/operations.h"
#include "io/families.h"
#include "tests/decomp/reference.h"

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

TEST(Decompose, HugeExponents) {
  Context context;
  const Components components = Decompose(MakeProblem(0, "xy", "x^2000000000*y, y^2"), context);
  EXPECT_EQ(ToString(components.at(1).primary.value().basis()), "y^2, x^2000000000");
}

// The degrees are just above 2^31 and 2^32.
TEST(HugeDegrees, AreALimitAndDoNotWrapAround) {
  for (const char* text : {"x^46341+x^2*y^2+y^3+2, y^46341+x^2*y^3+x^3+3",
                           "x^65536+x^2*y^2+y^3+2, y^65537+x^2*y^3+x^3+3"}) {
    Context context;
    EXPECT_THROW(Decompose(MakeProblem(0, "xy", text), context), LimitError);
    EXPECT_THROW(MinimalPrimes(MakeProblem(0, "xy", text), context, MinimalAlgorithm::kZeroDimEhv),
                 LimitError);
    EXPECT_THROW(
        MinimalPrimes(MakeProblem(32003, "xy", text), context, MinimalAlgorithm::kLaplagne),
        LimitError);
  }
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

TEST(Decompose, RefusesParametersThatAreNotDistinctVariables) {
  Problem problem = MakeProblem(0, "xy", "x*y");
  Context context;
  for (const std::vector<int>& parameters : {std::vector{2}, {-1}, {0, 0}}) {
    problem.parameters = parameters;
    EXPECT_THROW(Decompose(problem, context), InputError);
  }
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

void ExpectPrimes(const Problem& problem, const std::string& primes) {
  using enum MinimalAlgorithm;
  for (const auto algorithm : {kAuto, kLaplagne, kCellular, kInterpolation}) {
    Context context;
    EXPECT_EQ(PrimesText(MinimalPrimes(problem, context, algorithm)), primes);
  }
}

TEST(MinimalPrimes, ConjugatesOverQ) {
  ExpectPrimes(MakeProblem(0, "xyz", "x^2-2, y^2-3, z^2-6"),
               "1: z^2-6, y*z+3*x, x*z+2*y, y^2-3, x*y+z, x^2-2 | 1: z^2-6, y*z-3*x, x*z-2*y, "
               "y^2-3, x*y-z, x^2-2");
  ExpectPrimes(MakeProblem(0, "xyt", "x^2-t^3-1, y^2-t^3-1"),
               "1: x+y, t^3-y^2+1 | 1: x-y, t^3-y^2+1");
}

TEST(MinimalPrimes, DisjointVariablesCanStillShareAFieldOfConstants) {
  ExpectPrimes(MakeProblem(0, "abxy", "a^2+b^2, x^2+y^2"),
               "1: x^2+y^2, b*x+a*y, a*x-b*y, a^2+b^2 | 1: x^2+y^2, b*x-a*y, a*x+b*y, a^2+b^2");
  ExpectPrimes(MakeProblem(0, "abxy", "a^2+b^2, x^3-y^2"), "1: a^2+b^2, x^3-y^2");
}

TEST(MinimalPrimes, FieldTooSmallToSeparatePoints) {
  using enum MinimalAlgorithm;
  Context context;
  for (const auto algorithm : {kAuto, kLaplagne}) {
    EXPECT_EQ(MinimalPrimes(MakeProblem(2, "xyz", "x^2+x+1, y^2+y+1, z^2+z+1"), context, algorithm)
                  .size(),
              4);
    EXPECT_EQ(MinimalPrimes(MakeProblem(2, "xy", "x^3+x+1, y^3+y^2+1"), context, algorithm).size(),
              3);
  }
}

TEST(MinimalPrimes, PublishedCountsOfBinomialFamilies) {
  using enum MinimalAlgorithm;
  for (const auto algorithm : {kAuto, kLaplagne, kCellular, kLattice}) {
    Context context;
    EXPECT_EQ(MinimalPrimes({.submodule = AdjacentMinors(3, 5)}, context, algorithm).size(), 10);
    EXPECT_EQ(MinimalPrimes({.submodule = Permanents(3, 3)}, context, algorithm).size(), 15);
  }
}

// A graph over an irreducible curve, a surface or a closed point.
Ideal RandomPrimeIdeal(const Ring& ring, int dimension, Random& random) {
  const auto small = [&] { return Polynomial(ring, random.Between(-3, 3)); };
  const Polynomials v = ParseList(ring, "x, y, z");
  Polynomials generators = {v[0] + small() * v[1] * v[2] + small() * v[1] + small()};
  if (dimension == 1) generators.push_back(Pow(v[1] + small(), 2) - Pow(v[2], 3) + small());
  if (dimension == 0)
    generators.insert(
        generators.end(),
        {v[1] + small() * v[2], Pow(v[2] + small(), 2) + Polynomial(ring, 1) +
                                    (ring.characteristic() == 2 ? v[2] : Polynomial(ring))});
  Context context;
  return {{ring, generators}, context};
}

TEST(MinimalPrimes, RandomIntersectionsComeBack) {
  using enum MinimalAlgorithm;
  Random random(21);
  for (int i = 0; i < 24; ++i) {
    // The quadratics above are irreducible in these characteristics.
    const Ring ring = MakeRing(std::array<uint64_t, 4>{0, 2, 3, 32003}[i % 4], "xyz");
    const bool finite = i % 3 == 0;
    Context context;
    Primes primes;
    for (int k = 0; k < 3; ++k)
      primes.push_back(
          RandomPrimeIdeal(ring, finite ? 0 : static_cast<int>(random.Below(3)), random));
    if (ring.characteristic() == 2 &&
        !std::all_of(primes.begin(), primes.end(),
                     [&](const Ideal& p) { return IsPrime(p.generators(), context); }))
      continue;
    const Ideal intersection = Intersect(primes, context);
    primes = MinimalElements(primes, context);
    std::vector<MinimalAlgorithm> algorithms = {kAuto, kLaplagne, kCellular, kInterpolation};
    if (finite && ring.characteristic() == 0)
      algorithms.insert(algorithms.end(), {kZeroDimEhv, kZeroDimGtz, kZeroDimMonico});
    for (const auto algorithm : algorithms) {
      const Components found =
          MinimalPrimes({.submodule = intersection.generators()}, context, algorithm);
      EXPECT_EQ(found.size(), primes.size());
      for (const Component& component : found)
        EXPECT_EQ(std::count(primes.begin(), primes.end(), component.prime), 1);
    }
    const Generators square = {ring, Products(intersection.basis(), intersection.basis(), context)};
    EXPECT_TRUE(Radical({.submodule = square}, context) == intersection);
    EXPECT_EQ(IsPrime(intersection.generators(), context), primes.size() == 1);
  }
}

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

TEST_P(Parts, CellularPartsNameTheirRegularVariables) {
  const Problem problem = MakeProblem(GetParam(), "xy", "x^2*(x-y)");
  std::vector<Ideal> cells;
  for (const auto& [regular, part] : CellularParts(problem.submodule, context_)) {
    for (const int v : {0, 1}) {
      EXPECT_NE(InRadical(Polynomial::Variable(part.ring(), v), part, context_),
                std::ranges::count(regular, v) == 1);
    }
    cells.push_back(part);
  }
  EXPECT_GT(cells.size(), 1);
  EXPECT_EQ(Intersect(cells, context_), Ideal(problem.submodule, context_));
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

TEST(Verify, ChecksMultiplicities) {
  const Problem problem = MakeProblem(0, "xy", "x^3, x*y");
  Context context;
  Components components = Decompose(problem, context);
  EXPECT_EQ(FaultsText(problem, components), "");
  components.at(1).multiplicity = 3;
  EXPECT_EQ(FaultsText(problem, components), "component 2: its multiplicity is 2, not 3. ");
}

}  // namespace
}  // namespace lasker
