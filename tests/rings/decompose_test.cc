#include "decomp/decompose.h"

#include <set>

#include "decomp/parts.h"
#include "decomp/verify.h"
#include "ideal/operations.h"
#include "tests/rings/support.h"

namespace lasker::rings {
namespace {

std::string PrimesText(const Algebra& algebra, const char* text, int rank = 1) {
  Context context;
  return Text(algebra, Decompose(Problem(algebra, List(algebra, text, rank)), context));
}

std::string Faults(const Problem& problem, const Components& components) {
  Context context;
  std::vector<ClaimedComponent> claim;
  for (const Component& component : components)
    claim.push_back(
        {component.primary.value().generators().elements, component.prime.generators().elements});
  std::string text;
  for (const Fault& fault : Verify(problem, claim, context)) text += fault.message + ". ";
  return text;
}

TEST(Decompose, OverNumberFields) {
  const Algebra gaussian = MakeAlgebra(0, "xy", "a", "a^2+1");
  EXPECT_EQ(PrimesText(gaussian, "(x^2+1)^2, (x^2+1)*y"),
            "1/1: x+(-a) | 1/1: x+(a) | 0/1: y, x+(-a) | 0/1: y, x+(a)");
  EXPECT_EQ(PrimesText(gaussian, "x^2+y^2+1"), "1/2: x^2+y^2+1");
  EXPECT_EQ(PrimesText(gaussian, "x^4+x+1, y^2+3"), "0/8: y^2+3, x^4+x+1");
  EXPECT_EQ(PrimesText(gaussian, "x^4+1, y-x^3"),
            "0/2: x+(-a)*y, y^2+(-a) | 0/2: x+(a)*y, y^2+(a)");
  EXPECT_EQ(PrimesText(gaussian, "(x+a*y)*(x^2+y^2)"), "1/1: x+(-a)*y | 1/1: x+(a)*y");
  EXPECT_EQ(PrimesText(gaussian, "a^2+1"), "2/1: ");
  EXPECT_EQ(PrimesText(gaussian, "[x,y], [-y,x]", 2), "1/1: x+(-a)*y | 1/1: x+(a)*y");
}

TEST(Decompose, DropsWhatDoesNotDominateTheParameters) {
  const Algebra line = MakeAlgebra(0, "xy", "t");
  EXPECT_EQ(PrimesText(line, "t*x*(x^2-t), (t-1)*x*y"), "1/1: x | 0/2: y, x^2+(-t)");
  EXPECT_EQ(PrimesText(line, "x-t, x^2-1"), "");
  EXPECT_EQ(PrimesText(line, "t*y-x^2"), "1/2: x^2+(-t)*y");
}

TEST(Decompose, InseparableExtensions) {
  EXPECT_EQ(PrimesText(MakeAlgebra(3, "xy", "t"), "x^3-t, y^3-t"), "0/3: x-y, y^3+(-t)");
  EXPECT_EQ(PrimesText(MakeAlgebra(2, "xy", "st"), "x^2+s, y^2+t"), "0/4: y^2+(t), x^2+(s)");
  EXPECT_EQ(PrimesText(MakeAlgebra(2, "x", "at", "a^2+t"), "x^2+t"), "0/1: x+(a)");
}

TEST(Decompose, InAQuotientRing) {
  const Algebra cone = MakeAlgebra(0, "xyz", "", "", "x*y-z^2");
  EXPECT_EQ(PrimesText(cone, "x^2, x*z, z^2"), "1/1: z, x | 0/1: z, y, x");
  EXPECT_EQ(PrimesText(cone, "0"), "2/2: ");
}

TEST(Decompose, WithRelationsInVariablesThatAreSolvedFor) {
  const auto field = [](const char* relation) {
    return MakeAlgebra(0, "xy", "at", "a^2+1", relation);
  };
  EXPECT_EQ(PrimesText(field("x*(y^2+1)"), "x, (y^2+1)^2"), "0/1: y+(-a), x | 0/1: y+(a), x");
  EXPECT_EQ(PrimesText(field("(x^2+y^2)^2"), "x-t"),
            "0/1: y+(-a*t), x+(-t) | 0/1: y+(a*t), x+(-t)");
}

TEST(Decompose, GivesOnlyWhatIsAskedForWithItsMultiplicity) {
  Context context;
  const auto found = [&](const Algebra& algebra, const char* ideal, const char* nonzero,
                         int min_dimension, PrimaryAlgorithm algorithm) {
    Problem problem(algebra, List(algebra, ideal));
    problem.nonzero = List(algebra, nonzero).elements;
    problem.min_dimension = min_dimension;
    const Components components = Decompose(problem, context, algorithm);
    std::string text = Text(algebra, components);
    for (const Component& component : components) text += " *" + component.multiplicity.ToString();
    return text;
  };
  const Algebra gaussian = MakeAlgebra(0, "xy", "a", "a^2+1");
  const Algebra line = MakeAlgebra(0, "xyz", "t");
  for (const auto algorithm : {PrimaryAlgorithm::kAuto, PrimaryAlgorithm::kSyci}) {
    const char* const lines = "(x^2+1)^3, (x^2+1)^2*y";
    EXPECT_EQ(found(gaussian, lines, "1", 1, algorithm), "1/1: x+(-a) | 1/1: x+(a) *2 *2");
    EXPECT_EQ(found(gaussian, lines, "x-a", 0, algorithm), "1/1: x+(a) | 0/1: y, x+(a) *2 *1");
    EXPECT_EQ(found(gaussian, "(x^2+1)^2*y", "x-a, y", 0, algorithm), "1/1: x+(a) *2");
    EXPECT_EQ(found(gaussian, "x^2+1", "1", 2, algorithm), "");
    EXPECT_EQ(found(line, "t*z-x, x^2*(x-1), x^2*y", "t*z-1", 0, algorithm), "1/1: z, x *2");
    EXPECT_EQ(found(line, "t*z-x, x^2*(x-1), x^2*y", "t", 1, algorithm), "1/1: z, x *2");
    EXPECT_EQ(found(line, "t*z-x", "t*z-x", 0, algorithm), "");
  }
}

TEST(Decompose, InsideAnAmbientModule) {
  Context context;
  const Algebra k = MakeAlgebra(0, "xy", "at", "a^2+1");
  Problem problem = {k, List(k, "[(x^2+t^2)*y,0], [0,y]", 2), List(k, "[t*y,0], [0,y]").elements};
  const Components components = Decompose(problem, context);
  EXPECT_EQ(Text(k, components), "1/1: x+(-a*t) | 1/1: x+(a*t)");
  EXPECT_EQ(Faults(problem, components), "");
  problem.ambient = List(k, "[t*y,0]").elements;
  EXPECT_EQ(Refusal([&] { Decompose(problem, context); }),
            "the generator [0,y] is not in the ambient module");
}

TEST(Decompose, NamedAlgorithmsWorkOrSayWhyNot) {
  Context context;
  const Algebra k = MakeAlgebra(0, "xy", "at", "a^2+1");
  const Problem problem = {k, List(k, "t*(x^2+1)*(x-t)^2, (x-t)*y")};
  const std::string expected = Text(k, Decompose(problem, context));
  using enum PrimaryAlgorithm;
  for (const PrimaryAlgorithm algorithm : {kSyci, kSyc, kNoro, kSy, kGtz, kEhv, kDiq})
    EXPECT_EQ(Text(k, Decompose(problem, context, algorithm)), expected);
  EXPECT_NE(Refusal([&] {
              MinimalPrimes(problem, context, MinimalAlgorithm::kZeroDimGtz);
            }).find("takes parameters and roots for variables"),
            std::string::npos);
}

TEST(Decompose, TellsAnObserverTheSameComponents) {
  Context context;
  const Algebra gaussian = MakeAlgebra(0, "xy", "a", "a^2+1");
  Problem problem = {gaussian, List(gaussian, "(x^2+1)^2, (x^2+1)*y")};
  const Components unwatched = Decompose(problem, context);
  std::multiset<std::string> seen;
  problem.observer = [&](const Component& found) { seen.insert(Text(gaussian, found.prime)); };
  const Components watched = Decompose(problem, context);
  EXPECT_EQ(Text(gaussian, watched), Text(gaussian, unwatched));
  EXPECT_EQ(watched.back().level, 2);
  for (const Component& found : watched) EXPECT_EQ(seen.count(Text(gaussian, found.prime)), 1);
}

TEST(Decompose, RefusesMoreParametersForAHypersurfaceToo) {
  Context context;
  const Algebra field = MakeAlgebra(0, "xy", "a", "a^2-2");
  Problem problem(field, List(field, "x*y"));
  problem.parameters = {0};
  EXPECT_THROW(Decompose(problem, context), InputError);
}

TEST(Decompose, GivesResultsThatThePlainOperationsRefuse) {
  Context context;
  const Algebra gaussian = MakeAlgebra(0, "x", "a", "a^2+1");
  const Components both = Decompose(Problem(gaussian, List(gaussian, "x^2+1")), context);
  const Ideal& one = both.at(0).prime;
  const Ideal& other = both.at(1).prime;
  EXPECT_THROW(lasker::Intersect(one, other, context), InputError);
  EXPECT_THROW(one.Contains(other, context), InputError);
  EXPECT_EQ(Text(gaussian, Intersect(gaussian, one.generators(), other.generators(), context)),
            "x^2+1");
}

TEST(Parts, AreThoseOverTheField) {
  Context context;
  const Algebra line = MakeAlgebra(0, "xy", "t");
  // The flat ring has a larger component, at t = 0.
  const Problem problem = {line, List(line, "t*(x-t)^2, t*(x-t)*y")};
  const Generators& ideal = problem.submodule;
  EXPECT_EQ(Text(line, Hull(problem, context)), "x+(-t)");
  EXPECT_EQ(Text(line, Radical(problem, context)), "x+(-t)");
  EXPECT_EQ(EquidimensionalDecomposition(problem, context).at(1).dimension, 0);
  EXPECT_FALSE(IsPrimary(problem, context));
  EXPECT_TRUE(IsPrime(line, List(line, "t*(x^2-t)"), context));
  EXPECT_TRUE(IsAssociated(line, ideal, List(line, "x-t, t*y").elements, context));
  EXPECT_FALSE(IsAssociated(line, ideal, List(line, "x-t, y-1").elements, context));
  EXPECT_EQ(ComponentOfPrime(line, ideal, List(line, "x-t").elements, context).dimension, 1);
  EXPECT_EQ(IntermediateDecomposition(line, ideal, context).at(1).independent_variables,
            std::vector{1});
  EXPECT_EQ(CellularParts(line, ideal, context).size(), 2);
}

TEST(Verify, JudgesOverTheField) {
  Context context;
  const Algebra gaussian = MakeAlgebra(0, "x", "a", "a^2+1");
  const Generators ideal = List(gaussian, "x^2+1");
  EXPECT_EQ(
      Verify(Problem(gaussian, ideal), {{ideal.elements, ideal.elements}}, context).at(0).kind,
      Fault::Kind::kNotPrime);
  const Algebra line = MakeAlgebra(0, "x", "t");
  const Generators point = List(line, "x^2-t^3");
  EXPECT_EQ(
      Verify(Problem(line, point), {{point.elements, point.elements, 0, 3}}, context).at(0).message,
      "component 1: its degree is 2, not 3");
}

class Known : public testing::TestWithParam<FieldCase> {
 protected:
  // Graphs over a plane, over a line and over a point.
  std::vector<Generators> Primes() {
    const auto graph = [&](const char* variable, const char* letters) {
      return Parse(algebra_.ring(), variable) +
             RandomOver(algebra_, GetParam(), letters, 1, 1, random_);
    };
    const Polynomial x = Parse(algebra_.ring(), std::string("x+") + GetParam().element);
    return {{algebra_.ring(), {graph("z+x*y", "xy")}},
            {algebra_.ring(), {graph("y", "x"), graph("z+x^3", "x")}},
            {algebra_.ring(), {x, graph("y+1", "x"), graph("z", "xy")}}};
  }

