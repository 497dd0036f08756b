// Holds the readers and the writers against Singular, Macaulay2 and Python, where they are
// installed.
#include <gmock/gmock.h>

#include <fstream>
#include <map>
#include <random>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

constexpr const char* kAwkward =
    "-e 'ring r = 0,(x(1)(2),pi,R),(lp(1),Wp(2,3)); ideal I = x(1)(2)^2*(pi-R/3), x(1)(2)*R;'";

TEST(OtherSystems, SingularTakesResults) {
  const Shell shell;
  if (!shell.Has("Singular")) GTEST_SKIP();
  for (const char* input :
       {kAwkward, "examples/cubic.m2", "examples/circles.ms", "examples/module.sing"}) {
    // Both scripts declare the same ring, so the second goes without its first line.
    EXPECT_EQ(shell.Output(std::string("input() { lasker $1 ") + input + R"( --output singular; }
      { input convert; input decompose | tail -n +2
        echo 'def K = L[1][1]; for (int k = 2; k <= size(L); k++) { K = intersect(K, L[k][1]); }
              size(reduce(K, std(I))) + size(reduce(I, std(K))); quit;'; } | Singular -q)"),
              "0\n")
        << input;
  }
}

TEST(OtherSystems, Macaulay2TakesResults) {
  const Shell shell;
  if (!shell.Has("M2")) GTEST_SKIP();
  // Macaulay2 is slow to start, so one run takes all.
  std::string script;
  for (const char* input :
       {kAwkward, "examples/adjacent.sing", "examples/circles.ms", "examples/module.sing"}) {
    script += std::string("input() { lasker $1 ") + input + R"( --output m2 | grep -v '^--'; }
      { input convert; input decompose | sed '0,/^R* = /d'
        echo 'print(I == intersect apply(L, first)); erase symbol R; erase symbol x'
        echo 'erase symbol a; erase symbol b'; } >> script.m2
      )";
  }
  EXPECT_EQ(shell.Output(script + "M2 --script script.m2"), "true\ntrue\ntrue\ntrue\n");
}

TEST(OtherSystems, SingularsListIsVerified) {
  const Shell shell;
  if (!shell.Has("Singular")) GTEST_SKIP();
  for (const char* input : {kAwkward, "examples/circles.ms", "-e 'x^2*y, x*y^3*(z^2-2)'"}) {
    EXPECT_THAT(shell.Output(std::string("set -- ") + input + R"(
      { lasker convert "$@"; echo 'LIB "primdec.lib"; primdecGTZ(I); quit;'; } |
        Singular -q | lasker verify "$@" -)"),
                testing::HasSubstr("Valid: yes"))
        << input;
  }
}

// Converts the sum of variables that are named by the lines of the file `names`.
constexpr const char* kConvertNames = R"(
  grep -xE '[A-Za-z][A-Za-z0-9_]*' names | sort -u > sorted
  test $(wc -l < sorted) -gt 30 || exit
  convert() { paste -sd+ sorted | lasker convert - --format plain --vars $(paste -sd, sorted) $@; }
)";

TEST(OtherSystems, SingularTakesEveryNameThatItKnows) {
  const Shell shell;
  if (!shell.Has("Singular")) GTEST_SKIP();
  EXPECT_EQ(shell.Output(std::string(R"(echo 'string(reservedNameList() + names(Top)); quit;' |
      Singular -q | tr , '\n' > names)") +
                         kConvertNames + R"(
      { convert; echo 'nvars(R) - size(I[1]); quit;'; } | Singular -q)"),
            "0\n");
}

TEST(OtherSystems, Macaulay2TakesEveryNameThatItKnows) {
  const Shell shell;
  if (!shell.Has("M2")) GTEST_SKIP();
  EXPECT_EQ(shell.Output(
                std::string(R"(echo 'scan(join toSequence(keys \ dictionaryPath), print)' > list.m2
      M2 --script list.m2 | grep -v _ > names)") +
                kConvertNames + R"(
      convert --output m2 > script.m2; lasker convert script.m2 > /dev/null || exit
      test $(grep -c 'is written' script.m2) -lt 70 || exit
      echo 'F = I -> print(numgens ring I - size I_0)' > run.m2
      printf 'load "script.m2"\nF I\n' >> run.m2; M2 --script run.m2)"),
            "0\n");
}

TEST(OtherSystems, PythonCompilesSageOutput) {
  const Shell shell;
  if (!shell.Has("python3")) GTEST_SKIP();
  // The first line of code, which declares the ring, is for Sage's preparser.
  EXPECT_EQ(
      shell.Output(
          std::string(R"(python3 -c 'import keyword; print(*keyword.kwlist, sep="\n")' > names)") +
          kConvertNames + R"sh(
      { convert --output sage; lasker convert -e '(x-y+z+1)^32' --output sage; } | grep -v '^R\.<' |
        python3 -c 'import sys; compile(sys.stdin.read().replace("^", "**"), "", "exec")')sh"),
      "");
}

// The ways to expand each capital letter that follows a '$'. The first of each ends the recursion.
using Grammar = std::map<char, std::vector<std::string>>;

std::string Expand(const Grammar& grammar, const std::string& pattern, int depth,
                   std::mt19937& random) {
  std::string text;
  for (size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '$') {
      text += pattern[i];
      continue;
    }
    const std::vector<std::string>& ways = grammar.at(pattern[++i]);
    const bool must_end = depth <= 0 && pattern[i] != 'V';
    text += Expand(grammar, ways[must_end ? 0 : random() % ways.size()], depth - 1, random);
  }
  return text;
}

