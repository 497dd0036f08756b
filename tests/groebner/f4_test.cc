#include "groebner/f4/f4.h"

#include <gtest/gtest.h>

#include "groebner/buchberger.h"
#include "groebner/f4/exact.h"
#include "groebner/normal_form.h"
#include "groebner/operations.h"
#include "tests/support/polynomials.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

// The ends of the range of each type of residue.
constexpr std::array<uint64_t, 7> kPrimes = {
    2, 3, 32749, 32771, 2147483647, 2147483659, 9223372036854775783U};

BasisRequest Cyclic6(uint64_t p) {
  const Ring ring = MakeRing(p, "abcdef");
  return {.ring = ring,
          .generators = ParseList(ring,
                                  "a+b+c+d+e+f, a*b+b*c+c*d+d*e+e*f+f*a,"
                                  "a*b*c+b*c*d+c*d*e+d*e*f+e*f*a+f*a*b,"
                                  "a*b*c*d+b*c*d*e+c*d*e*f+d*e*f*a+e*f*a*b+f*a*b*c,"
                                  "a*b*c*d*(e+f)+a*b*e*f*(c+d)+c*d*e*f*(a+b), a*b*c*d*e*f-1")};
}

TEST(F4, AgreesWithBuchbergerOnRandomInput) {
  Random random(1);
  Context context;
  for (const uint64_t p : kPrimes) {
    for (int i = 0; i < 48; ++i) {
      const Ring ring = MakeRing(p, "xyz").WithOrder(SomeGlobalOrder(i));
      const BasisRequest request = {ring, RandomSystem(ring, 3, 1 + i / 32, random)};
      EXPECT_EQ(F4(request, context), Buchberger(request, context)) << ToString(request.generators);
    }
  }
}

TEST(F4, KernelsAndThreadsChangeNeitherBasisNorWork) {
  for (const uint64_t p : kPrimes) {
    Context vectorised;
    Context portable({.threads = 3, .use_avx2 = false});
    EXPECT_EQ(F4(Cyclic6(p), vectorised), F4(Cyclic6(p), portable));
    EXPECT_EQ(vectorised.spent(), portable.spent());
    EXPECT_EQ(F4(Cyclic6(p), vectorised), Buchberger(Cyclic6(p), vectorised));
  }
}

TEST(F4, ExtendsAKnownBasisAndKeepsWhatIsAsked) {
  Random random(2);
  Context context;
  const Ring ring = MakeRing(32003, "xyz").WithOrder(Order::Eliminating({0}, 3));
  for (int i = 0; i < 40; ++i) {
    const BasisRequest request = {
        .ring = ring,
        .generators = RandomSystem(ring, 1, 1 + i % 2, random),
        .known = Buchberger({ring, RandomSystem(ring, 2, 1 + i % 2, random)}, context),
        .keep = [](const Polynomial& g) { return g.exponent(0, 0) == 0; }};
    EXPECT_EQ(F4(request, context), Buchberger(request, context));
  }
}

TEST(F4, StopsOnTheCallersCondition) {
  const Ring ring = MakeRing(7, "xy");
  Context context;
  const BasisRequest request = {.ring = ring,
                                .generators = ParseList(ring, "x^2-y, x*y"),
                                .stop = [](const Polynomial& f) { return f.Degree(0) == 0; }};
  EXPECT_EQ(ToString(F4(request, context)), "y^2");
}

TEST(F4, HandlesCornerCasesAndWidensExponents) {
  const Ring ring = MakeRing(101, "xyz").WithOrder(Order::Lex(3));
  Context context;
  const auto basis = [&](const char* text) {
    return ToString(F4({ring, ParseList(ring, text)}, context));
  };
  EXPECT_EQ(basis("0"), "");
  EXPECT_EQ(basis("x*y-1, x"), "1");
  EXPECT_EQ(basis("x-y^100, y-z^100, x^2"), "z^20000, y-z^100, x-z^10000");
}

TEST(F4, UsesHints) {
  const Ring ring = MakeRing(32003, "abcdh");
  const Ring lex = ring.WithOrder(Order::Lex(5));
  Context context;
  const Polynomials basis = F4(
      {ring, ParseList(ring, "a+b+c+d, a*b+b*c+c*d+h^2, a*b*c+b*c*d+c*d*a, a*b*c*d-h^4")}, context);
  BasisRequest request = {lex, In(basis, lex)};
  const Polynomials expected = Buchberger(request, context);
  request.hilbert_series = LeadingHilbertSeries(ring, basis, 1, context);
  EXPECT_EQ(F4(request, context), expected);

  request = {
      .ring = ring, .generators = ParseList(ring, "h^3*(a+b), a*c+b*c+h*d"), .invertible = {4}};
  EXPECT_EQ(ToString(F4(request, context)), "d, a+b");
}

TEST(Trace, ReplaysAtLuckyPrimesAndRefusesUnluckyOnes) {
  Context context;
  const BasisRequest request = Cyclic6(0);
  const f4::Trace trace = LearnTrace(request, 1000003, context);
  EXPECT_EQ(trace.Replay(request, Cyclic6(32003).ring, trace.basis, context),
            F4(Cyclic6(32003), context));
  EXPECT_FALSE(trace.Replay(request, Cyclic6(3).ring, trace.basis, context));
}

// Rows this long are divided modulo primes. The change is a multiple of the first of those.
TEST(Exact, ResiduesDoNotHideAnError) {
  const Ring ring = MakeRing(0, "xyz");
  const Polynomial g = Parse(ring, "(1234567*x+7654321*y+99991*z+31337)^6");
  Integer product = 1;
  for (uint64_t p = 1 << 30; product.bits() < 3000;)
    product *= Integer::FromUnsigned(p = NextPrime(p));
  const Polynomial multiple = g * Parse(ring, "(5*x-3*y+11)^4");
  Context context;
  EXPECT_TRUE(AreMembers(ring, {g.Monic()}, {multiple}, context));
  EXPECT_FALSE(AreMembers(ring, {g.Monic()}, {multiple + Polynomial(ring, product)}, context));
}

TEST(Exact, AcceptsBasesAndRejectsNearMisses) {
  const Ring ring = MakeRing(0, "xyz");
  const Polynomials generators = ParseList(ring, "3*x^2+y*z-2, 5*y^2+x*z-3, x*y+7*z^2-5");
  Context context;
  Polynomials basis = Buchberger({ring, generators}, context);
  EXPECT_TRUE(IsBasisContaining(ring, basis, generators, context));
  EXPECT_FALSE(AreMembers(ring, basis, ParseList(ring, "x^3"), context));
  basis.back() = basis.back() + Polynomial(ring, 1);
  EXPECT_TRUE(AreMembers(ring, basis, generators, context));
  EXPECT_FALSE(IsBasisContaining(ring, basis, generators, context));
}

}  // namespace
}  // namespace lasker
