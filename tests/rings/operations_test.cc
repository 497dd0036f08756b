#include "rings/operations.h"

#include "poly/transform.h"
#include "tests/rings/support.h"

namespace lasker::rings {
namespace {

std::string BasisText(const Algebra& algebra, const char* text, int rank = 1) {
  Context context;
  return Text(algebra, Basis(algebra, List(algebra, text, rank), context));
}

std::string FormText(const Algebra& algebra, const char* ideal, const char* element) {
  Context context;
  const Fraction f(Parse(algebra.ring(), element));
  return ToString(algebra, NormalForms(algebra, List(algebra, ideal), {f}, context)[0], context);
}

Algebra Ordered(const Algebra& algebra, OrderBlock::Kind kind) {
  Context context;
  return algebra.WithOrder(Order::Of(kind, algebra.variable_count()), context);
}

TEST(Basis, IsReducedOverTheField) {
  EXPECT_EQ(BasisText(MakeAlgebra(0, "xy", "a"), "x+a*y, x+y"), "y, x");
  EXPECT_EQ(BasisText(MakeAlgebra(0, "xy", "a", "a^2-2"), "a*x-y, (a^2-2)*y"), "x+(-1/2*a)*y");
  EXPECT_EQ(BasisText(MakeAlgebra(0, "xy", "t"), "t*x-1, x-t"), "1");
  EXPECT_EQ(BasisText(MakeAlgebra(0, "xy", "t"), "[t*x,y], [0,(t+1)*y]", 2), "[0,y], [x,0]");
  EXPECT_EQ(BasisText(Ordered(MakeAlgebra(0, "xy", "t"), OrderBlock::Kind::kLex), "x^2-y, t*x*y-1"),
            "y^3+(-1/t^2), x+(-t)*y^2");
}

TEST(Basis, LeavesOutTheRelations) {
  const Algebra cone = MakeAlgebra(0, "xyz", "", "", "x*y-z^2");
  EXPECT_EQ(BasisText(cone, "x*y-z^2"), "");
  EXPECT_EQ(BasisText(cone, "x"), "x, z^2");
  EXPECT_EQ(BasisText(cone, "[x*y,0], [0,1]", 2), "[0,1], [z^2,0]");
  EXPECT_EQ(FormText(cone, "z^3", "x^2*y+x^2*y^2"), "x*z^2");
}

TEST(Basis, UnderALocalOrder) {
  Context context;
  const auto local = OrderBlock::Kind::kLocalRevLex;
  const Algebra line = Ordered(MakeAlgebra(0, "xy", "t"), local);
  EXPECT_EQ(LeadingSeries(line, List(line, "t*x^2+y^3, x*y*(t+x)"), context).size().degree, 5);
  EXPECT_EQ(FormText(line, "t*x-x^2", "x*y"), "0");
  EXPECT_EQ(FormText(line, "t*x-y^2", "x"), "(1/t)*y^2");
  const Algebra gaussian = Ordered(MakeAlgebra(0, "xy", "a", "a^2+1"), local);
  EXPECT_EQ(BasisText(gaussian, "a*x+y^2"), "x+(-a)*y^2");
  EXPECT_EQ(BasisText(gaussian, "a+x").substr(0, 1), "1");
}

TEST(Operations, KnownAnswers) {
  Context context;
  const Algebra k = MakeAlgebra(0, "xy", "at", "a^2+1");
  const Generators circle = List(k, "(x^2+t^2)*y^2");
  EXPECT_EQ(Text(k, Quotient(k, circle, List(k, "t*y*(x+a*t)").elements, context)), "x*y+(-a*t)*y");
  EXPECT_EQ(Text(k, Saturate(k, circle, List(k, "y").elements, context)), "x^2+(t^2)");
  EXPECT_EQ(Text(k, DoubleQuotient(k, circle, List(k, "x+a*t").elements, context)), "x+(a*t)");
  EXPECT_EQ(Text(k, Intersect(k, List(k, "t*x-a"), List(k, "t*x+a"), context)), "x^2+(1/t^2)");
  EXPECT_EQ(Text(k, Eliminate(k, List(k, "t*x-a*y, x^2-1"), {0}, context)), "y^2+(t^2)");
  EXPECT_THROW(Eliminate(k, circle, {3}, context), InputError);
  EXPECT_EQ(FormText(k, "t*x-a", "x^3+y"), "y+(-a/t^3)");
  EXPECT_EQ(LeadingSeries(k, circle, context).size(), (HilbertSeries::Size{1, 4}));
}

TEST(Specialization, SeesWhatTheBasisHides) {
  Context context;
  const Algebra line = MakeAlgebra(0, "xy", "a");
  const auto polynomial = [&](const char* text, const char* denominator) {
    return SpecializationPolynomial(line, List(line, text), List(line, denominator).elements,
                                    context)
        .ToString();
  };
  EXPECT_EQ(polynomial("x+a*y, x+y", "1"), "a-1");
  EXPECT_EQ(polynomial("x-a, x-2", "a^2"), "a^2-2*a");
  EXPECT_EQ(polynomial("x^2-a, y-x", "1"), "1");
}

TEST(Specialization, HoldsAtEveryOtherValue) {
  constexpr int kPrime = 11;
  Context context;
  Random random(1);
  const Algebra line = MakeAlgebra(kPrime, "xy", "t");
  for (int trial = 0; trial < 30; ++trial) {
    Generators u = {line.ring()};
    for (int i = 0; i < 2; ++i) u.elements.push_back(RandomPolynomial(line.ring(), 4, 3, random));
    const Polynomial guard = SpecializationPolynomial(line, u, {}, context);
    const Generators basis = Basis(line, u, context);
    for (int value = 0; value < kPrime; ++value) {
      const auto at = [&](Polynomials list) {
        for (Polynomial& f : list) f = Evaluate(f, {2}, {value}).In(line.base()).Monic();
        return list;
      };
      if (at({guard})[0].is_zero()) continue;
      EXPECT_EQ(ComputeBasis({line.base(), at(u.elements)}, context), at(basis.elements));
    }
  }
}

TEST(Specialization, SeesWhatTheBasisOfTheRelationsHides) {
  Context context;
  const Algebra algebra = MakeAlgebra(0, "xyz", "t", "", "x+t*y, x+y");
  for (const Algebra& quotient : {algebra, algebra.WithOrder(Order::Lex(3), context)}) {
    for (const char* text : {"y*z", "y"})
      EXPECT_EQ(SpecializationPolynomial(quotient, List(quotient, text), {}, context).ToString(),
                "t-1");
  }
}

TEST(Specialization, HoldsAtEveryOtherValueInAQuotientRing) {
  constexpr int kPrime = 7;
  Context context;
  Random random(3);
  const Algebra line = MakeAlgebra(kPrime, "xyz", "t");
  const Polynomial y = Parse(line.ring(), "y");
  const auto draw = [&] { return y * RandomPolynomial(line.ring(), 3, 2, random); };
  for (int trial = 0; trial < 30; ++trial) {
    const Polynomials relations = {draw(), draw()};
    const Algebra algebra = line.Modulo(relations, context);
    const Generators u = {line.ring(), {draw()}};
    const Polynomial guard = SpecializationPolynomial(algebra, u, {}, context);
    const Generators basis = Basis(algebra, u, context);
    for (int value = 0; value < kPrime; ++value) {
      const auto at = [&](Polynomials list) {
        for (Polynomial& f : list) f = Evaluate(f, {3}, {value}).In(line.base()).Monic();
        return list;
      };
      if (at({guard})[0].is_zero()) continue;
      const Algebra special = Algebra(line.base()).Modulo(at(relations), context);
      EXPECT_EQ(Basis(special, {line.base(), at(u.elements)}, context).elements,
                at(basis.elements));
    }
  }
}

class Bases : public testing::TestWithParam<FieldCase> {};
INSTANTIATE_TEST_SUITE_P(EachField, Bases, EveryField(), FieldName);

TEST_P(Bases, AllAlgorithmsAgree) {
  Context context;
  Random random(2);
  for (const auto kind : {OrderBlock::Kind::kDegRevLex, OrderBlock::Kind::kLex}) {
    const Algebra algebra = Ordered(GetParam().Make(), kind);
    for (int trial = 0; trial < 3; ++trial) {
      Generators u = {algebra.ring()};
      for (int i = 0; i < 2; ++i)
        u.elements.push_back(RandomOver(algebra, GetParam(), "xy", 2, 2, random));
      const Generators basis = Basis(algebra, u, context);
      for (const auto algorithm : {BasisAlgorithm::kBuchberger, BasisAlgorithm::kF4})
        EXPECT_EQ(Basis(algebra, u, context, algorithm).elements, basis.elements);
      const Fraction member(u.elements[0] * Parse(algebra.ring(), "x+z") + u.elements[1]);
      EXPECT_TRUE(NormalForms(algebra, basis, {member}, context)[0].numerator.is_zero());
    }
  }
}

}  // namespace
}  // namespace lasker::rings
