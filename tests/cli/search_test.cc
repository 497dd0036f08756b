// Restricted searches, multiplicities, and the families that the search is measured on.
#include <gmock/gmock.h>

#include "tests/shell/shell.h"

namespace lasker {
namespace {

using testing::HasSubstr;

// The primes in the JSON that a command prints, without white space and quotes.
std::string PrimesFrom(const Shell& shell, const std::string& command) {
  return shell.Output(command + R"( --json | tr -d ' \n"' | grep -o 'prime:[^]]*]' | tr -d '\n')");
}

TEST(Symmetry, OrbitsPrintOneComponentOfEach) {
  const Shell shell;
  const std::string run = "lasker decompose --vars x,y,z -e 'x*y, y*z, x*z' ";
  EXPECT_EQ(PrimesFrom(shell, run + "--orbits"), "prime:[y,x]");
  EXPECT_THAT(shell.Output(run + "--orbits --json"), HasSubstr(R"("orbit_size": 3)"));
  EXPECT_EQ(shell.Output(run + "--no-symmetry"), shell.Output(run));
  EXPECT_EQ(shell.Run(run + "--orbits --parameters t").status, 2);
}

TEST(Restrictions, NonzeroAndMinDimensionSelectPrimes) {
  const Shell shell;
  for (const std::string command : {"decompose", "assprimes", "minprimes"}) {
    const std::string run = "lasker " + command + " --vars x,y,z -e 'x^2*y, x*z' ";
    EXPECT_EQ(PrimesFrom(shell, run + "--nonzero x"), "prime:[z,y]") << command;
    EXPECT_EQ(PrimesFrom(shell, run + "--nonzero 'y, z'"), "prime:[x]") << command;
    EXPECT_EQ(PrimesFrom(shell, run + "--min-dimension 2"), "prime:[x]") << command;
    EXPECT_EQ(PrimesFrom(shell, run + "--min-dimension 2 --nonzero x"), "") << command;
  }
}

TEST(Restrictions, NonzeroTakesAName) {
  const Shell shell;
  EXPECT_EQ(PrimesFrom(shell,
                       "lasker minprimes -e 'ring r = 0,(x,y),dp; ideal I = x*y; ideal N = x;' "
                       "--ideal I --nonzero N"),
            "prime:[y]");
}

TEST(Restrictions, BadValuesAreRefused) {
  const Shell shell;
  for (const auto& [flag, cause] : {std::pair("--nonzero '[x,0], [0,y]'", "--nonzero"),
                                    {"--min-dimension -1", "--min-dimension"},
                                    {"--min-dimension many", "--min-dimension"}}) {
    const Shell::Outcome outcome = shell.Run(std::string("lasker minprimes -e 'x*y' ") + flag);
    EXPECT_EQ(outcome.status, 2) << flag;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(Multiplicity, AWrongOneFailsVerification) {
  const Shell shell;
  ASSERT_EQ(shell.Output("lasker decompose -e 'x^3, x*y' --json -o result"), "");
  EXPECT_EQ(shell.Run("lasker verify -e 'x^3, x*y' result").status, 0);
  const Shell::Outcome outcome = shell.Run(
      R"(sed 's/"multiplicity": 2/"multiplicity": 3/' result | lasker verify -e 'x^3, x*y' -)");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("component 2: its multiplicity is 2, not 3"));
}

TEST(Generate, ResearchFamiliesCanBeReadBack) {
  const Shell shell;
  for (const auto& [member, primes] : {std::pair("jets 2 2 2 3", "1"),
                                       {"lie 3", "2"},
                                       {"associative 2", "3"},
                                       {"circuits 2 2x2", "3"},
                                       {"markov 2 2", "9"},
                                       {"focus 1 1 2 3", "4"},
                                       {"minors 2 3 2", "1"},
                                       {"minors 2 3 2 2", "1"}}) {
    EXPECT_EQ(shell.Output(std::string("lasker generate ") + member +
                           R"( | lasker minprimes - --json | grep -o '"prime":' | wc -l)"),
              std::string(primes) + "\n")
        << member;
  }
}

TEST(Generate, RefusesBadSizesOfResearchFamilies) {
  const Shell shell;
  for (const std::string member : {"lie 1", "jets 2 3 4", "focus 2 4 2 1", "markov 40 40"})
    EXPECT_EQ(shell.Run("lasker generate " + member).status, 2) << member;
}

}  // namespace
}  // namespace lasker
