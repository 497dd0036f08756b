#include "groebner/f4/f4.h"

#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/core/multidegree.h"
#include "groebner/core/normal_form.h"
#include "groebner/f4/echelon.h"
#include "groebner/f4/exact.h"
#include "groebner/hilbert/driver.h"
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

// Five dense quadrics and two cubics, whose matrices have many rows that vanish.
BasisRequest DenseForms(uint64_t p) {
  const Ring ring = MakeRing(p, "abcdefgh");
  Random random(p);
  const auto form = [&] {
    Polynomial sum(ring);
    for (int v = 0; v < 8; ++v)
      sum = sum + Rational(random.Between(0, 1000)) * Polynomial::Variable(ring, v);
    return sum;
  };
  BasisRequest request = {ring};
  for (int i = 0; i < 7; ++i) {
    const Polynomial quadric = form() * form() + form() * form() + form() * form();
    request.generators.push_back(i < 5 ? quadric : quadric * form() + Pow(form(), 3));
  }
  return request;
}

TEST(F4, CombinesRowsExactlyWhenTheSeriesIsKnown) {
  for (const uint64_t p : kPrimes) {
    // Generic forms would give their new rows first, before any are combined.
    BasisRequest request = {MakeRing(p, "abcdefh")};
    for (const std::string v : {"a", "b", "c", "d", "e", "f"}) {
      request.generators.push_back(
          Parse(request.ring, v + "*(a^2+b^2+c^2+d^2+e^2+f^2-" + v + "^2-11*h^2)+h^3"));
    }
    Context plain({.keep_statistics = true});
    const Polynomials expected = F4(request, plain);
    EXPECT_EQ(plain.statistics().count("combinations of rows"), 0);
    request.hilbert_series = LeadingHilbertSeries(request.ring, expected, 1, plain);
    Context one({.keep_statistics = true});
    Context three({.threads = 3, .use_avx2 = false});
    EXPECT_EQ(F4(request, one), expected) << p;
    EXPECT_EQ(F4(request, three), expected) << p;
    // In these characteristics the system degenerates.
    EXPECT_TRUE(p <= 3 || one.statistics().count("combinations of rows") > 0) << p;
    EXPECT_EQ(one.spent(), three.spent());
    EXPECT_TRUE(one.certified());
  }
}

TEST(F4, DoesNotCertifyCombinationsThatNothingChecks) {
  for (const uint64_t p : kPrimes) {
    Context exact;
    Context one({.verify = false});
    Context three({.threads = 3, .verify = false});
    const Polynomials expected = F4(DenseForms(p), exact);
    EXPECT_EQ(F4(DenseForms(p), one), expected) << p;
    EXPECT_EQ(F4(DenseForms(p), three), expected) << p;
    EXPECT_EQ(one.spent(), three.spent());
    EXPECT_TRUE(exact.certified());
    EXPECT_FALSE(one.certified());
  }
}

// Over F_2 a batch with one new row among its copies is given up once in 256 times. The widest
// residues have the fewest lanes, so no more combinations are drawn than that takes.
TEST(Echelon, ReachesAKnownRankWhateverTheLuck) {
  std::array<uint32_t, 2> columns = {0, 1};
  f4::Matrix matrix = {.column_count = 2};
  matrix.rows.assign(99, {.columns = std::span(columns).first(1)});
  matrix.rows.push_back({.columns = std::span(columns).last(1)});
  const f4::Coefficients<uint64_t> coefficients = {{1}};
  for (uint64_t seed = 0; seed < 2000; ++seed) {
    Context context({.seed = seed});
    f4::Echelon<uint64_t> echelon(PrimeField(2), context);
    ASSERT_EQ(echelon.Of(matrix, coefficients, {f4::Plan::Rows::kCombined, 2}).size(), 2);
    ASSERT_TRUE(context.certified());
  }
}

template <typename Small>
void ExpectKernelsToAgree(uint64_t p) {
  const std::array<uint32_t, 5> columns = {0, 1, 2, 3, 4};
  std::vector<std::array<f4::Lanes<Small>, 5>> results;
  for (const auto allowed :
       {f4::Instructions::kPortable, f4::Instructions::kAvx2, f4::Instructions::kAvx512}) {
    const f4::Kernel<Small> kernel = f4::ChooseKernel<Small>(allowed);
    Random random(p);
    std::array<f4::Lanes<Small>, 5> dense;
    for (size_t round = 0; round < 100; ++round) {
      f4::Lanes<Small> factors;
      for (size_t lane = 0; lane <= round % factors.kCount; ++lane)
        factors.sums[round % 2 == 0 ? lane : factors.kCount - 1 - lane] = random.Below(p);
      std::array<Small, 5> row;
      for (Small& entry : row) entry = static_cast<Small>(random.Below(p));
      kernel.subtract(dense.data(), factors, {columns.data(), row.data(), row.size()}, p);
    }
    results.emplace_back();
    for (size_t i = 0; i < dense.size(); ++i) {
      EXPECT_TRUE(kernel.take_residues(dense[i], results.back()[i], PrimeField(p)));
      EXPECT_EQ(results.back()[i].sums, results.front()[i].sums);
    }
  }
}

TEST(Lanes, AllKernelsAgree) {
  ExpectKernelsToAgree<uint16_t>(32749);
  ExpectKernelsToAgree<uint32_t>(2147483647);
}

