// Text means what its author meant: the operand, and the systems' own rules.
#include "tests/io/cases.h"

namespace lasker {
namespace {

using testing::HasSubstr;

TEST(Operand, IsWhatSingularIsAskedAbout) {
  ExpectReads(kSingular, "0 x,y,z dp: ",
              {{"ideal a = x2; ideal b = y; list l = primdecSY(a);", "x^2"},
               {"ideal I = x; ideal b = y; size(minAssChar(b, 1));", "y"},
               {"ideal a = x; radical(a * a + z);", "x^2, z"},
               {"ideal a = x; primdecGTZ(a); a = a, y;", "x"},
               {"ideal a = x; def l = primdecGTZ(a); ideal p = l[1][2]; minAssGTZ(p);", "x"},
               {"ideal a = x; ideal b = y; minAssGTZ(a); radical(b); std(b);", "x"},
               {"ideal a = x; ideal b = y; std(a); poly f = z;", "x"},
               {"ideal a = x; std(a); ideal b = y;", "y"},
               {"ideal I = x; ideal b = std(I); dim(b);", "x"}});
  ExpectRefuses(kSingular, {{"ideal I = x; ideal k = quotient(I, y); primdecGTZ(k);", "'quotient'"},
                            {"ideal I = x; primdecGTZ(homog(I, y));", "lasker.lib"}});
}

TEST(Operand, IsWhatMacaulay2IsAskedAbout) {
  ExpectReads(kMacaulay2, "0 x,y,z dp: ",
              {{"I = ideal x; K = ideal y; L = elapsedTime decompose K; #L", "y"},
               {"I = ideal x; netList primaryDecomposition(I^2, Strategy => null)", "x^2"},
               {"I = ideal x; K = ideal y; L = ass K; isPrime L_0", "y"},
               {"I = ideal x\nideal z\nminimalPrimes oo", "z"},
               {"I = ideal x; associatedPrimes coker matrix{{y},{z}}", "[y,z]"}});
  ExpectRefuses(kMacaulay2,
                {{"I = ideal x; K = saturate I; radical K", "package Lasker"},
                 {"M = image matrix{{x},{y}}; associatedPrimes M", "module of its own"}});
}

TEST(Operand, IsNamedWhereThereAreSeveralCandidates) {
  const auto note = [](const std::string& text, const char* other = "") {
    return Read(kSingular + text).OperandNote(other);
  };
  EXPECT_EQ(note("poly f = x; ideal a = f; ideal I = a^2;"), "");
  EXPECT_EQ(note("ideal I = x; ideal J = y;", "J"), "");
  EXPECT_EQ(note("ideal I = x; ideal J = y;"), "working on I; --ideal chooses another: J");
  EXPECT_THAT(note("ideal a = x; ideal b = y;"), HasSubstr("on b, the last object declared"));
  EXPECT_EQ(note("ideal a = x; ideal b = y; primdecGTZ(a);"),
            "working on a, which the script asks about; --ideal chooses another: b");
}

TEST(SingularInput, MeansWhatItMeansThere) {
  ExpectReads(kSingular, "0 x,y,z dp: ",
              {{"ideal I, K = x + y, ideal(y, z);", "x+y"},
               {"int m, n = 2, 3; poly f, g = x^m, y^n; ideal I = g, f;", "y^3, x^2"},
               {"matrix m[2][2] = 1, x, y, z; ideal I = m;", "1, x, y, z"},
               {"matrix m[1][2]; m[1,2] = y; ideal I = transpose(m) * m - transpose(m) * m * x;",
                "0, 0, 0, -x*y^2+y^2"},
               {"ideal a = x, y; a[1] = z; ideal I = a[1] * a[2];", "y*z"},
               {"ideal I = jacob(x2y), diff(z3, z);", "2*x*y, x^2, 0, 3*z^2"},
               {"ideal I = intersect(ideal(x, y), z);", "y*z, x*z"},
               {"int n = 3; poly f = 6/n*x + y/n;", "2*x+1/3*y"}});
  ExpectReads(kSingular, "0 x,y,z dp: ",
              {{"ideal I = x2 - z, y; I = subst(I, x, y + 1, y, 2 * z);", "4*z^2+3*z+1, 2*z"},
               {"poly f = number(2)^40*x;", "1099511627776*x"}});
  EXPECT_EQ(Outcome("def n = 2; def s = \"a\"; ring r = 0,a(1..n),dp; poly f = a(n);"),
            "0 a(1),a(2) dp: a(2)");
  ExpectRefuses("ring r = 0,(y,y3),dp; ", {{"poly f = 5y3;", "the variable of that name or"},
                                           {"poly f = 2^40*y;", "exact, or overflow"}});
  ExpectRefuses(kSingular, {{"ideal a, b = x, y, z;", "2 names and 3 values"},
                            {"poly f = 1 / 2*x;", "drops the remainder"},
                            {"poly f = (1+2)/2*x;", "drops the remainder"},
                            {"ideal a = x; ideal I = a - y;", "cannot subtract"},
                            {"ideal I = x; ideal I = I, y;", "makes 'I' zero"},
                            {"matrix m[2][2] = maxideal(2); ideal I = det(m);", "order of these"}});
}

TEST(Macaulay2Input, MeansWhatItMeansThere) {
  ExpectReads(kMacaulay2, "0 x,y,z dp: ",
              {{"I = ideal(y*vars R - vars R)", "x*y-x, y^2-y, y*z-z"},
               {"ideal x\nK = ideal y\nI = oo", "y"},
               {"K = ideal y\nideal x\nK\nI = oo", "y"},
               {"v = vector matrix{{x},{y}}; I = v + v", "[2*x,2*y]"},
               {"I = trim intersect{ideal R_1, ideal(x, z)}", "y*z, x*y"},
               {"I = ideal jacobian ideal(x*y) + diff(z, z^3)", "y, x, 0, 3*z^2"}});
  ExpectRefuses(kMacaulay2, {{"ideal x\nquotient(oo, y)\nI = oo", ":3:1: the value of this"},
                             {"I = x * coker matrix{{y},{z}}", "a cokernel"},
                             {"m = matrix{{x,y},{z,0}}; I = ideal(m)^2", "use of 'ideal'"}});
  EXPECT_EQ(Outcome("R = QQ[a..c, Degrees => {2:3, 1}, Heft => {1}]; f = a"),
            "0 a,b,c wp(3,3,1): a");
  ExpectReads("S = QQ[a_(0)..a_(2)]; n = 1\n", "0 a_0,a_1,a_2 dp: ",
              {{"I = ideal(a_(n+1), S_(0))", "a_2, a_0"},
               {"I = ideal(a_0..a_n)", "a_0, a_1"},
               {"f = det matrix{{a_0..a_1}, {a_1..a_2}}", "-a_1^2+a_0*a_2"},
               {"I = sub(ideal(a_0*a_1 - a_2), {a_0 => 2, a_2 => a_1^2})", "-a_1^2+2*a_1"}});
  ExpectReads("S = QQ[a..c, Degrees => ", "0 a,b,c ",
              {{"{2:{1,0}, {0,1}}]; f = a", "dp: a"},
               {"{{1,0}, {1,1}, {0,1}}]; f = a", "wp(1,2,1): a"},
               {"{{1,5}, {2,0}, {3,1}}]; f = a", "wp(1,2,3): a"}});
  ExpectRefuses("", {{"S = QQ[a,b, Degrees => {{0,1}, {1,1}}]; f = a", "is not known"},
                     {"S = QQ[a,b]; I = sub(ideal a, {a => b, b => a})", "use of 'sub'"}});
  ExpectRefuses("", {{"S = QQ[a,b]/(a^3-b); f = diff(a, a^3)", "use of 'diff'"},
                     {"S = GF(2,40)[b]; f = b - a", "another generator"}});
}

TEST(PlainInput, SubscriptsGreekLettersAndNumbers) {
  ExpectReads("", "0 ",
              {{"a_1b_2^2 - a_1", "a_1,b_2 dp: a_1*b_2^2-a_1"},
               {"a₁b₂² − a₁", "a1,b2 dp: a1*b2^2-a1"},
               {"2αβ² − xλ₁", "alpha,beta,lambda1,x dp: 2*alpha*beta^2-lambda1*x"},
               {"u[2,1]*u[1,2] - 3//4", "u(1,2),u(2,1) dp: u(1,2)*u(2,1)-3/4"},
               {"S(1)/3*a + Rational(-2, 5)", "a dp: 1/3*a-2/5"},
               {"S(1)*S(2)/3", "S(1),S(2) dp: 1/3*S(1)*S(2)"},
               {"a == 1 && a b == 2", "a,b dp: a-1, a*b-2"}});
  ExpectRefuses("", {{"αβ + ?", ":1:6: expected"}});
  EXPECT_EQ(Outcome("_t[1], _t[2]\n5\n_t[1]*_t[2]"), "5 _t(1),_t(2) dp: _t(1)*_t(2)");
}

TEST(Orders, HaveTheirTextbookNames) {
  for (const auto& [name, order] : Cases{{"lex", "lp"},
                                         {"deglex", "Dp"},
                                         {"grevlex", "dp"},
                                         {"lex(1),grevlex(1)", "(lp(1),dp(1))"}}) {
    EXPECT_EQ(Read("x*y", {.order = name}).ring.order().ToString(), order);
  }
}

TEST(SingularListing, IdealsAndLists) {
  ExpectReads("", "0 ",
              {{"j[1]=3a2b-1/2b\nj[2]=ab\n", "a,b dp: 3*a^2*b-1/2*b, a*b"},
               {"_[1]=a1+a2\n", "a1,a2 dp: a1+a2"},
               {"_[1]=mu-nu\n", "mu,nu dp: mu-nu"},
               {"_[1]=a(1)^2\n  +a(2)\n", "a(1),a(2) dp: a(1)^2+a(2)"},
               {"M[1]=2a2*gen(1)+gen(2)", "a dp: [2*a^2,1]"}});
  ExpectRefuses("", {{"_[1]=a2-b3", "short form"},
                     {"_[1]=a^2\n_[1]=b", "a second ideal"},
                     {"_[1]=a\n_[3]=b", ":2:2: expected the generator [2]"},
                     {"[1]:\n _[1]=a\n[3]:\n _[1]=b", "expected [2]:"}});
  const Document pairs = Read("[1]:\n   [1]:\n      _[1]=4b3\n   [2]:\n      _[1]=b\n");
  EXPECT_EQ(Show(pairs.Named("Q1")), "4*b^3");
  EXPECT_EQ(Show(pairs.Named("P1")), "b");
}

}  // namespace
}  // namespace lasker
