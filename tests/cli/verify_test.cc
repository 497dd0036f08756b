// What verify makes of claims, from Lasker and from elsewhere.
#include <gmock/gmock.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

TEST(Verify, ChecksEveryComponentWhateverItsNumber) {
  const Shell shell;
  const auto verify = [&](const std::string& input, const std::string& claim) {
    return shell.Run("echo 'ring r = 0,(x,y),dp; " + claim + "' | lasker verify --vars x,y -e " +
                     input + " -");
  };
  const Shell::Outcome extra =
      verify("x", "ideal Q1 = x; ideal P1 = x; ideal Q3 = y2-1; ideal P3 = 1;");
  EXPECT_EQ(extra.status, 1);
  EXPECT_THAT(extra.out, HasSubstr("component 3: its prime is not"));
  EXPECT_EQ(verify("'x*y'", "ideal Q0 = x; ideal P0 = x; ideal Q7 = y; ideal P7 = y;").status, 0);
  EXPECT_THAT(verify("x", "ideal Q1 = x; ideal P1 = x; ideal P4 = y;").err,
              HasSubstr("component 4"));
}

TEST(Verify, ChecksTheInvariantsInJson) {
  const Shell shell;
  ASSERT_EQ(shell.Output("lasker decompose -e 'x^2, x*y' --json -o result"), "");
  for (const auto& [change, fault] :
       {std::pair(R"(s/"dimension": 0/"dimension": -1/)",
                  "component 2: its dimension is 0, not -1"),
        {R"(s/"degree": 1/"degree": 36893488147419103233/)",
         "its degree is 1, not 36893488147419103233"},
        {R"(s/"level": 2/"level": 1/)", "component 2: its level is 2, not 1"}}) {
    const Shell::Outcome outcome =
        shell.Run(std::string("sed '") + change + "' result | lasker verify -e 'x^2, x*y' -");
    EXPECT_EQ(outcome.status, 1) << change;
    EXPECT_THAT(outcome.out, HasSubstr(fault));
  }
}

TEST(Verify, TakesItsOwnScriptsWhateverTheNames) {
  const Shell shell;
  for (const std::string input :
       {"'P1*Q1, P1^2'", "'a(1)^2, a(1)*a(2)'", "'degree^2*v1, v1^3*v2'", "'k_on^2, k_on*L'"}) {
    for (const std::string format : {"singular", "m2"}) {
      EXPECT_THAT(shell.Output("lasker decompose -e " + input + " --output " + format +
                               " | lasker verify -e " + input + " -"),
                  HasSubstr("Valid: yes"))
          << input << format;
    }
  }
}

TEST(Verify, TakesSingularsPrintedList) {
  const Shell shell;
  const std::string list =
      R"(printf '[1]:\n [1]:\n  _[1]=x\n [2]:\n  _[1]=x\n[2]:\n [1]:\n  _[1]=y\n  _[2]=x2\n [2]:\n  _[1]=x\n  _[2]=y\n')";
  EXPECT_EQ(shell.Run(list + " | lasker verify -e 'x^2, x*y' -").status, 0);
  EXPECT_EQ(shell.Run(list + " | lasker verify -e 'x^3, x*y' -").status, 1);
}

// What verify says of the result of `command`, after sed has run `change` on it.
std::string Verdict(const std::string& command, const std::string& input,
                    const std::string& change = "") {
  return Shell()
      .Run("lasker " + command + " " + input + " | sed '" + change + "' | lasker verify " + input +
           " - 2>&1")
      .out;
}

