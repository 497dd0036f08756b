#include "rings/algebra.h"

#include "rings/conway.h"
#include "tests/rings/support.h"

namespace lasker::rings {
namespace {

std::string QuotientText(const Algebra& algebra, const char* top, const char* bottom) {
  Context context;
  const Ring& ring = algebra.ring();
  return ToString(algebra, algebra.Divide(Parse(ring, top), Parse(ring, bottom), context), context);
}

TEST(Algebra, DividesInEachField) {
  EXPECT_EQ(QuotientText(MakeAlgebra(0, "x", "a", "a^2+1"), "2*x+a^3", "1+a"),
            "(-a+1)*x+(-1/2*a-1/2)");
  EXPECT_EQ(QuotientText(MakeAlgebra(0, "xy", "st"), "(s+t)*x^2+s*y-s-t", "s+t"),
            "x^2+(s/(s+t))*y-1");
  EXPECT_EQ(QuotientText(MakeAlgebra(0, "x", "st"), "s*x+3*t+6", "2*t^2"),
            "(s/(2*t^2))*x+((3*t+6)/(2*t^2))");
  EXPECT_EQ(QuotientText(MakeAlgebra(0, "x", "at", "a^2+1"), "1", "t+a"), "((-a+t)/(t^2+1))");
  EXPECT_EQ(QuotientText(MakeAlgebra(0, "x", "at", "t*a^2-1"), "[x,a^2]", "a"), "[(a*t)*x,(a)]");
}

TEST(Algebra, RefusesWhatIsNoFieldOrTheZeroRing) {
  EXPECT_EQ(Refusal([] { MakeAlgebra(5, "x", "a", "a^2+1"); }),
            "the minimal polynomial a^2+1 is reducible: it has the factor a+2");
  EXPECT_EQ(Refusal([] { MakeAlgebra(0, "x", "ab", "a^2-2, b^2-8"); }),
            "the minimal polynomial b^2-8 is reducible: it has the factor -2*a+b");
  EXPECT_EQ(Refusal([] { MakeAlgebra(3, "x", "abt", "a^3-t, b^3-t"); }),
            "the minimal polynomial b^3-t is reducible: it has the factor -a+b");
  EXPECT_EQ(Refusal([] { MakeAlgebra(0, "x", "a", "a^2-x"); }),
            "the minimal polynomial -x+a^2 must not involve the ring's variables");
  EXPECT_EQ(Refusal([] { MakeAlgebra(0, "x", "a", "3"); }),
            "the minimal polynomial 3 does not involve a");
  EXPECT_EQ(Refusal([] { MakeAlgebra(0, "x", "x"); }), "the name x is declared twice");
  EXPECT_EQ(Refusal([] { MakeAlgebra(0, "x", "t", "", "x-t, x-1"); }),
            "the relations generate the unit ideal, so the quotient is the zero ring");
  EXPECT_EQ(Refusal([] { QuotientText(MakeAlgebra(0, "x", "a", "a^2+1"), "x", "a^4-1"); }),
            "division by a^4-1, which is zero in the field");
}

TEST(FiniteFields, ConwayPolynomials) {
  const auto conway = [](uint64_t p, int degree) {
    Context context;
    return FiniteFieldPolynomial(MakeRing(p, "a"), 0, degree, context).ToString();
  };
  EXPECT_EQ(conway(2, 2), "a^2+a+1");
  EXPECT_EQ(conway(3, 2), "a^2-a-1");
  EXPECT_EQ(conway(5, 3), "a^3-2*a-2");
  EXPECT_EQ(conway(2, 6), "a^6+a^4+a^3+a+1");
  EXPECT_EQ(conway(2, 8), "a^8+a^4+a^3+a^2+1");
  EXPECT_EQ(conway(2, 12), "a^12+a^7+a^6+a^5+a^3+a+1");
  EXPECT_EQ(conway(7, 1), "a-3");
}

TEST(FiniteFields, LargeOnesGetAnIrreduciblePolynomial) {
  Context context;
  for (const auto& [p, degree] : {std::pair(2, 64), {3, 40}, {1000003, 3}}) {
    const Algebra line = MakeAlgebra(p, "x", "a");
    EXPECT_EQ(
        line.WithRoot(1, FiniteFieldPolynomial(line.ring(), 1, degree, context), context).degree(),
        degree);
  }
}

TEST(FiniteFields, PrimePowers) {
  EXPECT_EQ(AsPrimePower(64).value().exponent, 6);
  EXPECT_EQ(AsPrimePower(Pow(Integer(101), 20)).value().prime, 101);
  EXPECT_EQ(AsPrimePower(2).value().exponent, 1);
  for (const int q : {-8, 0, 1, 36}) EXPECT_FALSE(AsPrimePower(q)) << q;
}

}  // namespace
}  // namespace lasker::rings
