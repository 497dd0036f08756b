// What a script's calls say: which problem it poses, and in which ring.
#include "rings/operations.h"
#include "tests/io/cases.h"

namespace lasker {
namespace {

TEST(Calls, GiveTheVariablesAndTheOrder) {
  for (const char* text :
       {"F := [b-a^2]: Groebner:-Basis(F, plex(b, a));",
        "F := [b-a^2]: T := plex(b, a): gbasis(F, T);",
        "a, b, c = symbols('a b c')\nG = groebner([b-a**2], b, a)\nsolve(G[0], a)",
        "u, v = symbols('a b')\ngens = [v, u]\ngroebner([v-u**2], *gens, order='lex')",
        "eqs = {b - a^2}; vars = {b, a}; GroebnerBasis[eqs, vars]",
        "@polyvar b a\ngroebner([b-a^2], ordering=Lex())",
        "S, (b, a) = QQ[:b, :a]\nK = ideal(S, [b-a^2])\ngroebner_basis(K; ordering=lex(S))",
        "Gröbner basis with elements\n  1: b - a^2\nwith respect to the ordering\n  lex([b, a])",
        "// : ordering lp\n// : names b a\n// : ordering C\n_[1]=b-a2",
        ("Ideal of Polynomial ring of rank 2 over Rational Field\nOrder: Lexicographical\n"
         "Variables: b, a\nBasis:\n[b - a^2]")}) {
    EXPECT_EQ(Outcome(text), "0 b,a lp: b-a^2") << text;
  }
  ExpectReads(
      "", "",
      {{"from sympy.abc import *\ngroebner([a*x-p])", "0 x,p,a lp: x*a-p"},
       {"GroebnerBasis[{a b}, {b, a}, MonomialOrder -> DegreeLexicographic]", "0 b,a Dp: b*a"},
       {"F := [a+7*b]: Basis(F, tdeg(a, b)) mod 7;", "7 a,b dp: a"},
       {"eqs := [a*b]; vars := [a, b];", "0 a,b dp: a*b"}});
  EXPECT_EQ(Outcome("groebner([a*b], b, a)", {.order = "dp"}), "0 b,a dp: b*a");
  EXPECT_EQ(Outcome("GroebnerBasis[{a - c}, {a}, {c}]", {.variables = "c,a"}), "0 c,a lp: -c+a");
}

TEST(Calls, MakeParametersOfOtherNames) {
  for (const char* text :
       {"c, a, b, d = symbols('c a b d')\ngroebner([c*a-b], a, b)", "solve({c*a = b}, {a, b});",
        "K := <c*a-b, variables = {a, b}>;", "Solve[{c a == b}, {a, b}]",
        "GroebnerBasis[{c a - b}, {a, b}, CoefficientDomain -> RationalFunctions]",
        "F = [Poly(c*a - b, a, b)]"}) {
    const Document document = Read(text);
    ASSERT_TRUE(document.algebra) << text;
    EXPECT_THAT(document.algebra->symbols(), testing::ElementsAre("c")) << text;
    EXPECT_EQ(Show(document.Operand()), "a*c-b") << text;
  }
}

TEST(Calls, AreRefusedWhereTheirRingIsNotKnown) {
  ExpectRefuses(
      "", {{"GroebnerBasis[{a - c^2, b - c}, {a, b}, {c}]", "or to be eliminated; give --vars"},
           {"GroebnerBasis[{c a - b}, {a, b}]", "a parameter or a variable; give --parameters"},
           {"F := [a-b]: Basis(F, lexdeg([a], [b]));", "give --order"},
           {"F := [a-b]: Basis(F, 'plex'(b, a));", "give --order"},
           {"F := [a-b]: solve(F, {a}); solve(F, {b});", "differ in their variables"},
           {"groebner([a**2+1], a, gaussian=True)", "--minpoly"},
           {"S, (a, b) = QQ[:a, :b]\nK = ideal(S, [a])\ngroebner_basis(K, ordering=lex([b, a]))",
            "give --order"}});
}

TEST(Calls, AboutTwoProblemsAreRefused) {
  ExpectRefuses(
      kSingular,
      {{"ideal a = x; ideal b = y; primdecGTZ(a); primdecGTZ(b);", "b here, and about a"},
       {"ideal a = x; primdecGTZ(a); a = y; primdecGTZ(a);", "--ideal"},
       {"ideal a = x; ideal b = y; radical(a); radical(b);", "b here, and about a"},
       {"ideal I = x; ideal b = I, y; std(b);", "b here, and about I"},
       {"ideal I = x; std(eliminate(I, y));", "'eliminate'"},
       {"ideal a = x; minAssGTZ(a); ring s = 2,t,dp; ideal b = t; std(b);", "a second problem"},
       {"ideal a = x; minAssGTZ(a); while (1) { a = a, y; minAssGTZ(a); }", "a second problem"}});
  ExpectRefuses(
      "",
      {{"S = QQ[a]; decompose ideal a\nT = ZZ/2[b]; decompose ideal b", "a second problem"},
       {"S.<a> = QQ[]; K = ideal(a); K.associated_primes()\nT.<b> = GF(2)[]", "a second problem"},
       {"Out[1]= {a}\nOut[2]= {b}", "a second result"}});
}

TEST(Calls, AboutPartsOfAResultAreNoSecondProblem) {
  ExpectReads(
      "", "0 a dp: a",
      {{"S = QQ[a]; K = ideal a; L = ass K; apply(L, q -> ass q); decompose L_0", ""},
       {"S.<a> = QQ[]; K = ideal(a); [Q.associated_primes() for Q in K.primary_decomposition()]",
        ""},
       {"S.<a> = QQ[]; K = ideal(a); K.primary_decomposition()\nfor P in K.associated_primes():\n  "
        "d = P.dimension()",
        ""}});
}

TEST(Calls, LeaveUnknownWhatALoopMayChange) {
  const Document document = Read(std::string(kSingular) +
                                 "ideal a = x; ideal b = y; minAssGTZ(a); while (1) { b = b, z; }");
  EXPECT_EQ(Show(document.Operand()), "x");
  EXPECT_THROW(document.Named("b"), InputError);
}

TEST(JuliaInput, MacrosDeclareVariables) {
  ExpectReads("", "0 ",
              {{"@polyvar b a\nF = [a*b]", "b,a dp: b*a"},
               {"using Symbolics\n@variables b, a\nF = [a*b]", "b,a dp: b*a"},
               {"n = 2\n@var t[1:n]\nsolve(System([t[1] - 1//2]))", "t(1),t(2) dp: t(1)-1/2"}});
  ExpectRefuses("", {{"@ncpolyvar a b\nF = [a*b - b*a]", "a macro"},
                     {"@var t[0:2]\nF = [t[1]]", "start at 1"}});
}

TEST(Intersections, KeepTheirSpecialValues) {
  const auto special = [](const std::string& text, ReadOptions options = {}) {
    const Document document = Read(text, options);
    const Object& operand = document.Operand();
    Context context;
    return SpecializationPolynomial(*document.algebra,
                                    {document.ring, operand.elements, operand.rank},
                                    operand.denominators, context)
        .ToString();
  };
  const std::string ring = "ring r = (0,t),(x,y),dp; ";
  EXPECT_EQ(special(ring + "ideal I = intersect(ideal(x), ideal(x+(t-1)*y));"), "t-1");
  EXPECT_EQ(special(ring + "ideal I = std(intersect(ideal(x, y), ideal(x-t, y)))^2;"), "t");
  EXPECT_EQ(special(ring + "module I = intersect(module([x,t]), module([x,1]));"), "t-1");
  EXPECT_EQ(special(ring + "ideal I = intersect(ideal(x/(t+1)), ideal(y));"), "t+1");
  EXPECT_EQ(special("R = frac(QQ[t])[x,y]; I = trim intersect(ideal x, ideal(x+t*y), ideal(x+y))"),
            "t^2-t");
  EXPECT_EQ(special("R = QQ[x,y,t]; I = intersect(ideal x, ideal(x+t*y))", {.parameters = "t"}),
            "t");
}

}  // namespace
}  // namespace lasker