TEST(Verify, TakesEveryKindOfResultInEveryFormatThatIsRead) {
  const std::string input = "-e 'x^2*y*(z-1), x*y^2*(z-1), (z-1)*(z^2+1)*x*y'";
  for (const std::string format : {"json", "singular", "m2", "sage", "oscar"}) {
    for (const std::string command : {"decompose", "assprimes", "minprimes"}) {
      for (const std::string flags :
           {"", " --orbits", " --nonzero z-1,x+y+z", " --min-dimension 2"}) {
        EXPECT_THAT(Verdict(command + flags + " --output " + format, input),
                    HasSubstr("Valid: yes"))
            << command << flags << format;
      }
    }
    EXPECT_THAT(Verdict("radical --output " + format, input),
                HasSubstr("Result of: radical\nValid: yes"))
        << format;
  }
}

TEST(Verify, FindsFaultsInListsOfPrimes) {
  const std::string input = "-e 'x^2*z, x*y*z'";
  EXPECT_THAT(Verdict("minprimes --json", input, R"(/\["x"\]/d)"),
              HasSubstr("a minimal prime is missing"));
  EXPECT_THAT(Verdict("minprimes --json", input, R"(s/\["x"\]/["y"]/)"),
              HasSubstr("component 1: its variety does not lie"));
  EXPECT_THAT(Verdict("minprimes --json", input, "s/minprimes/assprimes/"),
              HasSubstr("an associated prime is missing"));
  EXPECT_THAT(Verdict("assprimes --json", input, "s/assprimes/minprimes/"),
              HasSubstr("component 3: its prime contains another"));
  EXPECT_THAT(Verdict("assprimes --json", input, R"(s/"y", "x"/"z", "x"/)"),
              HasSubstr("component 3: its prime is not associated"));
  EXPECT_THAT(Verdict("assprimes --output singular", input), HasSubstr("Result of: assprimes"));
  EXPECT_THAT(Verdict("gb --json", input), HasSubstr("not of gb"));
}

TEST(Verify, FindsFaultsInRadicals) {
  const std::string input = "-e 'x^2*z, x*y*z'";
  EXPECT_THAT(Verdict("gb --output singular", input), HasSubstr("it is not radical"));
  EXPECT_THAT(Verdict("radical --json", input, R"(s/x\*z/x/)"), HasSubstr("lacks a component"));
  EXPECT_THAT(Verdict("radical --json", input, R"(s/x\*z/x*y*z/)"), HasSubstr("does not lie"));
}

TEST(Verify, HeedsFiltersAndOrbits) {
  const std::string input = "-e 'x*y, y*z, x*z'";
  EXPECT_THAT(Verdict("minprimes --json --nonzero x", input, "/nonzero/d"),
              HasSubstr("is missing"));
  EXPECT_THAT(Verdict("minprimes --json --nonzero x", input, R"(/nonzero/s/x/y/)"),
              HasSubstr("contains y, which is to be non-zero"));
  EXPECT_THAT(Verdict("decompose --json --orbits", input, R"(s/size": 3/size": 2/)"),
              HasSubstr("its orbit size is 3, not 2"));
  EXPECT_THAT(Verdict("decompose --json --orbits", input, "s/y,x,z/y,x,x/"),
              HasSubstr("is no permutation"));
  EXPECT_THAT(Verdict("minprimes --json --orbits", "-e 'x*y, z'", "s/y,x,z/z,y,x/"),
              HasSubstr("does not preserve the input"));
}

TEST(Verify, ChecksConjugates) {
  const std::string command = "minprimes --json --absolute";
  const std::string input = "-e 'x^2+y^2'";
  EXPECT_THAT(Verdict(command, input), HasSubstr("Valid: yes"));
  EXPECT_THAT(Verdict(command, input, "s/a^2+1/a^2+2/"), HasSubstr("is no component of it"));
  EXPECT_THAT(Verdict(command, input, "s/a^2+1/a^2-1/"), HasSubstr("is reducible"));
  EXPECT_THAT(Verdict(command, input, R"(s/"conjugates": 2/"conjugates": 1/)"),
              HasSubstr("number of its conjugates"));
  EXPECT_THAT(
      Verdict(
          command, input,
          R"(s/"conjugates.*/"conjugates": 1, "root": "a", "minpoly": "a", "prime": ["x^2+y^2"]}}]}/)"),
      HasSubstr("is not absolutely prime"));
}

