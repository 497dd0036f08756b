#include "modular/basis.h"

#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/f4/f4.h"
#include "ideal/basis.h"
#include "ideal/operations.h"
#include "ideal/products.h"
#include "modular/known_series.h"
#include "modular/witnesses.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

// Modulo each factor of N the basis is {x, y}, which is a basis that contains the input over Q too.
// Only the lost zero (1/N, 1/N^2) shows that it is wrong.
TEST(ModularBasis, SurvivesTheCounterexampleToTheorem24) {
  const std::vector<uint32_t> primes = {2147483647, 2147483629, 2147483587, 2147483579, 2147483563};
  const Ring ring = MakeRing(0, "xy");
  for (size_t count = 1; count <= primes.size(); ++count) {
    std::string product = "1";
    for (size_t i = 0; i < count; ++i) product += "*" + std::to_string(primes[i]);
    const BasisRequest request = {ring, ParseList(ring, "x^2-y, (" + product + "+1)*x^2-x-y")};
    Context context({.keep_statistics = true});
    EXPECT_EQ(ModularBasis(request, context, primes), Buchberger(request, context));
    EXPECT_GT(context.statistics().count("liftings restarted"), 0);
    EXPECT_TRUE(context.certified());
  }
}

// The trace ends with y^2 - y/p^2, which bounds the quotient over Q and not over Z_(p).
TEST(LiesInInput, RefusesWitnessesThatAreNotIntegral) {
  const Ring ring = MakeRing(0, "xy").WithOrder(Order::Lex(2));
  const BasisRequest request = {ring, ParseList(ring, "x^2-y, 1000004*x^2-x-y")};
  Context context;
  const f4::Trace trace = LearnTrace(request, 2147483647, context);
  EXPECT_FALSE(LiesInInput(ParseList(ring, "y, x"), request, trace, 1000003, context));
  EXPECT_TRUE(LiesInInput(Buchberger(request, context), request, trace, 1000033, context));
}

// At the first prime a row vanishes that should not, and no replay can notice.
TEST(ModularBasis, RecoversFromAnUnluckyTrace) {
  const Ring ring = MakeRing(0, "xyz");
  const BasisRequest request = {ring, ParseList(ring, "x^2+y*z, x^2+1000004*y*z")};
  for (const bool verify : {true, false}) {
    Context context({.verify = verify, .keep_statistics = true});
    EXPECT_EQ(ToString(ModularBasis(request, context, {1000003})), "y*z, x^2");
    EXPECT_EQ(context.statistics().count("liftings restarted"), 1);
    EXPECT_EQ(context.certified(), verify);
  }
}

TEST(IsBasisBySeries, AcceptsTheBasisAndRejectsOneThatIsOnlyCongruent) {
  constexpr uint64_t kPrime = 1000003;
  const Ring ring = MakeRing(0, "xyz");
  const BasisRequest request = {ring, ParseList(ring, "3*x^2+y*z-2, 5*y^2+x*z-3, x*y+7*z^2-5")};
  Context context;
  const f4::Trace trace = LearnTrace(request, 2147483647, context);
  const Polynomials basis = Buchberger(request, context);
  EXPECT_EQ(IsBasisBySeries(basis, request, trace, kPrime, context), true);
  for (size_t i = 0; i < basis.size(); ++i) {
    Polynomials wrong = basis;
    wrong[i] = wrong[i] + Rational(kPrime) * wrong[i].Terms(1, 2);
    EXPECT_EQ(IsBasisBySeries(wrong, request, trace, kPrime, context), false) << i;
  }
}

// Modulo 1000003 a generator vanishes, or a zero escapes.
TEST(IsBasisBySeries, DoesNotApplyToAnUnluckyTrace) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  for (const auto& [text, modulo_p] : {std::pair("x^2+y*z, x^2+1000004*y*z", "x^2+y*z"),
                                       std::pair("x^2-y, 1000004*x^2-x-y", "y, x")}) {
    const BasisRequest request = {ring, ParseList(ring, text)};
    const f4::Trace trace = LearnTrace(request, 1000003, context);
    const Polynomials wrong = ParseList(ring, modulo_p);
    EXPECT_FALSE(IsBasisBySeries(wrong, request, trace, 1000003, context).has_value()) << text;
  }
}

