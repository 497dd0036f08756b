#include <gtest/gtest.h>

#include "groebner/buchberger/buchberger.h"
#include "groebner/f4/f4.h"
#include "groebner/f4/rational_rows.h"
#include "groebner/operations.h"
#include "tests/support/polynomials.h"
#include "tests/support/systems.h"

namespace lasker {
namespace {

constexpr size_t kManyBits = 20000;

TEST(RationalF4, AgreesWithBuchbergerOnRandomInput) {
  Random random(1);
  Context context;
  for (int i = 0; i < 96; ++i) {
    const Ring ring = MakeRing(0, "xyz").WithOrder(SomeGlobalOrder(i));
    BasisRequest request = {.ring = ring,
                            .generators = RandomSystem(ring, 2, 1 + i / 64, random),
                            .max_coefficient_bits = kManyBits};
    if (i % 2 == 1) request.known = Buchberger({ring, RandomSystem(ring, 1, 1, random)}, context);
    EXPECT_EQ(RationalF4(request, context), Buchberger(request, context))
        << ToString(request.generators);
  }
}

TEST(RationalF4, GivesUpWhenCoefficientsSwell) {
  const Ring ring = MakeRing(0, "xyz");
  BasisRequest request = {
      .ring = ring,
      .generators =
          ParseList(ring, "1009*x^2+y*z-3, 1013*y^2+x*z+x-7, 1019*z^2+5*x*y+y-1, x*y*z-1021*x+z"),
      .max_coefficient_bits = 16};
  Context context;
  EXPECT_THROW(RationalF4(request, context), CoefficientSwell);
  request.max_coefficient_bits = kManyBits;
  EXPECT_EQ(RationalF4(request, context), Buchberger(request, context));
}

// Modulo the prime of the run, a whole row vanishes, or its first term, or its last.
TEST(RationalF4, IsNotMisledByItsPrime) {
  const Ring ring = MakeRing(0, "xyz");
  Context context;
  const Polynomial x = Parse(ring, "x");
  const std::string p = std::to_string(f4::RationalRows({&x}, kManyBits, context).prime());
  for (const std::string& text :
       {"x+y, x+y+" + p + "*y", "x+y, x+y+" + p + "*y+z", "x+y, x+2*y+" + p + "*z",
        "x^2-y, (" + p + "+1)*x^2-x-y", p + "*x*y-1, x^2+y/" + p}) {
    const BasisRequest request = {
        .ring = ring, .generators = ParseList(ring, text), .max_coefficient_bits = 200};
    std::optional<Polynomials> basis;
    try {
      basis = RationalF4(request, context);
    } catch (const CoefficientSwell&) {
      continue;
    }
    EXPECT_EQ(basis, Buchberger(request, context)) << text;
  }
}

// These prove only the rows that give new elements. The input must outlast Buchberger's budget.
TEST(RationalF4, ServesSaturationsAndQuotients) {
  const Ring ring = MakeRing(0, "wxyz");
  Random random(3);
  Context context({.keep_statistics = true});
  for (int i = 0; i < 3; ++i) {
    const Polynomial z = Parse(ring, "z");
    const Polynomial f = RandomPolynomial(ring, 3, 1, random, 2) + Parse(ring, "w*x");
    Polynomials generators;
    for (const Polynomial& factor : {z * z, z * f, f})
      generators.push_back(factor * (RandomPolynomial(ring, 16, 3, random, 2) + Parse(ring, "y")));
    const Polynomials basis = RationalF4(
        {.ring = ring, .generators = generators, .max_coefficient_bits = kManyBits}, context);
    const Ring reduced = ring.WithCharacteristic(1073741827);
    const Polynomials image = In(basis, reduced);
    for (const Polynomial& by : {z, f}) {
      EXPECT_EQ(In(SaturationBasis({ring, basis}, by, context, kManyBits), reduced),
                SaturationBasis({reduced, image}, by.In(reduced), context));
      EXPECT_EQ(In(QuotientBasis({ring, basis}, {by}, context, kManyBits), reduced),
                QuotientBasis({reduced, image}, {by.In(reduced)}, context));
    }
  }
  EXPECT_GT(context.statistics().count("bases by F4 over Q"), 3);
}

}  // namespace
}  // namespace lasker