constexpr int kScripts = 150;

// Writes the files case1, case2 and so on. Each has the ring, and then a line that defines I.
void WriteScripts(const Shell& shell, const Grammar& grammar, const std::string& ring) {
  std::mt19937 random(1);
  for (int i = 1; i <= kScripts; ++i) {
    std::ofstream(shell.folder() + "/case" + std::to_string(i))
        << ring << '\n'
        << Expand(grammar, "$S", 3, random) << '\n';
  }
}

// A line of the report is "same", or else shows a script that the two read differently.
void ExpectAgreement(const std::string& report) {
  std::string others = report;
  int same = 0;
  for (size_t at = 0; (at = others.find("same\n")) != std::string::npos; ++same)
    others.erase(at, 5);
  EXPECT_EQ(others, "");
  EXPECT_GT(same, kScripts / 2);
}

TEST(OtherSystems, GeneratedScriptsMeanTheSameToSingular) {
  const Shell shell;
  if (!shell.Has("Singular")) GTEST_SKIP();
  const Grammar grammar = {
      {'V', {"x", "y", "z", "w", "x2", "2y2", "y2z", "1/2w"}},
      {'N', {"2", "n", "(n+1)", "6/n", "1/n", "-3", "3/2", "2^n"}},
      {'P',
       {"$V", "$P+$P", "$P-$P", "$N*$V", "$V*($P)", "($P)^2", "($P)/n", "-$V", "det($M)", "m[2,1]",
        "a[2]", "diff($V*$V,x)*y"}},
      {'M', {"m", "($M+$M)", "($M-$V*$M)", "$M*m", "transpose($M)"}},
      {'J',
       {"a", "ideal($P,$P)", "ideal($M)", "$J+$J", "$J*a", "($J)+$V", "($J)-$V", "($J)^2",
        "jacob($V*$V*$V)", "minor($M,2)", "std($J)", "intersect(a,ideal($V))"}},
      {'D', {"int n = 2; ideal a = $V,$V+z; matrix m[2][2] = $V,$V,$V+y,$V;"}},
      {'S',
       {"$D ideal I = $P,$P;", "$D ideal I = $J;", "$D ideal I,b = $J,$J;",
        "$D poly f,g = $P,$P; ideal I = f*x+g;", "$D matrix k[1][3] = $J; ideal I = k[1,2];",
        "$D m[1,2] = $P; ideal b = $M; ideal I = b[2];", "$D a[1] = $P; a = $P,a; ideal I = a[2];",
        "$D def f = $N; ideal I = f/2*x+y;"}}};
  WriteScripts(shell, grammar, "ring R = 0,(x,y,z,w,x2),dp;");
  ExpectAgreement(shell.Output(R"sh(for file in case*; do
      lasker convert $file --ideal I > ours 2> /dev/null || continue
      echo 'proc Compare {'; cat $file; tail -n +2 ours | sed 's/^ideal I /ideal K /'
      echo 'if (size(reduce(K, std(I))) + size(reduce(I, std(K))) == 0) { "same"; }'
      echo "else { \"$(tail -1 $file)\"; } }"; echo 'Compare(); kill Compare;'
    done | Singular -q --no-warn)sh"));
}

TEST(OtherSystems, GeneratedScriptsMeanTheSameToMacaulay2) {
  const Shell shell;
  if (!shell.Has("M2")) GTEST_SKIP();
  const Grammar grammar = {
      {'V', {"x", "y", "z", "w", "R_1", "x^n"}},
      {'P',
       {"$V", "$P+$P", "$P-$P", "1/n*$V", "$V*($P)", "($P)^2", "($P)/3", "det($M)",
        "diff(x,$V*$V)*y"}},
      {'M',
       {"m", "($M+$M)", "($M-$V*$M)", "$M*m", "(transpose $M)", "genericMatrix(R,2,2)",
        "matrix\"x2,y;z,xw\""}},
      {'J',
       {"a", "ideal($P,$P)", "(ideal($M))", "$J+$J", "($J)*a", "($J)+$V", "($J)^2", "minors(2,$M)",
        "trim($J)", "intersect(a,ideal($V))", "ideal($V*vars R-y*vars R)", "ideal(gens a*$M)",
        "(ideal jacobian ideal($V*$V*$V))", "ideal\"x2y-zw\""}},
      {'D', {"n = 2; a = ideal($V,$V+z); m = matrix{{$V,$V},{$V+y,$V}};"}},
      {'S',
       {"$D I = ideal($P,$P)", "$D I = $J", "$D I = $J+$J", "$D I = image($M)",
        "$D I = image(m*$M)+$V*image m", "$D I = a*image($M)"}}};
  WriteScripts(shell, grammar, "R = QQ[x,y,z,w];");
  ExpectAgreement(shell.Output(R"sh({ head -1 case1
    echo "ungraded = X -> image matrix entries gens X"; for file in case*; do
      lasker convert $file --ideal I --output m2 > ours 2> /dev/null || continue
      tail -1 $file; tail -n +2 ours | sed 's/^I =/K =/'
      echo "print(if ungraded I == ungraded K then \"same\" else ///$(tail -1 $file) ///)"
    done; } > script.m2; M2 --script script.m2)sh"));
}

}  // namespace
}  // namespace lasker
