// The commands over other rings. docs/rings.md has more examples, which are run too.
#include <gmock/gmock.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

constexpr const char* kRings[] = {
    "--minpoly a^2+1", "--char 'GF(9,a)'", "--parameters a",
    "--parameters t --minpoly 'b^2-2, a^2-b*t' --modulo 'y^4-a*x*y^2'"};
constexpr const char* kIdeal = " -e '(x^2-a^2)*(x+1/a), (x-a)*y^2' ";

TEST(OtherRings, EveryCommandTakesThem) {
  const Shell shell;
  const std::string input = " -e 't*(x^2+1)*x, t*(x^2+1)*y' --parameters t --minpoly a^2+1 --json";
  for (const auto& [command, expected] : std::initializer_list<std::pair<const char*, const char*>>{
           {"assprimes", R"j({"prime": ["x+(-a)"], "dimension": 1, "degree": 1, "level": 1})j"},
           {"minprimes --algorithm laplagne", R"j("prime": ["x+(a)"])j"},
           {"radical", R"("x^3+x")"},
           {"hull", R"(["x^2+1"])"},
           {"equidim", R"({"basis": ["y", "x"], "dimension": 0})"},
           {"is-prime", R"("prime": false)"},
           {"is-primary", R"("primary": false)"},
           {"is-associated --by t*x-a*t", R"("associated": true)"},
           {"component --by x+a", R"j("primary": ["x+(a)"])j"},
           {"intermediate", R"("independent": ["y"])"},
           {"cellular", R"("regular": ["x", "y"])"},
           {"quotient --by x*y-a*y", R"j(["x+(a)"])j"},
           {"saturate --by y", R"(["x^2+1"])"},
           {"double-quotient --by x-a", R"j(["x+(-a)"])j"},
           {"intersect --by x/t", R"("x^3+x")"},
           {"eliminate --by y", R"(["x^3+x"])"},
           {"reduce --by x^3/t", R"j(["(-1/t)*x"])j"},
           {"dim", R"("degree": 2)"},
           {"gb --order ds", R"("x+x^3")"}}) {
    EXPECT_THAT(shell.Output(std::string("lasker ") + command + input), HasSubstr(expected))
        << command;
  }
}

TEST(OtherRings, ResultsAreVerifiedAndRepeatable) {
  const Shell shell;
  for (const std::string ring : kRings) {
    const std::string input = kIdeal + ring;
    for (const char* format : {"json", "singular", "m2"}) {
      EXPECT_THAT(shell.Output("lasker decompose" + input + " --output " + format +
                               " -o result; lasker verify result" + input),
                  HasSubstr("Valid: yes"));
    }
    EXPECT_EQ(shell.Output("lasker decompose --threads 1" + input),
              shell.Output("lasker decompose --threads 3" + input));
  }
}

TEST(OtherRings, VerifyJudgesOverTheInputsRing) {
  const Shell shell;
  EXPECT_EQ(shell
                .Run("lasker decompose -e x^2+1 --json -o r; lasker verify -e x^2+1 r "
                     "--minpoly a^2+1")
                .status,
            1);
  EXPECT_THAT(shell
                  .Run("lasker decompose -e x^2+1 --minpoly a^2+1 --json -o r; "
                       "lasker verify -e x^2+1 r --minpoly a^2+2")
                  .err,
              HasSubstr("the result's ring has a^2+1 = 0"));
}

TEST(OtherRings, ACheckpointBelongsToItsRing) {
  const Shell shell;
  const std::string run = "lasker decompose -e 'x^2+1, y^2' --checkpoint saved --minpoly ";
  EXPECT_EQ(shell.Output(run + "a^2+1"), shell.Output(run + "a^2+1"));
  const Shell::Outcome other = shell.Run(run + "a^2+2");
  EXPECT_THAT(other.err, testing::Not(HasSubstr("resuming")));
  EXPECT_THAT(other.out, testing::Not(HasSubstr("2 components")));
}

TEST(OtherRings, RefusalsSayWhy) {
  const Shell shell;
  for (const auto& [arguments, cause] : std::initializer_list<std::pair<const char*, const char*>>{
           {"factor -e x --modulo x*y", "not unique in a quotient ring"},
           {"minprimes -e x-t --parameters t --absolute", "t is a parameter"},
           {"eliminate -e x-t --parameters t --by t", "t belongs to the field"},
           {"gb -e x --specialization", "needs parameters"},
           {"radical -e x --absolute", "does not take --absolute"},
           {"generate cyclic 3 --char 'GF(4)'", "4 is not prime"}}) {
    const Shell::Outcome outcome = shell.Run(std::string("lasker ") + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(OtherRings, SingularTakesResults) {
  const Shell shell;
  if (!shell.Has("Singular")) GTEST_SKIP();
  for (const std::string ring : kRings) {
    EXPECT_EQ(shell.Output("{ lasker decompose --output singular" + (kIdeal + ring) + R"(
      echo 'ideal I = (x^2-a^2)*(a*x+1), (x-a)*y^2; ideal K = 1;
            for (int k = 1; k <= size(L); k++) { K = intersect(K, L[k][1]); }
            size(reduce(K, std(I))) + size(reduce(I, std(K))); quit;'; } | Singular -q)"),
              "0\n")
        << ring;
  }
}

}  // namespace
}  // namespace lasker