TEST(ModularBasis, IsProvenByAGivenSeries) {
  const Ring ring = MakeRing(0, "xyz");
  const Ring lex = ring.WithOrder(Order::Lex(3));
  Context context({.keep_statistics = true});
  const Polynomials basis =
      Buchberger({ring, ParseList(ring, "3*x^2+y*z-2*z^2, 5*y^3+x*z^2-3*x*y*z")}, context);
  BasisRequest request = {lex, In(basis, lex)};
  request.generators.push_back(Parse(lex, "(x+2*y)^3*(3*x^2+y*z-2*z^2)"));
  request.generators.push_back(Parse(lex, "z*(3*x^2+y*z-2*z^2)"));
  const Polynomials expected = Buchberger(request, context);
  EXPECT_EQ(ModularBasis(request, context), expected);
  EXPECT_EQ(context.statistics().count("bases proven by their series"), 0);
  request.hilbert_series = LeadingHilbertSeries(ring, basis, 1, context);
  EXPECT_EQ(ModularBasis(request, context), expected);
  EXPECT_EQ(context.statistics().count("bases proven by their series"), 1);
}

TEST(ModularBasis, AllRoutesAgreeOnRandomInput) {
  Random random(1);
  for (int i = 0; i < 120; ++i) {
    const Ring ring = MakeRing(0, "xyz").WithOrder(SomeGlobalOrder(i));
    const BasisRequest request = {ring, RandomSystem(ring, 2 + i / 6 % 2, 1 + i / 72, random)};
    Context context({.verify = i % 5 != 0});
    const Polynomials expected = Buchberger(request, context);
    EXPECT_EQ(ModularBasis(request, context, {11, 13, 17}), expected) << i;
    EXPECT_EQ(ComputeBasis(request, context, BasisAlgorithm::kModular), expected) << i;
    EXPECT_EQ(ComputeBasis(request, context), expected) << i;
  }
}

TEST(ModularBasis, HonoursKnownKeepAndStop) {
  const Ring ring = MakeRing(0, "xy").WithOrder(Order::Lex(2));
  const auto free_of_x = [](const Polynomial& g) { return g.exponent(0, 0) == 0; };
  BasisRequest request = {.ring = ring,
                          .generators = ParseList(ring, "3*x*y-1"),
                          .known = ParseList(ring, "x^2-y"),
                          .keep = free_of_x};
  Context context;
  EXPECT_EQ(ToString(ModularBasis(request, context)), "y^3-1/9");
  request.keep = nullptr;
  request.stop = std::not_fn(free_of_x);
  EXPECT_EQ(ToString(ModularBasis(request, context)), "x-3*y^2");
}

// Coefficients multiply with each fall in degree, so the proof has to homogenize.
TEST(ModularBasis, ProvesARunWhoseWitnessesSwell) {
  const Ring ring = MakeRing(0, "xyz");
  const BasisRequest request = {
      ring,
      ParseList(
          ring,
          "5^90*x^3*y+7^80*y^2*z+z-1, 3^150*x*y^3+x*z^2-2, x^2*z^2+11^60*y-3, x*y*z+13^50*x+1")};
  Context context;
  EXPECT_EQ(ToString(ModularBasis(request, context)), "1");
}

TEST(ComputeBasis, RecognisesProducts) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  const Polynomials a =
      ParseList(ring, "x^3*y+5^200*y^2*z+z-1, 3^150*x*y^3+x*z^2-2, y*(x^2*z+7), x*y*z+x+1");
  const Polynomials b = ParseList(ring, "y*(x-z), x^2+z-3");
  const Polynomials product = Products(Products(a, a, context), b, context);
  EXPECT_EQ(FactorIdeals(product, context).size(), 3);
  EXPECT_TRUE(FactorIdeals(ParseList(ring, "x*y, y*z, z*x"), context).empty());
  EXPECT_EQ(ComputeBasis({ring, product}, context), Buchberger({ring, b}, context));
}

