#include "io/write.h"

#include <gmock/gmock.h>

#include "io/families.h"
#include "tests/io/documents.h"

namespace lasker {
namespace {

using testing::HasSubstr;

std::string Convert(const std::string& text, OutputFormat format) {
  const Document document = Read(text);
  Context context;
  return WriteResult({.command = "convert", .ring = document.ring, .objects = document.objects},
                     format, context);
}

TEST(Writing, RandomObjectsComeBackUnchanged) {
  Random random(1);
  for (const char* order :
       {"dp", "lp", "Dp", "(c,wp(2,3),lp(1))", "(Dp(2),lp(1))", "(lp(1),Wp(2,3))"}) {
    for (const char* characteristic : {"0", "32003"}) {
      const Ring ring =
          OverrideRing(MakeRing(0, "xyz"), {.characteristic = characteristic, .order = order});
      const auto draw = [&](int rank) {
        return Rational(1, 6) * RandomPolynomial(ring, 5, 4, random, 9, rank);
      };
      const Result result = {.ring = ring,
                             .objects = {{"I", {draw(1), draw(1), Polynomial(ring, -2)}},
                                         {"M", {draw(3), draw(2)}, 4}}};
      for (const auto format :
           {OutputFormat::kJson, OutputFormat::kSingular, OutputFormat::kMacaulay2}) {
        Context context;
        const std::string text = WriteResult(result, format, context);
        const Document document = Read(text);
        EXPECT_EQ(document.ring, ring) << text;
        for (const Object& object : result.objects)
          EXPECT_EQ(Show(document.Named(object.name)), Show(object)) << text;
      }
    }
  }
}

TEST(Writing, LargeRationalsAreInLowestTerms) {
  Random random(1);
  const Ring ring = MakeRing(0, "x");
  const Integer large = Pow(Integer(1000003), 40);
  Polynomial f(ring);
  std::string expected;
  for (int power = 100; power > 1; --power) {
    const Rational coefficient(Pow(Integer(7), 30) + power,
                               (power % 9 == 0 ? 1 : large) * Pow(Integer(6), random.Below(5)));
    f = f + coefficient * Polynomial::Variable(ring, 0, power);
    expected.append(power < 100 ? "+" : "")
        .append(coefficient.ToString())
        .append("*x^")
        .append(std::to_string(power));
  }
  EXPECT_EQ(f.ToString(), expected);
}

TEST(Writing, SpellsNamesForEachSystem) {
  const std::string input = "ring r = 5,(x(1)(2),y_1,pi,R),dp; ideal I = x(1)(2)^10-pi*R;";
  EXPECT_EQ(Convert(input, OutputFormat::kMacaulay2),
            "dictionaryPath = unique prepend(User#\"private dictionary\", dictionaryPath);\n"
            "scan({\"pi\", \"RRR\"}, getSymbol);\n"
            "RRR = ZZ/5[x_(1,2),y_1,pi,R];\nI = ideal(x_(1,2)^10-pi*R);\n");
  EXPECT_EQ(Convert(input, OutputFormat::kSage),
            "RRR.<x_1_2,y_1,pi,R> = PolynomialRing(GF(5), 4, order=TermOrder('degrevlex', 4))\n"
            "I = RRR.ideal([x_1_2^10-pi*R])\n");
  EXPECT_THAT(Convert(input, OutputFormat::kLatex),
              HasSubstr(R"($I = \langle x_{1,2}^{10}-\pi R \rangle$)"));
  EXPECT_THAT(Convert("x1^2/3", OutputFormat::kLatex), HasSubstr(R"(\frac{1}{3} x_{1}^{2})"));
  EXPECT_THAT(Convert("R = QQ[y_(1,2),x']\nI = ideal x'", OutputFormat::kSingular),
              HasSubstr("(y(1,2),v1)"));
}

TEST(Writing, ReplacesReservedNames) {
  const std::string script = Convert("ideal*rays*sign*then", OutputFormat::kMacaulay2);
  EXPECT_THAT(script, HasSubstr("scan({\"rays\", \"sign\"}, getSymbol);\nR = QQ[v1,rays,sign,v2]"));
  EXPECT_EQ(Outcome(script), "0 v1,rays,sign,v2 dp: v1*rays*sign*v2");
  EXPECT_THAT(Convert("quot*short*weight", OutputFormat::kSingular), HasSubstr("(v1,v2,v3)"));
  EXPECT_THAT(Convert("Integer*while*yield", OutputFormat::kSage), HasSubstr("<v1,v2,v3>"));
}

TEST(Writing, ReplacesJustTheWordsThatAScriptNeeds) {
  const auto convert = [](const char* modulo, OutputFormat format) {
    const Document document =
        Read("gens*order*quo*x", {.parameters = "polygen", .minpoly = "w^2+1", .modulo = modulo});
    Result result = {.ring = document.ring, .objects = document.objects};
    result.algebra = document.algebra;
    Context context;
    return WriteResult(result, format, context);
  };
  EXPECT_THAT(convert("x^2", OutputFormat::kOscar), HasSubstr("(v1, order, v2, x) = gens(R)"));
  EXPECT_THAT(convert("0", OutputFormat::kOscar), HasSubstr("R, (gens, order, quo, x) = "));
  EXPECT_THAT(convert("0", OutputFormat::kSage),
              testing::AllOf(HasSubstr("polygen is written v1"), HasSubstr("<gens,order,quo,x>")));
}

TEST(Writing, SageAndOscarScriptsAreReadBack) {
  for (const char* input : {"ring r = 0,(a(1),b),dp; ideal I = (a(1)/3-b+1)^70, 2;",
                            "ring r = 7,t,dp; module I = [t,0], [3,t2];"}) {
    const Document original = Read(input);
    for (const auto format : {OutputFormat::kSage, OutputFormat::kOscar}) {
      const Document copy = Read(Convert(input, format));
      EXPECT_EQ(In(copy.Operand().elements, original.ring), original.Operand().elements) << input;
    }
  }
  EXPECT_EQ(Convert("end*end/3, 1", OutputFormat::kOscar),
            "# end is written v1\nR, (v1,) = polynomial_ring(QQ, [\"v1\"])\nI = ideal(R, "
            "[1//3*v1^2, R(1)])\n");
  EXPECT_EQ(
      Outcome(Convert("ring r = 0,(a,b,c),(lp(1),Wp(2,3)); poly f = a;", OutputFormat::kSage)),
      "0 a,b,c (lp(1),Wp(2,3)): a");
}

TEST(Writing, KeepsLatexNamesApart) {
  EXPECT_THAT(
      Convert("ring r = 0,(a1,a_1,a(1),a2),dp; poly f = a1;", OutputFormat::kLatex),
      HasSubstr(
          R"([\mathit{a1},\allowbreak \mathit{a\_1},\allowbreak \mathit{a(1)},\allowbreak a_{2}])"));
}

TEST(Writing, RefusesRingsThatASystemLacks) {
  EXPECT_THROW(Convert("ring r = 2^61-1,x,dp; poly f = x;", OutputFormat::kSingular), InputError);
  EXPECT_THROW(Convert("ring r = 0,x,ds; poly f = x;", OutputFormat::kMacaulay2), InputError);
}

TEST(Writing, DrawsOnlyDirectInclusions) {
  const Ring ring = MakeRing(0, "xyz");
  Result result = {.ring = ring, .table = Table{"component"}};
  for (const char* prime : {"x", "z-1", "y, x", "z, y, x"}) {
    result.table->rows.push_back({{"prime", Object{"P", ParseList(ring, prime)}}});
  }
  Context context;
  EXPECT_THAT(WriteResult(result, OutputFormat::kDot, context),
              testing::EndsWith("];\n  P1 -> P3;\n  P3 -> P4;\n}\n"));
}

TEST(Writing, MarksAnIncompleteResultInEveryFormat) {
  const Result result = {.ring = MakeRing(0, "x"), .complete = false, .table = Table{"component"}};
  Context context;
  for (const auto format : {OutputFormat::kText, OutputFormat::kSingular, OutputFormat::kMacaulay2,
                            OutputFormat::kSage, OutputFormat::kLatex, OutputFormat::kDot}) {
    EXPECT_THAT(WriteResult(result, format, context), HasSubstr("INCOMPLETE"));
  }
  EXPECT_THAT(WriteResult(result, OutputFormat::kJson, context),
              HasSubstr("\"certified\": false,\n \"complete\": false"));
}

TEST(Families, HaveTheirKnownDimensionsAndDegrees) {
  const auto size = [](const Generators& generators) {
    Context context;
    const Ideal ideal(generators, context);
    return std::pair<int, int>(ideal.dimension(), ideal.degree().small());
  };
  EXPECT_EQ(size(Cyclic(5, 32003)), std::pair(0, 70));
  EXPECT_EQ(size(Katsura(4, 32003)), std::pair(0, 16));
  EXPECT_EQ(size(Eco(6, 32003)), std::pair(0, 16));
  EXPECT_EQ(size(Noon(3, 32003)), std::pair(0, 21));
  EXPECT_EQ(size(Reimer(4, 32003)), std::pair(0, 36));
  EXPECT_EQ(size(AdjacentMinors(2, 4)), std::pair(5, 8));
  EXPECT_EQ(size(AdjacentMinors(3, 4, 3)), std::pair(10, 9));
  EXPECT_EQ(Permanents(3, 4).elements.size(), 18U);
  EXPECT_EQ(BirthAndDeath(2, 2).ring.variable_count(), 24);
  EXPECT_THROW(Cyclic(0), InputError);
  EXPECT_THROW(AdjacentMinors(20, 20, 20), InputError);
}

}  // namespace
}  // namespace lasker