TEST(Verify, ComparesWithANewSearchInPlaceOfASlowProof) {
  const Shell shell;
  const auto verify = [&](const std::string& command, const std::string& change) {
    return shell
        .Run("lasker " + command + " --json -e 'x^2*z, x*y*z' | sed '" + change +
             "' | lasker verify --without saturation-proof -e 'x^2*z, x*y*z' - 2>&1")
        .out;
  };
  for (const char* command : {"minprimes", "assprimes", "radical"})
    EXPECT_THAT(verify(command, ""),
                testing::AllOf(HasSubstr("a new search"), HasSubstr("Valid: yes")));
  EXPECT_THAT(verify("minprimes", "s/minprimes/assprimes/"), HasSubstr("a prime is missing"));
  EXPECT_THAT(verify("assprimes", "s/assprimes/minprimes/"),
              HasSubstr("larger than a minimal one"));
}

TEST(Dimension, GivesTheSeriesForTheDeclaredDegreesToo) {
  const Shell shell;
  for (const std::string order : {"", ",MonomialOrder=>Lex"}) {
    const std::string text = shell.Output("lasker dim -e 'R=QQ[x,y,z,Degrees=>{3,4,5}" + order +
                                          "]; I=ideal(y^2-x*z,x^3-y*z,z^2-x^2*y)'");
    EXPECT_THAT(text, HasSubstr("Hilbert series: (2*t^4-2*t^3-t^2+1)/(1-t)^3\n"));
    EXPECT_THAT(text, HasSubstr("Weights: 3,4,5\nHilbert series for weights: "
                                "(t^14+t^13-t^10-t^9-t^8+1)/((1-t^3)*(1-t^4)*(1-t^5))\n"));
  }
}

TEST(Specialization, HeedsTheRelationsAsTheyWereGiven) {
  const Shell shell;
  for (const std::string input :
       {"'y*z' --vars x,y,z,t --parameters t --modulo 'x+t*y,x+y'",
        "'y*z' --vars x,y,z,t --parameters t --modulo 'x+y/(t-1)+z,z+x'",
        "'ring r = (0,t),(x,y,z),dp; qring s = std(ideal(x+t*y,x+y)); ideal I = y*z;' --order lp",
        "'R = frac(QQ[t])[x,y]/(x+t*y,x+y); S = R[z]; I = ideal(y*z)'"})
    EXPECT_THAT(shell.Output("lasker gb --specialization -e " + input),
                HasSubstr("Specialization: (t-1)\n"))
        << input;
}

TEST(Filters, AreNamedInEveryFormat) {
  const Shell shell;
  const std::string command =
      "lasker minprimes -e 'x*y, x*z' --nonzero y+1 --min-dimension 2 --seed 5 --output ";
  EXPECT_THAT(shell.Output(command + "json"),
              testing::AllOf(HasSubstr(R"("nonzero": ["y+1"])"), HasSubstr(R"("min_dimension": 2)"),
                             HasSubstr(R"("seed": 5)"), HasSubstr(R"("version": "0.)")));
  for (const std::string format : {"text", "singular", "m2", "sage", "oscar", "latex", "dot"}) {
    EXPECT_THAT(
        shell.Output(command + format),
        testing::AllOf(HasSubstr("contain none of y+1"), HasSubstr("of dimension at least 2")));
  }
}

TEST(Notices, GoToStandardError) {
  const Shell shell;
  EXPECT_THAT(shell.Run("lasker gb -e x --parameters t").err,
              HasSubstr("lasker: warning: the parameter 't'"));
  EXPECT_THAT(shell.Run("lasker gb -e 'ring r; ideal a = x; ideal b = y;'").err,
              HasSubstr("working on b"));
}

}  // namespace
}  // namespace lasker