TEST(HilbertDriver, FollowsTheSeriesOfGrowingLeadingTerms) {
  const Ring ring = MakeRing(7, "abcdefghij");
  Random random(3);
  Context context;
  Polynomials leads;
  for (int i = 0; i < 120; ++i) {
    std::vector<Exponent> exponents(10);
    for (int degree = 0; degree < 2 + i / 8; ++degree) ++exponents[random.Below(10)];
    leads.push_back(Polynomial::Monomial(ring, exponents, i % 2));
  }
  const HilbertSeries series = LeadingHilbertSeries(ring, leads, 2, context);
  auto driver = HilbertDriver::For({.ring = ring, .generators = leads, .hilbert_series = series},
                                   ring.packing());
  DivisorIndex index(ring.packing());
  Polynomials seen;
  for (const Polynomial& lead : leads) {
    const HilbertSeries excess = LeadingHilbertSeries(ring, seen, 2, context) - series;
    driver->CatchUp(index, context);
    EXPECT_EQ(driver->MissingIn(lead.TotalDegree()), excess.At(lead.TotalDegree()).small());
    EXPECT_EQ(driver->is_complete(), excess.numerator.empty());
    index.Add(lead.monomial(0));
    seen.push_back(lead);
  }
  driver->CatchUp(index, context);
  EXPECT_TRUE(driver->is_complete());
}

TEST(MultidegreeHash, FindsTheFinestGrading) {
  const Ring ring = MakeRing(7, "abcdef");
  Context context;
  MultidegreeHash hash(ring, 1);
  hash.Restrict(ParseList(ring, "a*e-b*d, b*f-c*e"), context);
  const auto degree = [&](const char* text) {
    const Polynomial m = Parse(ring, text);
    return hash(m.packing(), m.monomial(0));
  };
  EXPECT_EQ(hash.gradings(), 4);
  EXPECT_EQ(degree("a*f"), degree("c*d"));
  EXPECT_NE(degree("a*f"), degree("a*e"));
}

TEST(MultidegreeHash, OutlastsDegreesThatWrap) {
  const Ring ring = MakeRing(7, "xy");
  Context context;
  MultidegreeHash hash(ring, 1);
  hash.Restrict(ParseList(ring, "x-y^2, x^1099511627776-y^2199023255552, x+y+1"), context);
  EXPECT_EQ(hash.gradings(), 0);
}

TEST(Buchberger, GoesOnOnlyWhilePairsAreScattered) {
  const Ring ring = MakeRing(32003, "abcdefghi");
  Context context;
  const BasisRequest permanents = {
      ring, ParseList(ring, "a*e*i+a*f*h+b*d*i+b*f*g+c*d*h+c*e*g, a*e+b*d, e*i+f*h, b*f+c*e")};
  EXPECT_EQ(BuchbergerWhileScattered(permanents, 0, context), F4(permanents, context));
  BasisRequest dense = DenseForms(32003);
  EXPECT_FALSE(BuchbergerWhileScattered(dense, 1000, context));
  // A variable that does not occur gives a second grading, which separates nothing.
  dense = {ring, In(dense.generators, ring)};
  EXPECT_FALSE(BuchbergerWhileScattered(dense, 1000, context));
}

TEST(Trace, ScreensRowsWithoutLosingAny) {
  Context context;
  BasisRequest request = DenseForms(0);
  const f4::Trace trace = LearnTrace(request, 2147483647, context);
  const Ring ring = request.ring.WithCharacteristic(1000003);
  EXPECT_EQ(trace.Replay(request, ring, trace.basis, context),
            F4({ring, In(request.generators, ring)}, context));
  EXPECT_TRUE(context.certified());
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

// The quotient has a term that the first primes do not see, so later ones need other pivots.
TEST(Exact, ResiduesDoNotHideAQuotient) {
  const Ring ring = MakeRing(0, "xyz");
  const Polynomial g = Parse(ring, "(1234567*x+7654321*y+99991*z+31337)^6");
  Integer product = 1;
  for (uint64_t p = 1 << 30; product.bits() < 600;)
    product *= Integer::FromUnsigned(p = NextPrime(p));
  const Polynomial multiple = g * (Parse(ring, "x^3+5*z") + Rational(product) * Parse(ring, "y^2"));
  Context context;
  EXPECT_TRUE(AreMembers(ring, {g.Monic()}, {multiple}, context));
  EXPECT_FALSE(AreMembers(ring, {g.Monic()}, {multiple + Polynomial(ring, product)}, context));
}

// Small and large divisors, whose leading coefficients pile up in the denominators of the
// quotients.
TEST(Exact, AgreesWithDivisionOverQ) {
  const Ring ring = MakeRing(0, "xyz");
  const Polynomials basis = {Parse(ring, "6*y^4+(y+2*z-3)^3*(z+1)+(5*y+z)^3+(x+y+z+1)^3"),
                             Parse(ring, "7^400*x^5+(x-3^90*y+z+2)^4")};
  Context plain;
  const Polynomials reduced = Buchberger({ring, basis}, plain);
  Random random(4);
  for (int i = 0; i < 6; ++i) {
    const Polynomial f = RandomPolynomial(ring, 6, 9, random) * Parse(ring, "x^4*y^3+y^6");
    const Polynomial member = f - NormalForm(f, reduced, plain);
    const Polynomial miss = member + Polynomial(ring, Rational(1, Pow(Integer(7), 1000 * i)));
    Context one;
    Context three({.threads = 3, .use_avx2 = false});
    for (Context* context : {&one, &three}) {
      EXPECT_TRUE(AreMembers(ring, reduced, {member, basis[1]}, *context)) << i;
      EXPECT_FALSE(AreMembers(ring, reduced, {basis[0], miss}, *context)) << i;
    }
    EXPECT_EQ(one.spent(), three.spent());
  }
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
