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

TEST(Notices, GoToStandardError) {
  const Shell shell;
  EXPECT_THAT(shell.Run("lasker gb -e x --parameters t").err,
              HasSubstr("lasker: warning: the parameter 't'"));
  EXPECT_THAT(shell.Run("lasker gb -e 'ring r; ideal a = x; ideal b = y;'").err,
              HasSubstr("working on b"));
}

}  // namespace
}  // namespace lasker
