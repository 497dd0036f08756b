#include <gmock/gmock.h>

#include <thread>

#include "tests/io/cases.h"

namespace lasker {
namespace {

using testing::HasSubstr;

TEST(SingularInput, Rings) {
  ExpectReads(
      "", "",
      {{"ring r; poly f = 32004x;", "32003 x,y,z dp: x"},
       {"ring r = QQ[a,b]; poly f = a;", "0 a,b dp: a"},
       {"ring r = (ZZ/7),t,ls; poly f = t2+8;", "7 t ls: 1+t^2"},
       {"ring r = 2^31-1,x(3..1),lp; ideal i = x(1..2);",
        "2147483647 x(3),x(2),x(1) lp: x(1), x(2)"},
       {"int n = 2; ring r = 0,(x(1..n)(0..1)),Dp; poly f = x(n)(n-1)^n;",
        "0 x(1)(0),x(1)(1),x(2)(0),x(2)(1) Dp: x(2)(1)^2"},
       {"ring r = 0,(a,b,c),(c,dp(1),Wp(2,3)); poly f = 1;", "0 a,b,c (c,dp(1),Wp(2,3)): 1"},
       {"ring r = 9223372036854775783,x,dp; poly f = -x;", "9223372036854775783 x dp: -x"}});
}

TEST(SingularInput, Declarations) {
  ExpectReads(kSingular, "0 x,y,z dp: ",
              {{"ideal i = 2x2y - 1/2z, x**2, -x^2, x2^2, 3x2y/2;",
                "2*x^2*y-1/2*z, x^2, -x^2, x^4, 3/2*x^2*y"},
               {"ideal i = (x, y); def l = primdecGTZ(i); l;", "x, y"},
               {"ideal a = x, y; ideal I = a^2*a; ideal b = z;", "x^3, x^2*y, x*y^2, y^3"},
               {"ideal a = x; ideal b = a + ideal(y) + (z-1), 2*a;", "x, y, z-1, 2*x"},
               {"ideal I = x; I = I, y; I; std(I); print(I);", "x, y"},
               {"ideal I; I[1] = x; I[3] = z;", "x, 0, z"},
               {"module m = x*gen(1) + y*gen(3), [z];", "[x,0,y], [z,0,0]"},
               {"module m = maxideal(1) * [1,0];", "[x,0], [y,0], [z,0]"},
               {"matrix m[2][3] = x,y,z,y,z; ideal i = minor(m,2);", "-y^2+x*z, -y*z, -z^2"},
               {"ideal I = x; ideal J = radical(I); exit; nonsense", "x"},
               {"poly f = (x+1)^2/(1/2) /* ; */ - 2; // ;", "2*x^2+4*x"}});
}

TEST(SingularInput, NeverGuesses) {
  ExpectRefuses(kSingular,
                {{"ideal i = x,\n  y+w;", ":3:5: 'w' is not declared"},
                 {"ideal i = 1.5*x;", ":2:11: the decimal number '1.5'"},
                 {"ideal i = x/(1-1);", ":2:13: division by zero"},
                 {"ideal i = x/y;", "only division by a number"},
                 {"ideal i = x^-1;", "cannot be negative"},
                 {"ideal i = xy^2;", "whole monomial"},
                 {"ideal i = 2x^2;", "whole monomial"},
                 {"ideal i = x/2/3;", "where this denominator ends"},
                 {"ideal i = x^2^3;", "power of a power"},
                 {"ideal i = x; y;", "not understood"},
                 {"ideal i = x y;", "expected an operator"},
                 {"ideal i = (x;", "')'"},
                 {"ideal I = x; I = radical(I);", ":2:18: this call of 'radical'"},
                 {"ideal i = x; ideal j = sat(i,x); ideal k = j + i;", "call of 'sat'"},
                 {"ideal I = std(ideal(x,y)); I[1] = z;", "assignment is not understood"},
                 {"ideal I = x; execute(\"I = y\");", "'execute'"},
                 {"ideal I = x; for (int k = 1; k < 3; k++) { I = I*I; }", "'for'"},
                 {"ideal I = x; print(I)\nideal I = y;", "expected ';'"},
                 {"int k = 1; k++; ideal I = x^k;", "'k'"},
                 {"ideal I = x; ring s = 2,x,dp;", "second ring"},
                 {"ideal a = x; ideal I = a - a;", "cannot subtract"},
                 {"ideal a = x; ideal I = a + y + z;", "put brackets"},
                 {"ideal I = [x,y];", "not of vectors"},
                 {"module I = [x,y] + z;", "a polynomial and a vector"},
                 {"poly f = x, y;", "found a list"},
                 {"/* ideal I = x;", "never closed"}});
  ExpectRefuses("ring r = ",
                {{"6,x,dp;", ":1:10: the characteristic 6 is not prime"},
                 {"2^64,x,dp;", "not below 2^63"},
                 {"real,x,dp;", "coefficient ring 'real'"},
                 {"integer,x,dp;", "coefficient ring 'integer'"},
                 {"0,(x,x),dp;", "declared twice"},
                 {"0,(x,y),rp;", "order 'rp'"},
                 {"0,(x,y),wp(1);", "fewer variables"},
                 {"7,x,dp; poly f = 7/14x;", ":1:29: this denominator is zero modulo 7"}});
}

TEST(SingularInput, WholeScript) {
  const Document document = Read(Contents("tests/data/script.sing"));
  EXPECT_EQ(Show(document.ring), "7 x,y,z(1),z(2) (c,dp(2),wp(1,2))");
  EXPECT_EQ(Show(document.Named("A")), "0, x*z(2)-y*z(1)");
  EXPECT_EQ(document.Operand().elements.size(), 8U);
  EXPECT_EQ(Show(document.Named("M")), "[x,0,y,0], [0,y,0,0]");
  EXPECT_FALSE(document.Declares("L"));
}

TEST(Macaulay2Input, Rings) {
  ExpectReads(
      "", "",
      {{"R = QQ[a..c, x_1..x_2]\nI = ideal(a*x_2)", "0 a,b,c,x_1,x_2 dp: a*x_2"},
       {"S = ZZ/101[x_(1,1)..x_(2,1)]; ideal(102*x_(2,1))", "101 x_(1,1),x_(2,1) dp: x_(2,1)"},
       {"k = GF(5)\nR = k[vars(0..1), MonomialOrder => Lex]\nf = b^2+a", "5 a,b lp: a+b^2"},
       {"R = (ZZ/2)[a,b,c, MonomialOrder => {1,2}]\nf = a", "2 a,b,c (dp(1),dp(2)): a"},
       {"R = QQ[a,b, Degrees => {1,3}]\nf = a^2+b", "0 a,b wp(1,3): b+a^2"}});
}

TEST(Macaulay2Input, Assignments) {
  ExpectReads(kMacaulay2, "0 x,y,z dp: ",
              {{"I = ideal\"x2y-1/2z, 2(x+y)2\"", "x^2*y-1/2*z, 2*x^2+4*x*y+2*y^2"},
               {"I = ideal(x +\n y,\n z\n - 1) -- comment\ndim I", "x+y, z-1"},
               {"A = ideal x; B = A^2 + ideal{y, 0_R}; L = minimalPrimes B", "x^2, y, 0"},
               {"primaryDecomposition ideal(x, y)", "x, y"},
               {"I = ideal matrix\"x,y;z,1\"", "x, z, y, 1"},
               {"M = coker matrix{{x,y},{z,0}}", "[x,z], [y,0]"},
               {"I = (ideal vars R)^1\nend\nnonsense = ", "x, y, z"}});
}

TEST(Macaulay2Input, NeverGuesses) {
  ExpectRefuses(kMacaulay2, {{"I = ideal(x, w)", ":2:14: 'w' is not declared"},
                             {"I = ideal(0.5*x)", "decimal"},
                             {"I = ideal(x)\n  + ideal(y)", ":3:3: the statement"},
                             {"I = ideal(x)\nI = saturate I", "use of 'saturate'"},
                             {"A = ideal(x*y); I = A : ideal(x)", "use of ':'"},
                             {"x = 2\nI = ideal(x)", "already names"},
                             {"I = ideal x\nscan({y}, v -> I = I + v)", "assignment"},
                             {"I = ideal x\nload \"more.m2\"", "'load'"},
                             {"I = monomialIdeal(x+y)", "only for monomials"},
                             {"M = matrix{{x,y},{z}}", "differs in length"}});
  ExpectRefuses("R = ", {{"ZZ[x]", "coefficient ring 'ZZ'"},
                         {"RR_53[x]", "coefficient ring 'RR_53'"},
                         {"GF(6)[x]", "6 is not prime"},
                         {"QQ[d..a]", "not a range"},
                         {"QQ[x,y, SkewCommutative => true]", "option 'SkewCommutative'"}});
}

TEST(Macaulay2Input, WholeScript) {
  const Document document = Read(Contents("tests/data/script.m2"));
  EXPECT_EQ(Show(document.ring), "7 a,b,c,x_1,x_2,y_(1,1),y_(1,2) (lp(3),wp(1,1,2,2))");
  EXPECT_EQ(Show(document.Named("f")), "a^2+y_(1,2)+3*x_2");
  EXPECT_EQ(document.Operand().elements[0].ToString(), "a*x_1-b*c");
  EXPECT_EQ(Show(document.Named("M")), "[a,b], [0,c]");
}

TEST(MsolveInput, ReadsAndRefuses) {
  ExpectReads("", "",
              {{"y, x\n0\n-2/3*x*y^2\n+1,\nx\n", "0 y,x dp: -2/3*y^2*x+1, x"},
               {"x\n7\n8*x,\n", "7 x dp: x"}});
  ExpectRefuses("x,y\n", {{"8\nx", ":2:1: the characteristic 8"},
                          {"0\nx\ny", ":4:1: expected an operator or ','"},
                          {"0\nz", "'z' is not declared"}});
}

TEST(SymbolicDataInput, ReadsAndRefuses) {
  EXPECT_EQ(Outcome(Contents("tests/data/modular.xml")), "5 x1,x2 dp: x1^2+2*x2, x1*x2");
  ExpectRefuses("<INTPS>\n<vars>x</vars>\n",
                {{"<basis><poly>x+y</poly></basis></INTPS>", ":3:16: 'y' is not declared"},
                 {"<parameters>a</parameters></INTPS>", "'parameters'"},
                 {"<basis><poly>x</poly>", "expected a tag"},
                 {"</INTPS>", "no <basis>"}});
}

TEST(JsonInput, OpensAResultOfSchemaOne) {
  const Document document = Read(Contents("tests/data/result-1.json"));
  EXPECT_EQ(Show(document.Named("Q2")), "y, x^2");
  EXPECT_EQ(Show(document.Named("P1")), "x");
  EXPECT_THROW(document.Operand(), InputError);
}

TEST(JsonInput, ReadsAndRefuses) {
  const std::string start = R"({"ring": {"characteristic": 3, "variables": ["x"]},)"
                            "\n";
  EXPECT_EQ(Outcome(start + R"("basis": ["4*x^2"]})"), "3 x dp: x^2");
  ExpectRefuses(start, {{R"("basis": ["x+y"]})", ":2:14: 'y' is not declared"},
                        {R"("basis": "x"})", "must be of type array"},
                        {R"("basis": ["x",]})", ":2:15: syntax error"},
                        {R"("schema": 2})", "only schema 1"}});
}

TEST(PlainInput, Lists) {
  ExpectReads("", "0 x,y dp: x^2-y, 2*x*y",
              {{"x^2-y, 2*x*y", ""},
               {"x**2 = y\n2x y == 0\n", ""},
               {"[x**2 - y,\n 2*x*y]", ""},
               {"(x^2-y, 2*x*y)", ""},
               {"<x^{2} -\n y; 2(x)(y)>", ""},
               {"# two\nx^2\t-y,\n\n2*y*x,", ""},
               {"{Eq(x**2, y), 2*x*y}", ""}});
  ExpectReads("", "0 ",
              {{"x10*x2\n-x1", "x1,x2,x10 dp: x2*x10, -x1"},
               {"(a+1)*(b+1)", "a,b dp: a*b+a+b+1"},
               {"[x,0], [0,alpha]", "alpha,x dp: [x,0], [0,alpha]"},
               {"x(1)*x(2)", "x(1),x(2) dp: x(1)*x(2)"}});
  ExpectReads("", "5 y,x lp: ", {{"x^3+6xy^2", "y^2*x+x^3"}},
              {.variables = "y,x", .characteristic = "5", .order = "lp"});
}

TEST(PlainInput, NeverGuesses) {
  ExpectRefuses("", {{"x^2, xy", ":1:6: 'xy' could be one variable or x*y"},
                     {"sin(x)", "a function"},
                     {"sqrt(2)*x", "a function"},
                     {"1e5*x", "decimal"},
                     {"2e-3*x", "decimal"},
                     {"f1 = x^2", "a label"},
                     {"x-0,5", "part of a number"},
                     {"1,000*x", "part of a number"},
                     {"1/2x", "where this denominator ends"},
                     {"x^2\n+y", ":2:1: this could be a new"},
                     {"x^2\n-y,\nz", ":2:1: this could be a new"},
                     {"x^(1/2)", "expected ')'"},
                     {"x*∞", "not ASCII"},
                     {"x 2", "expected an operator"}});
  ExpectRefuses("", {{"x*z", "'z' is not declared"}, {"x2", "'x2' is not declared"}},
                {.variables = "x,y"});
}

std::string Widened(std::u32string_view text, size_t width, bool big_endian) {
  std::string bytes;
  for (const char32_t code : text) {
    for (size_t k = 0; k < width; ++k)
      bytes += static_cast<char>(code >> (8 * (big_endian ? width - 1 - k : k)));
  }
  return bytes;
}

TEST(Encodings, GiveTheSameAsTheCleanFile) {
  const std::string clean = Outcome("x^12-y\n2*x*y\n");
  for (const char* text :
       {"\ufeffx^12-y\r\n2*x*y\r\n", "x^12-y\r2*x*y", "x¹²\u00a0\u2212 y\n2·x×y"}) {
    EXPECT_EQ(Outcome(text), clean) << text;
  }
  for (const size_t width : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      EXPECT_EQ(Outcome(Widened(U"\ufeffx¹²\u2212y\r\n2*x*y", width, big_endian)), clean);
      EXPECT_THAT(Outcome(Widened(U"x^12-y", width, big_endian)), HasSubstr("save it as UTF-8"));
    }
  }
  EXPECT_EQ(Outcome("# Gr\xf6"
                    "bner\nx^12-y\n2*x*y"),
            clean);
  ExpectRefuses("", {{"x²3", ":1:3: expected"},
                     {"x² − y³ + ?", ":1:11: expected"},
                     {"x⁻¹", "negative"},
                     {"x\xb2", "not UTF-8"}});
}

TEST(Limits, RefuseBeforeTheWork) {
  ExpectRefuses(kSingular, {{"poly f = (x+y+z)^1000000;", "expansion limit"},
                            {"poly f = (x+1)^1000000;", "expansion limit"},
                            {"poly f = (number(99)^1000000)^1000000;", "expansion limit"},
                            {"ideal I = maxideal(100000);", "expansion limit"},
                            {"poly f = x^2147483649;", "an exponent exceeds"},
                            {"poly f = x^2147483648*x;", "an exponent exceeds"},
                            {"poly f = (x^65536)^65536;", "an exponent exceeds"},
                            {"vector v = gen(1000000000);", "must be from 1 to 65536"},
                            {"poly f = " + std::string(1000000, '('), "nested deeper"}});
  ExpectRefuses("", {{"ring r = 0,x(1..1000000000),dp;", "65536 variables"},
                     {"R = QQ[x_(1,1)..x_(100000,100000)]", "65536 variables"},
                     {"{\"a\":" + std::string(1000000, '['), "nested deeper"}});
  EXPECT_THAT(Outcome("x+y+z", {.limits = {.file_bytes = 4}}), HasSubstr("limit of 4 bytes"));
  EXPECT_EQ(Outcome("x^2147483648"), "0 x dp: x^2147483648");
  EXPECT_EQ(Read("ring r = 0,x(1..4096),dp; poly f = x(4096);").ring.variable_count(), 4096);
}

TEST(Limits, LongSumsTakeNearlyLinearWork) {
  const auto work = [](int terms) {
    std::string text = "0";
    for (int i = 0; i < terms; ++i) text.append("+(x+1/2)*y^").append(std::to_string(i));
    Context context;
    ReadDocument(text, {}, context);
    return context.spent();
  };
  EXPECT_LT(work(8000), 12 * work(1000));
}

TEST(Limits, ExtendingAnIdealTakesLinearWork) {
  const auto work = [](const std::string& start, const std::string& step, size_t count) {
    std::string text = start;
    for (size_t k = 1; k < count; ++k)
      text += std::string(step).replace(step.find('k'), 1, std::to_string(k));
    Context context;
    EXPECT_EQ(ReadDocument(text, {}, context).Operand().elements.size(), count) << step;
    return context.spent();
  };
  for (const auto& [start, step] : Cases{
           {"ring r = 0,(x,y),dp; ideal I = x;", "I=I,x^k*y-1;\n"},
           {"ring r = 0,(x,y),dp; ideal I = x;", "I = ideal(x^k) + I;\n"},
           {"R = QQ[x,y]; I = ideal x\n", "I = I + ideal(x^k*y-1)\n"},
           {"R.<x,y> = QQ[]; I = ideal(x)\n", "I = I + R.ideal(x^k*y-1)\n"},
           {"P<x,y> := PolynomialRing(Rationals(), 2); I := ideal<P|x>;", "I := ideal<P|I,x^k>;\n"},
           {"J := <x>:\n", "J := <J, x^k*y-1>:\n"}}) {
    EXPECT_LT(work(start, step, 8000), 9 * work(start, step, 1000)) << step;
  }
  ExpectReads(kSingular, "0 x,y,z dp: ", {{"ideal I = x; I = I*I, y*I, I;", "x^2, x*y, x"}});
  ExpectReads(kMacaulay2, "0 x,y,z dp: ", {{"I = ideal x\nI = y*I +\n z*I + oo", "x*y, x*z, x"}});
}

TEST(Reading, IsSafeFromSeveralThreads) {
  const std::string text = Contents("tests/data/script.sing");
  std::vector<std::string> outcomes(4);
  {
    std::vector<std::jthread> threads;
    for (std::string& outcome : outcomes) threads.emplace_back([&] { outcome = Outcome(text); });
  }
  EXPECT_THAT(outcomes, testing::Each(Outcome(text)));
}

}  // namespace
}  // namespace lasker
