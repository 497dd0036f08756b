#include "rings/absolute.h"

#include "tests/rings/support.h"

namespace lasker::rings {
namespace {

// The intersection of all conjugates is what is left once the new root is eliminated.
Generators Descend(const Algebra& algebra, const Conjugate& conjugate, Context& context) {
  const int root = conjugate.algebra.roots().back();
  const Ring ring = conjugate.algebra.ring().WithOrder(Order::DegRevLex(root + 1));
  Generators graph = {ring, In(conjugate.prime, ring)};
  for (const Polynomial& f : conjugate.algebra.minimal_polynomials())
    graph.elements.push_back(f.In(ring));
  for (const Polynomial& f : conjugate.algebra.relations()) graph.elements.push_back(f.In(ring));
  const Polynomials left = lasker::Eliminate(graph, {root}, context).basis();
  return Basis(algebra, {algebra.ring(), In(left, algebra.ring())}, context);
}

// The numbers of conjugates, once each prime is checked against them.
std::vector<Exponent> Counts(const Algebra& algebra, const Generators& ideal) {
  Context context;
  std::vector<Exponent> counts;
  Problem problem(algebra, ideal);
  problem.absolute = true;
  for (const Component& component : MinimalPrimes(problem, context)) {
    const Conjugate& conjugate = *component.absolute;
    const Generators prime = {conjugate.algebra.ring(), conjugate.prime};
    EXPECT_EQ(Descend(algebra, conjugate, context).elements, component.prime.generators().elements);
    EXPECT_EQ(Basis(conjugate.algebra, prime, context).elements, prime.elements);
    EXPECT_EQ(LeadingSeries(conjugate.algebra, prime, context).size().degree * conjugate.count(),
              component.degree);
    counts.push_back(conjugate.count());
  }
  return counts;
}

Exponent Count(const Algebra& algebra, const char* prime) {
  const std::vector<Exponent> counts = Counts(algebra, List(algebra, prime));
  return counts.size() == 1 ? counts[0] : -1;
}

TEST(Absolute, OverTheRationals) {
  const Algebra q = MakeAlgebra(0, "xyz", "");
  EXPECT_EQ(Count(q, "0"), 1);
  EXPECT_EQ(Count(q, "x^2+y^2"), 2);
  EXPECT_EQ(Count(q, "x^2+y^2+z^2"), 1);
  EXPECT_EQ(Count(q, "x^4+y^4+1"), 1);
  EXPECT_EQ(Count(q, "x^3+2*y^3+4*z^3-6*x*y*z"), 3);
  EXPECT_EQ(Count(q, "x^2-2, y^2-3, z-1"), 4);
  // No point of it has a field as small as that of its components.
  EXPECT_EQ(Count(q, "(x^2+y^2+3)^2-2*(x*y+1)^2, z-x*y"), 2);
}

TEST(Absolute, OverFiniteFields) {
  const Algebra f2 = MakeAlgebra(2, "xyz", "");
  EXPECT_EQ(Count(f2, "x^2+x*y+y^2"), 2);
  EXPECT_EQ(Count(f2, "x^2+x+1, y^3+y+1, z"), 6);
  EXPECT_EQ(Count(f2, "x^2+y*z^2+y^3+1"), 1);
  // It has no point over F_2.
  EXPECT_EQ(Count(f2, "x^4+y^4+x^2*y^2+x^2+y^2+x*y*(x+y+1)+1, z"), 1);
  EXPECT_EQ(Count(MakeAlgebra(3, "xy", "a", "a^2+1"), "x^2-(a+1)*y^2"), 2);
  EXPECT_EQ(Count(MakeAlgebra(3, "xy", "a", "a^2+1"), "x^2-a*y^3"), 1);
}

TEST(Absolute, OverANumberFieldAndModuloRelations) {
  EXPECT_EQ(Count(MakeAlgebra(0, "xy", "a", "a^2+1"), "x^2-a*y^2"), 2);
  EXPECT_EQ(Count(MakeAlgebra(0, "xy", "a", "a^2+1"), "x^2+a*y^2+3"), 1);
  EXPECT_EQ(Count(MakeAlgebra(0, "xyz", "", "", "x^2+y^2-z^2"), "z"), 2);
  Context context;
  const Algebra line = MakeAlgebra(0, "x", "t");
  EXPECT_EQ(Refusal([&] { IsAbsolutelyPrime(line, List(line, "x"), context); }),
            "absolute primes need a number field or a finite field, and t is a parameter");
}

TEST(Absolute, ConjugatesMultiplyBack) {
  Context context;
  Random random(6);
  for (const FieldCase& field : {FieldCase{"", 0, "a", "a^2+1", "a"},
                                 {"", 0, "a", "a^3-a-1", "a"},
                                 {"", 2, "a", "a^3+a+1", "a"},
                                 {"", 7, "a", "a^2+1", "a"}}) {
    const Algebra above = field.Make();
    const Algebra ground(above.base());
    for (int trial = 0; trial < 3; ++trial) {
      // By Eisenstein's criterion at x, the curve is absolutely irreducible.
      const Polynomial curve =
          Parse(above.ring(), "y^2+a*x") +
          Parse(above.ring(), "x^2") * RandomOver(above, field, "x", 1, 1, random);
      const Polynomial height =
          Parse(above.ring(), "z") + RandomOver(above, field, "xy", 1, 1, random);
      const Generators prime = Descend(ground, {above, {curve, height}}, context);
      EXPECT_EQ(Counts(ground, prime), std::vector{above.degree()});
      EXPECT_FALSE(IsAbsolutelyPrime(ground, prime, context));
      EXPECT_TRUE(IsAbsolutelyPrime(above, {above.ring(), {curve, height}}, context));
    }
  }
}

}  // namespace
}  // namespace lasker::rings
