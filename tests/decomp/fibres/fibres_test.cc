#include <gtest/gtest.h>

#include <algorithm>

#include "decomp/fibres/frobenius.h"
#include "decomp/fibres/linear_algebra.h"
#include "decomp/fibres/maximal_ideals.h"
#include "decomp/fibres/minimal_polynomial.h"
#include "decomp/fibres/specialization.h"
#include "decomp/fibres/univariate.h"
#include "ideal/operations.h"
#include "tests/decomp/support.h"

namespace lasker {
namespace {

TEST(MaximalIdeals, SplitConjugatesOverAFunctionField) {
  const Ring ring = MakeRing(0, "xyt");
  Context context;
  const Fibre fibre(Span(ring, "(x^2-t)^2, t*(y^2-t)"), {2}, context);
  std::vector<Ideal> primes;
  for (const Fibre& maximal : MaximalIdeals(fibre, context)) {
    EXPECT_EQ(maximal.Length(context), 2);
    primes.push_back(maximal.Contract(context));
  }
  EXPECT_EQ(Sorted(primes), Set(ring, "x-y, y^2-t | x+y, y^2-t"));
}

TEST(MaximalIdeals, FieldTooSmallForGeneralPosition) {
  Context context;
  const Ideal ideal = Span(MakeRing(2, "xyz"), "x^2+x+1, y^2+y+1, z^2+z+1");
  const std::vector<Ideal> primes = PrimesOfFibre(Fibre(ideal, {}, context), context);
  EXPECT_EQ(primes.size(), 4);
  EXPECT_EQ(Intersect(primes, context), ideal);
}

// Every choice of parameters but the right one gives an inseparable fibre.
TEST(MaximalIdeals, InseparableAndWithoutPrimitiveElement) {
  const auto primes_over = [](uint64_t p, const char* letters, const char* text,
                              const std::vector<int>& parameters) {
    Context context;
    std::vector<std::string> primes;
    const Ideal ideal = Span(MakeRing(p, letters), text);
    for (const Ideal& prime : PrimesOfFibre(Fibre(ideal, parameters, context), context))
      primes.push_back(ToString(prime.basis()));
    std::sort(primes.begin(), primes.end());
    return primes;
  };
  using Texts = std::vector<std::string>;
  EXPECT_EQ(primes_over(3, "xyt", "x^3-t, y^3-t", {2}), Texts{"x-y, y^3-t"});
  EXPECT_EQ(primes_over(2, "xyst", "x^2+s, y^2+t", {2, 3}), Texts{"y^2+t, x^2+s"});
  EXPECT_EQ(primes_over(2, "xyt", "x^4+x^2+t, y^4+y^2+t", {2}),
            (Texts{"x+y+1, y^4+y^2+t", "x+y, y^4+y^2+t"}));
}

TEST(MinimalPolynomial, OfASumOfSquareRoots) {
  Context context;
  const Fibre fibre(Span(MakeRing(0, "xyt"), "x^2-t, y^2-2"), {2}, context);
  const Ring& ring = fibre.space().ring();
  EXPECT_EQ(MinimalPolynomial(fibre, Parse(ring, "x+y"), context).Monic(),
            Parse(ring, "x^4-2*(t+2)*x^2+(t-2)^2"));
}

TEST(Specialization, NeedsAPermissiblePoint) {
  Context context;
  const Fibre fibre(Span(MakeRing(0, "xt"), "t*x^2-1"), {1}, context);
  const Ring line = MakeRing(0, "x");
  EXPECT_EQ(Specialize(fibre, {4}, line, context), Span(line, "4*x^2-1"));
  EXPECT_FALSE(Specialize(fibre, {0}, line, context));
}

TEST(Specialization, ProvesOnlyMaximalIdealsMaximal) {
  for (const uint64_t p : {0, 32003}) {
    Context context;
    const auto is_proven = [&](const char* text) {
      return IsMaximalBySpecialization(Fibre(Span(MakeRing(p, "xyt"), text), {2}, context),
                                       context);
    };
    EXPECT_TRUE(is_proven("x^3-t*x-1, y-x^2"));
    EXPECT_FALSE(is_proven("x^2-t, y^2-t"));
    EXPECT_FALSE(is_proven("(x-t)^2, y"));
  }
}

TEST(Frobenius, GivesInseparableRadicals) {
  const Ring ring = MakeRing(3, "xyt");
  Context context;
  EXPECT_EQ(RadicalByFrobenius(Span(ring, "x^3-t, y^3-t"), context), Span(ring, "x-y, y^3-t"));
  EXPECT_EQ(RadicalByFrobenius(Span(ring, "x^10*y, y^2*t"), context), Span(ring, "x*y, y*t"));
}

TEST(Univariate, AllWaysGiveThePolynomialOfAForm) {
  const Ideal ideal = Span(MakeRing(0, "xyz"), "x^2-2, y^2-3, z-1");
  const Polynomial form = Parse(ideal.ring(), "x+y+z");
  Context context;
  for (const UnivariateMethod method : {ByPowers, ByKernel, ByCoordinateChange, ByDeterminant}) {
    const Polynomial f = LiftUnivariate(ideal, form, method, context).value();
    EXPECT_EQ(f.ToString(), "T^4-4*T^3-4*T^2+16*T-8");
    EXPECT_TRUE(ProveVanishing(f, form, ideal, context));
    EXPECT_FALSE(ProveVanishing(f + Polynomial(f.ring(), 1), form, ideal, context));
  }
}

TEST(LinearAlgebra, DecomposesPointsOverQ) {
  const Ring ring = MakeRing(0, "xyz");
  const Ideal ideal = Span(ring, "x^2-2, y^2-2, z^2");
  Context context;
  EXPECT_EQ(Sorted(ZeroDimensionalPrimesOverQ(ideal, context)),
            Set(ring, "x-y, y^2-2, z | x+y, y^2-2, z"));
  std::vector<Ideal> primaries;
  for (const auto& part : ZeroDimensionalComponentsOverQ(ideal, context))
    primaries.push_back(part.primary);
  EXPECT_EQ(Sorted(primaries), Set(ring, "x-y, y^2-2, z^2 | x+y, y^2-2, z^2"));
  EXPECT_THROW(ZeroDimensionalPrimesOverQ(Span(ring, "x, y"), context), InputError);
}

}  // namespace
}  // namespace lasker
