#include "factor/gcd.h"

#include <gtest/gtest.h>

#include "tests/factor/examples.h"

namespace lasker {
namespace {

void ExpectGcd(const Ring& ring, std::string_view a, std::string_view b, std::string_view gcd) {
  Context context;
  EXPECT_EQ(Gcd(Parse(ring, a), Parse(ring, b), context), Parse(ring, gcd).Primitive());
  EXPECT_EQ(Gcd(Parse(ring, b), Parse(ring, a), context), Parse(ring, gcd).Primitive());
}

TEST(Gcd, KnownAnswers) {
  for (const uint64_t p : kCharacteristics) {
    const Ring ring = MakeRing(p, "xyz");
    ExpectGcd(ring, "0", "0", "0");
    ExpectGcd(ring, "0", "5*x+7", "5*x+7");
    ExpectGcd(ring, "5", "x", "1");
    ExpectGcd(ring, "x^70000*y", "x^3*y^2+x^5*y", "x^3*y");
    ExpectGcd(ring, "x^60000-y^60000", "x^40000-y^40000", "x^20000-y^20000");
    ExpectGcd(ring, "(y+1)*(x+z)", "(y+1)*(x+y)*z", "y+1");
    ExpectGcd(ring, "(x*y+1)*(y+z)*(x^2+x+y)", "(x*y+1)*(y+z)*(x^2+x+z)/7", "(x*y+1)*(y+z)");
    // The cofactors agree at every point of F_2 and F_3.
    ExpectGcd(ring, "(x*y+z)*(x+y^7)", "(x*y+z)*(x+y)", "x*y+z");
  }
}

TEST(Gcd, HighDegreesInTwoVariables) {
  const std::string common = "(x^2+x*y^3001+z^4001*y+z+1)";
  for (const uint64_t p : {0, 32003})
    ExpectGcd(MakeRing(p, "xyz"), common + "*(x+y+z)", common + "*(x*y+z+2)", common);
}

TEST(Gcd, SurvivesAnUnluckyPrime) {
  const std::string p = std::to_string(kLargePrime);
  const Ring ring = MakeRing(0, "xy");
  ExpectGcd(ring, "(x+y+1)*(x+y)", "(x+y+1)*(x+y+" + p + ")", "x+y+1");
  ExpectGcd(ring, "(" + p + "*x+1)*(x+2)", "(" + p + "*x+1)*(x+3)", p + "*x+1");
  ExpectGcd(ring, "(x+" + p + "*y+1)*(x+2)", "(x+" + p + "*y+1)*(x+y)", "x+" + p + "*y+1");
}

TEST(Gcd, LocalOrder) {
  const Ring ring = MakeRing(0, "xy").WithOrder(Order::Of(OrderBlock::Kind::kLocalLex, 2));
  ExpectGcd(ring, "(1-x*y)*(x+y)", "(1-x*y)*(2+y)", "1-x*y");
}

TEST(Gcd, RecoversAPlantedFactor) {
  for (const uint64_t p : kCharacteristics) {
    Random random(p);
    Context context;
    for (int round = 0; round < 42; ++round) {
      const Ring ring = MakeRing(p, std::string("abcdefg").substr(0, 1 + round % 7));
      const int64_t bound = round % 3 == 0 ? int64_t{1} << 61 : 3;
      const auto draw = [&] { return RandomPolynomial(ring, 2 + round % 11, 6, random, bound); };
      const Polynomial common = draw() * draw();
      const Polynomial a = draw();
      const Polynomial b = a * draw() + Polynomial(ring, 1);
      EXPECT_EQ(Gcd(a * common, b * common, context), common.Primitive());
    }
  }
}

}  // namespace
}  // namespace lasker