TEST(ModularBasis, LiftsStandardBases) {
  const Ring ring = MakeRing(0, "xyz").WithOrder(Order::Of(OrderBlock::Kind::kLocalRevLex, 3));
  for (const char* text :
       {"3*x^2+y*z+7*z^4, 5*y^2+x*z+x^3, x*y+11*z^3+y^3", "3*x^2+y^3+z^5, x*y+7*z^3"}) {
    const BasisRequest request = {ring, ParseList(ring, text)};
    Context context;
    EXPECT_EQ(ComputeBasis(request, context, BasisAlgorithm::kModular),
              ComputeBasis(request, context, BasisAlgorithm::kBuchberger));
  }
}

// Too hard for the first budget of the direct route.
TEST(ComputeBasis, ChangesOrderThroughDp) {
  for (const uint64_t p : {0, 32003}) {
    const Ring ring = MakeRing(p, "xyz").WithOrder(Order::Lex(3));
    for (const char* text : {"x^3+2*y^2*z+z-1, y^3+3*x*z^2+x-2, z^3+x^2*y+5*y-3",
                             "x^3+2*x*y*z+y^3+z^2-1, x^2*z+3*x*y^2+y*z^2+x-2"}) {
      const Polynomials generators = ParseList(ring, text);
      const Ring reduced = ring.WithCharacteristic(32003);
      Context context;
      EXPECT_EQ(In(ComputeBasis({ring, generators}, context), reduced),
                Buchberger({reduced, In(generators, reduced)}, context));
    }
  }
}

// Both are too hard for the first budget of Mora's algorithm, and only the first has a corner.
TEST(ComputeBasis, BuchbergerRunsNoF4UnderLocalOrders) {
  const Ring ring = MakeRing(32003, "xyz").WithOrder(Order::Of(OrderBlock::Kind::kLocalRevLex, 3));
  const Polynomials finite = ParseList(ring,
                                       "x^5+y^6+(x+y+z+1)^4*z^7, x^2*y^3+z^6+(x-y+2*z+1)^4*y^7,"
                                       "y^5+x*z^4+(x+3*y-z+1)^4*x^7");
  const Polynomials surface =
      ParseList(ring,
                "(x+y^2)*(x^3+y^4+z^5+x*y*z^2), (x+y^2)*(x^2*y+z^4+y^5+x*z^3),"
                "(x+y^2)*(y^3+x*z^2+x^5+z^6)");
  for (const Polynomials& generators : {finite, surface}) {
    Context any({.keep_statistics = true});
    Context named({.keep_statistics = true});
    const Polynomials expected = ComputeBasis({ring, generators}, any);
    const Polynomials basis = ComputeBasis({ring, generators}, named, BasisAlgorithm::kBuchberger);
    EXPECT_GT(any.statistics().count("bases by F4"), 0);
    EXPECT_EQ(named.statistics().count("bases by F4"), 0);
    ASSERT_EQ(basis.size(), expected.size());
    for (size_t i = 0; i < basis.size(); ++i)
      EXPECT_EQ(basis[i].LeadingMonomial(), expected[i].LeadingMonomial());
    if (generators == finite) {
      EXPECT_EQ(basis, expected);
    }
  }
}

TEST(ComputeBasis, RefusesWhatDoesNotApply) {
  Context context;
  EXPECT_THROW(ComputeBasis({MakeRing(7, "x")}, context, BasisAlgorithm::kModular), InputError);
  const Ring local = MakeRing(0, "xy").WithOrder(Order::Of(OrderBlock::Kind::kLocalLex, 2));
  EXPECT_THROW(ComputeBasis({local}, context, BasisAlgorithm::kF4), InputError);
  EXPECT_THROW(ComputeBasis({local}, context, BasisAlgorithm::kModular), InputError);
}

}  // namespace
}  // namespace lasker
