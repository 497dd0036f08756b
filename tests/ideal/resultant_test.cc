#include "ideal/resultant.h"

#include <gtest/gtest.h>

#include "ideal/operations.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

TEST(Resultant, KnownValues) {
  const Ring ring = MakeRing(0, "xpq");
  Context context;
  const auto resultant = [&](const char* f, const char* g) {
    return Resultant(Parse(ring, f), Parse(ring, g), 0, context);
  };
  EXPECT_EQ(resultant("x^3+p*x+q", "3*x^2+p").Primitive(), Parse(ring, "4*p^3+27*q^2"));
  // The degrees of the remainders drop by more than one.
  EXPECT_EQ(resultant("p*x^2-1", "x^6-q").Primitive(), Parse(ring, "(p^3*q-1)^2"));
  EXPECT_TRUE(resultant("(x-p)*(x+1)", "(x-p)*(x^2+q)").is_zero());
}

TEST(Resultant, IsTheProductOfTheDifferencesOfRoots) {
  Random random(1);
  Context context;
  for (int i = 0; i < 24; ++i) {
    const Ring ring = MakeRing(std::array<uint64_t, 3>{0, 3, 32003}[i % 3], "yzx");
    const Ring plane = MakeRing(ring.characteristic(), "yz");
    std::array<Polynomials, 2> roots;
    Polynomials products(2, Polynomial(ring, 1));
    for (const int side : {0, 1}) {
      for (int64_t count = random.Between(1, 3); count > 0; --count) {
        roots[side].push_back(RandomPolynomial(plane, 3, 2, random).In(ring));
        products[side] = products[side] * (Polynomial::Variable(ring, 2) - roots[side].back());
      }
    }
    Polynomial expected(ring, 1);
    for (const Polynomial& a : roots[0]) {
      for (const Polynomial& b : roots[1]) expected = expected * (a - b);
    }
    EXPECT_EQ(Ideal({ring, {Resultant(products[0], products[1], 2, context)}}, context).basis(),
              Ideal({ring, {expected}}, context).basis())
        << i;
  }
}

TEST(EliminateByResultant, DeclinesWhereTheResultantIsTooLarge) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  const auto eliminate = [&](const char* f, const char* g) {
    return EliminateByResultant(Parse(ring, f), Parse(ring, g), 0, context);
  };
  EXPECT_EQ(eliminate("x^2-y", "x^3-z"), Parse(ring, "y^3-z^2"));
  EXPECT_FALSE(eliminate("x^2-y", "x^2-z"));
  EXPECT_FALSE(eliminate("x*y-1", "x*y*z-2"));
}

TEST(EliminateByResultant, AgreesWithABasis) {
  Random random(2);
  Context context;
  int compared = 0;
  for (int i = 0; i < 90; ++i) {
    const Ring ring = MakeRing(std::array<uint64_t, 3>{0, 2, 32003}[i % 3], "xyz");
    const Generators pair = {
        ring, {RandomPolynomial(ring, 4, 3, random), RandomPolynomial(ring, 4, 2, random)}};
    const Polynomials expected = Eliminate(pair, {0}, context, Method::kDirect).basis();
    EXPECT_EQ(Eliminate(pair, {0}, context).basis(), expected) << i;
    const auto generator = EliminateByResultant(pair.elements[0], pair.elements[1], 0, context);
    if (!generator) continue;
    ++compared;
    EXPECT_EQ(Polynomials{*generator}, expected) << i;
  }
  EXPECT_GT(compared, 10);
}

}  // namespace
}  // namespace lasker