  // Those of `primes` that contain no other.
  std::set<std::string> MinimalTexts(const std::vector<Generators>& primes) {
    std::set<std::string> texts;
    for (size_t i = 0; i < primes.size(); ++i) {
      const Generators basis = Basis(algebra_, primes[i], context_);
      bool minimal = true;
      for (size_t j = 0; j < i; ++j) {
        minimal = minimal && Intersect(algebra_, primes[j], basis, context_).elements !=
                                 Basis(algebra_, primes[j], context_).elements;
      }
      if (minimal) texts.insert(Text(algebra_, basis));
    }
    return texts;
  }

  std::set<std::string> Texts(const Components& components) const {
    std::set<std::string> texts;
    for (const Component& component : components) texts.insert(Text(algebra_, component.prime));
    return texts;
  }

  Algebra algebra_ = GetParam().Make();
  Random random_{4};
  Context context_;
};
INSTANTIATE_TEST_SUITE_P(EachField, Known, EveryField(), FieldName);

TEST_P(Known, IntersectionsComeBack) {
  for (int trial = 0; trial < 2; ++trial) {
    const std::vector<Generators> primes = Primes();
    Generators meet = primes[0];
    for (const Generators& prime : primes) meet = Intersect(algebra_, meet, prime, context_);
    const Components components = Decompose(Problem(algebra_, meet), context_);
    EXPECT_EQ(Texts(components), MinimalTexts(primes));
    for (const Component& component : components)
      EXPECT_EQ(component.primary.value().generators().elements,
                component.prime.generators().elements);
  }
}

TEST_P(Known, ProductsComeBack) {
  for (int trial = 0; trial < 2; ++trial) {
    const std::vector<Generators> primes = Primes();
    Problem problem = {algebra_, List(algebra_, "1")};
    for (const Generators& prime : primes)
      problem.submodule.elements = Products(problem.submodule.elements, prime.elements, context_);
    EXPECT_EQ(Texts(MinimalPrimes(problem, context_)), MinimalTexts(primes));
    EXPECT_EQ(Faults(problem, Decompose(problem, context_)), "");
  }
}

// x^p - t and y^p - f(t) meet in one point, with y = f(x), of multiplicity p.
TEST(Inseparable, FrobeniusPowersComeBack) {
  Context context;
  Random random(5);
  for (const int p : {2, 3, 5}) {
    const Algebra line = MakeAlgebra(p, "xy", "t");
    const Ring& ring = line.ring();
    for (int trial = 0; trial < 4; ++trial) {
      const Polynomial root = Pow(Parse(ring, "x"), p) - Parse(ring, "t");
      const Polynomial graph =
          Parse(ring, "y") - RandomPolynomial(MakeRing(p, "x"), 3, 3, random).In(ring);
      const Problem problem = {line, Basis(line, {ring, {root, Pow(graph, p)}}, context)};
      const Components components = Decompose(problem, context);
      ASSERT_EQ(components.size(), 1);
      EXPECT_EQ(components[0].prime.generators().elements,
                Basis(line, {ring, {root, graph}}, context).elements);
      EXPECT_EQ(components[0].primary.value().generators().elements, problem.submodule.elements);
      EXPECT_EQ(components[0].degree, p);
    }
  }
}

}  // namespace
}  // namespace lasker::rings
