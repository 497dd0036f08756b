// Reading and writing rings with parameters, roots and relations.
#include <gmock/gmock.h>

#include <sstream>

#include "io/write.h"
#include "tests/io/documents.h"

namespace lasker {
namespace {

using testing::HasSubstr;

std::string Converted(const std::string& text, OutputFormat format, ReadOptions options = {}) {
  Context context;
  const Document document = ReadDocument(text, options, context);
  Result result = {.ring = document.ring, .objects = {document.Operand()}};
  result.objects[0].name = "I";
  result.objects[0].is_element = false;
  result.algebra = document.algebra;
  return WriteResult(result, format, context);
}

// The ring and the operand as text, as in "Q(t)[x], order dp: (1/t)*x"; or else the error.
std::string Meaning(const std::string& text, const ReadOptions& options = {}) {
  try {
    std::istringstream lines(Converted(text, OutputFormat::kText, options));
    std::string meaning;
    std::getline(lines, meaning);
    meaning = meaning.substr(meaning.find(' ') + 1) + ':';
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("  ")) meaning += line.substr(1);
    }
    return meaning;
  } catch (const InputError& error) {
    const std::string message = error.what();
    return message.substr(0, message.find('\n'));
  }
}

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

TEST(OtherRings, FromSingular) {
  for (const auto& [text, meaning] : Cases{
           {"ring r = (0,s,t),(x,y),lp; ideal I = x/(s+t)-s/t^2*y, par(2)*maxideal(1);",
            "Q(s,t)[x,y], order lp: (1/(s+t))*x+(-s/t^2)*y (t)*x (t)*y"},
           {"ring r = (0,a),x,dp; minpoly = a2+1; poly f = x/a+a3;",
            "Q(a)[x] with a^2+1 = 0, order dp: (-a)*x+(-a)"},
           {"ring r = (9,a),x,dp; poly f = a2*x;", "F_3(a)[x] with a^2-a-1 = 0, order dp: (a+1)*x"},
           {"ring r = (0,t),(x,y),dp; matrix m[2][2] = x/t,1,y,t; ideal I = det(m), jacob(x*y/t);",
            "Q(t)[x,y], order dp: x-y (1/t)*y (1/t)*x"},
           {"ring r = (0,t),x,dp; ideal I = intersect(ideal(x/t), ideal(t*x-1));",
            "Q(t)[x], order dp: (t)*x^2-x"},
           {"ring r = 0,(x,y),dp; ideal A = x,y2; qring q = std(ideal(x*y)); ideal B = imap(r,A);",
            "Q[x,y]/(x*y), order dp: x y^2"},
           {"ring r = 0,(x,y),dp; qring q = std(ideal(xy)); ideal I = intersect(ideal(x), "
            "ideal(y));",
            "Q[x,y]/(x*y), order dp:"}}) {
    EXPECT_EQ(Meaning(text), meaning);
  }
}

TEST(OtherRings, FromMacaulay2) {
  for (const auto& [text, meaning] :
       Cases{{"K = toField(QQ[a]/(a^2-2))\nR = K[x]\nI = ideal(x/a)",
              "Q(a)[x] with a^2-2 = 0, order dp: (1/2*a)*x"},
             {"R = toField(QQ[b,a]/(a^2-2, b^2-a))[x]; I = ideal(b^4*x)",
              "Q(a,b)[x] with a^2-2 = 0, b^2-a = 0, order dp: 2*x"},
             {"R = GF(2,3,Variable => g)[x]; f = g^3*x",
              "F_2(g)[x] with g^3+g+1 = 0, order dp: (g+1)*x"},
             {"k = GF 4; R = k[a,b]; f = a", "F_2(w)[a,b] with w^2+w+1 = 0, order dp: a"},
             {"R = GF(ZZ/3[i]/(i^2+1))[x]; f = i^2*x", "F_3(i)[x] with i^2+1 = 0, order dp: -x"},
             {"A = QQ[t]; K = frac A; c = 1/t; R = K[x,y]; I = ideal(c*x) + ideal vars R",
              "Q(t)[x,y], order dp: (1/t)*x x y"},
             {"R = frac QQ[t]; f = t", "Q[t], order dp: t"},
             {"R = QQ[x,y]; I = ideal(x); R = R/(y^2); J = sub(I,R)", "Q[x,y]/(y^2), order dp: x"},
             {"R = (QQ[u]/(u^2))[x,y]; I = ideal vars R",
              "Q[x,y,u]/(u^2), order (dp(2),dp(1)): x y"}}) {
    EXPECT_EQ(Meaning(text), meaning);
  }
}

