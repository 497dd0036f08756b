#include "poly/polynomial.h"

#include <gtest/gtest.h>

#include <set>

#include "poly/serialize.h"
#include "poly/transform.h"
#include "tests/support/polynomials.h"

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

std::string Sorted(const Order& order, const char* text) {
  return Parse(MakeRing(0, "xyz").WithOrder(order), text).ToString();
}

TEST(Order, SortsTermsAsDefined) {
  const char* text = "x*z+y^2+x+z^3+1";
  EXPECT_EQ(Sorted(Order::Lex(3), text), "x*z+x+y^2+z^3+1");
  EXPECT_EQ(Sorted(Order::DegRevLex(3), text), "z^3+y^2+x*z+x+1");
  EXPECT_EQ(Sorted(Order::Of(Kind::kDegLex, 3), text), "z^3+x*z+y^2+x+1");
  EXPECT_EQ(Sorted(Order::Of(Kind::kLocalRevLex, 3), text), "1+x+y^2+x*z+z^3");
  EXPECT_EQ(Sorted(Order::Of(Kind::kLocalLex, 3), text), "1+z^3+y^2+x+x*z");
  EXPECT_EQ(Sorted({{{Kind::kDegRevLex, {0, 1, 2}, {5, 1, 1}}}}, text), "x*z+x+z^3+y^2+1");
  EXPECT_EQ(Sorted(Order::Eliminating({1}, 3), text), "y^2+z^3+x*z+x+1");
}

TEST(Packing, AddsUpTheLargestExponentsThatFit) {
  for (const int count : {7, 511, 512, 600}) {
    const Packing packing(Order::Lex(count), count, 8);
    std::vector<Word> m(packing.words());
    ASSERT_TRUE(packing.Pack(std::vector<Exponent>(count, 127), 0, m.data()));
    EXPECT_EQ(packing.TotalDegree(m.data()), 127 * count);
  }
}

TEST(Packing, FindsTheVariablesThatOccur) {
  Random random(5);
  for (const int count : {1, 7, 8, 130, 300}) {
    for (const int bits : {8, 16, 32, 64}) {
      for (const Order& order :
           {Order::Lex(count), Order::DegRevLex(count), Order::Of(Kind::kLocalRevLex, count)}) {
        const Packing packing(order, count, bits);
        const auto largest = static_cast<Exponent>((Word{1} << (bits - 1)) - 1);
        std::vector<Word> monomials;
        std::set<int> used;
        for (size_t terms = 0; terms < 8; ++terms) {
          EXPECT_EQ(packing.Support(monomials.data(), terms),
                    std::vector(used.begin(), used.end()));
          const auto v = static_cast<int>(random.Below(count));
          std::vector<Exponent> exponents(count);
          exponents[v] = terms % 2 == 0 ? 1 : largest;
          used.insert(v);
          monomials.resize((terms + 1) * packing.words());
          ASSERT_TRUE(packing.Pack(exponents, 3, &monomials[terms * packing.words()]));
        }
      }
    }
  }
}

TEST(Ring, RefusesCompositeCharacteristic) { EXPECT_THROW(MakeRing(32004, "x"), InputError); }

TEST(Polynomial, RingIdentitiesOnRandomInput) {
  Random random(2);
  for (const uint64_t p : {0UL, 2UL, 32003UL, 9223372036854775783UL}) {
    const Ring ring = MakeRing(p, "abcdefghi");
    for (int i = 0; i < 20; ++i) {
      const Polynomial a =
          Rational(1, 7) * RandomPolynomial(ring, 6, 100, random, int64_t{1} << 61);
      const Polynomial b = RandomPolynomial(ring, 6, 100, random);
      EXPECT_EQ((a + b) * (a - b), Pow(a, 2) - Pow(b, 2));
      EXPECT_EQ(Derivative(a * b, 0), Derivative(a, 0) * b + a * Derivative(b, 0));
      EXPECT_EQ(a.In(ring.WithOrder(Order::Lex(9))).In(ring), a);
      if (a.is_constant()) continue;
      EXPECT_EQ(TryDivide(a * b, a), b);
      EXPECT_FALSE(TryDivide(a * b + Polynomial(ring, 1), a));
    }
  }
}

TEST(Polynomial, ExponentsWidenInsteadOfWrapping) {
  const Ring ring = MakeRing(0, "xy");
  const Polynomial f = Parse(ring, "x^2147483648*y^2147483648+y^127");
  EXPECT_EQ((f * Parse(ring, "y")).ToString(), "x^2147483648*y^2147483649+y^128");
  EXPECT_EQ(f - f.LeadingMonomial(), Parse(ring, "y^127"));
}

TEST(Polynomial, TextHasRoomForLongNumbersAndNames) {
  const std::string name(100, 'n');
  const std::string text =
      "-9223372036854775807*x^1000000000000*" + name + "^2-x*" + name + "+9223372036854775808*x-1";
  EXPECT_EQ(Parse(Ring(0, {"x", name}), text).ToString(), text);
  EXPECT_EQ(Parse(MakeRing(9223372036854775783, "x"), "9223372036854775781*x^2-x+1").ToString(),
            "-2*x^2-x+1");
}

TEST(Polynomial, ThousandsOfVariables) {
  std::vector<std::string> names(4096, "x");
  for (size_t i = 0; i < names.size(); ++i) names[i] += std::to_string(i);
  EXPECT_EQ(Parse(Ring(0, names), "(x0+x4095)*(x0-x4095)").ToString(), "x0^2-x4095^2");
}

TEST(Transform, KnownValues) {
  const Ring ring = MakeRing(0, "xyh");
  Context context;
  const Polynomial f = Parse(ring, "x^3*y+x*y^2/2");
  EXPECT_EQ(Substitute(f, 0, Parse(ring, "y+1"), context), Parse(ring, "(y+1)^3*y+(y+1)*y^2/2"));
  EXPECT_EQ(Evaluate(f, {1}, {2}), Parse(ring, "2*x^3+2*x"));
  EXPECT_EQ(DivideByMonomial(f, MonomialContent(f)), Parse(ring, "x^2+y/2"));
  EXPECT_EQ(Homogenize(f, ring, 2), Parse(ring, "x^3*y+x*y^2*h/2"));
  EXPECT_EQ(MoveComponents(Parse(ring, "[x,y,1]"), 1, 3, 0).ToVectorString(3), "[y,1,0]");
}

TEST(Serialize, RoundTrip) {
  const Ring ring = MakeRing(0, "xy");
  const Polynomials list = ParseList(ring, "0, [x^300/3,-y*99999999999999999999999], -5");
  ByteWriter writer;
  Write(writer, list);
  const std::string bytes = writer.Take();
  ByteReader reader(bytes);
  EXPECT_EQ(ReadPolynomials(reader, ring), list);
}

}  // namespace
}  // namespace lasker