TEST(OtherRings, FromFlags) {
  EXPECT_EQ(Meaning("x/s+y", {.order = "lp", .parameters = "s"}), "Q(s)[x,y], order lp: (1/s)*x+y");
  EXPECT_EQ(Meaning("k2*x+k1", {.parameters = "k1..k2"}), "Q(k1,k2)[x], order dp: (k2)*x+(k1)");
  EXPECT_EQ(Meaning("b^2*x", {.parameters = "t", .minpoly = "a^2-2, b^2-a*t"}),
            "Q(a)(t)(b)[x] with a^2-2 = 0, b^2-t*a = 0, order dp: (t*a)*x");
  EXPECT_EQ(Meaning("x", {.modulo = "x*y-z^2"}), "Q[x,y,z]/(x*y-z^2), order dp: x");
  EXPECT_EQ(Meaning("a*x", {.characteristic = "GF(4)"}),
            "F_2(w)[a,x] with w^2+w+1 = 0, order dp: a*x");
  EXPECT_EQ(Meaning("a^2*x", {.characteristic = "GF(4,a)"}),
            "F_2(a)[x] with a^2+a+1 = 0, order dp: (a+1)*x");
  // A script keeps its meaning.
  EXPECT_EQ(Meaning("ring r = 0,(x,t,y),wp(1,2,3); ideal I = maxideal(1);", {.parameters = "t"}),
            "Q(t)[x,y], order wp(1,3): x (t) y");
  EXPECT_EQ(Meaning("ring r = (0,a),x,dp; poly f = x/a;", {.minpoly = "a^2+1"}),
            "Q(a)[x] with a^2+1 = 0, order dp: (-a)*x");
}

TEST(OtherRings, FaultsHaveACauseAndAPlace) {
  for (const auto& [text, cause] : Cases{
           {"ring r = (0,a),x,dp; minpoly = a2-1;",
            "input:1:32: the minimal polynomial a^2-1 is re"},
           {"ring r = (0,a),x,dp; minpoly = a2+1; poly f = x/(a2+1);",
            "input:1:49: division by a^2+1, which is zero"},
           {"ring r = (0,a),x,dp; poly f = a/x;", "only division by an element of the field"},
           {"ring r = (0,a),x,dp; poly f = a; minpoly = a2+1;", "must follow its ring"},
           {"ring r = (0,a,b),x,dp; minpoly = a2+b;", "must have one parameter"},
           {"ring r = (0,x),x,dp;", "x is declared twice"},
           {"ring r = (6,a),x,dp;", "6 is not prime"},
           {"ring r = 0,x,dp; qring q = std(ideal(x,x+1));", "input:1:28: the relations generate"},
           {"ring r = 0,x,dp; ideal A = x; qring q = A; ideal I = A;",
            "belongs to the ring before"},
           {"R = QQ[x]; I = ideal x; S = R/I; J = ideal x; minimalPrimes I", "the ring before"},
           {"R = toField(QQ[a]/(a^2))[x]", "is reducible"},
           {"R = toField(QQ[a,b]/(a*b))[x]", "not a field"},
           {"R = QQ[x][x]", "declared twice"},
           {"K = frac(QQ[t])", "no variables"},
           {"R = QQ[u][x]; I = ideal jacobian ideal(u*x)", "tower"}}) {
    EXPECT_THAT(Meaning(text), HasSubstr(cause));
  }
  EXPECT_THAT(Meaning("x", {.minpoly = "a^2-b"}), HasSubstr("--minpoly:1:5: a minimal"));
  EXPECT_THAT(Meaning("x", {.minpoly = "a^2-4"}), HasSubstr("--minpoly: the minimal"));
  EXPECT_THAT(Meaning("x", {.modulo = "2"}), HasSubstr("zero ring"));
  EXPECT_THAT(Meaning("x", {.parameters = "x"}), HasSubstr("no variables"));
}

TEST(OtherRings, SurviveEachFormatThatIsRead) {
  for (const char* text : {
           "ring r = (0,s,t),(x,y),lp; module I = [x/(s+t),1/2*s], [0,y/t^2];",
           "ring r = (5,a),(x,y),dp; minpoly = a2-2; qring q = std(ideal(x2-ay)); ideal I = x/a, "
           "a;",
       }) {
    for (const auto format :
         {OutputFormat::kJson, OutputFormat::kSingular, OutputFormat::kMacaulay2})
      EXPECT_EQ(Meaning(Converted(text, format)), Meaning(text));
  }
  const ReadOptions tower = {.parameters = "t", .minpoly = "a^2-2, t*b^2-a"};
  EXPECT_EQ(Meaning(Converted("x/(b+t)", OutputFormat::kJson, tower)), Meaning("x/(b+t)", tower));
  EXPECT_EQ(Meaning(Converted("x/(b+t)", OutputFormat::kMacaulay2, tower)),
            Meaning("x/(b+t)", tower));
}

TEST(OtherRings, AreWrittenInTheOtherFormats) {
  const ReadOptions options = {.parameters = "t", .minpoly = "a^2+1", .modulo = "x^3"};
  const auto written = [&](OutputFormat format) { return Converted("x/t+a/2", format, options); };
  EXPECT_THAT(written(OutputFormat::kSingular),
              HasSubstr("ring S0 = (0,t),(x,a),(dp(1),lp(1));\nqring R = std(ideal(x^3, a^2+1));"));
  EXPECT_THAT(written(OutputFormat::kSage), HasSubstr("K0.<a> = QQ.extension((a^2+1).monic())\n"));
  EXPECT_THAT(written(OutputFormat::kOscar), HasSubstr("ideal(R, [(1//t)*x+(1//2*a)])"));
  EXPECT_THAT(written(OutputFormat::kLatex),
              HasSubstr(R"($\mathbf{Q}(a)(t)[x]/\langle x^{3} \rangle$, with $a^{2}+1 = 0$)"));
  EXPECT_THAT(written(OutputFormat::kLatex), HasSubstr(R"((1/t) x+(\frac{1}{2} a))"));
}

}  // namespace
}  // namespace lasker
