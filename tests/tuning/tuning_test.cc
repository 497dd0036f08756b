// No cut-off changes an answer. Small ones also send small input down the paths for large input.
#include <cmath>

#include "io/strings.h"
#include "tests/command/cut_offs.h"
#include "tests/command/forcing.h"
#include "tests/command/workloads.h"

namespace lasker {
namespace {

class Tuning : public testing::Test {
 protected:
  void TearDown() override { Reset(); }
  static void Reset() {
    for (const CutOff& cut_off : CutOffs()) cut_off.scale(1);
  }

  // Each cut-off gets from a sixteenth of its value to four times it.
  static void ExpectTheUsualAnswer(const Words& command, Random& random, int trials) {
    Reset();
    const std::vector<std::string> usual = UniqueParts(RunCommand(command));
    for (int trial = 0; trial < trials; ++trial) {
      for (const CutOff& cut_off : CutOffs())
        cut_off.scale(std::exp2(static_cast<double>(random.Between(-4, 2))));
      EXPECT_EQ(UniqueParts(RunCommand(command)), usual) << Join(command, " ");
    }
  }
};

TEST_F(Tuning, EachCutOffNamesAWorkload) {
  const auto workloads = Workloads(0);
  for (const CutOff& cut_off : CutOffs())
    EXPECT_TRUE(workloads.contains(cut_off.workload)) << cut_off.name;
}

TEST_F(Tuning, ChangesNoAnswerOfAWorkload) {
  Random random(1);
  for (const auto& [name, commands] : Workloads(0)) {
    for (const Words& command : commands) ExpectTheUsualAnswer(command, random, 6);
  }
}

TEST_F(Tuning, ChangesNoAnswerWhereFeaturesMeet) {
  for (uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const DrawnCase drawn = DrawCase(random);
    try {
      ExpectTheUsualAnswer(Words{drawn.command} + drawn.input + drawn.filters, random, 2);
    } catch (const InputError& error) {
      // A drawn relation may be a constant.
      EXPECT_THAT(error.what(), testing::HasSubstr("the zero ring"));
    }
  }
}

TEST_F(Tuning, ShortTurnsReachTheRoutesOfSlowCells) {
  for (const CutOff& cut_off : CutOffs()) {
    if (IsOneOf(cut_off.name, "kPatience kTurn kLongTurn kQuickBasis")) cut_off.scale(0.001);
  }
  ExpectToWin({"guessed-members",
               {"minprimes", "-e", "2*x*y*z-2*w*y*z-w*x^2, 2*x*y*z-w*y*z-w*x*z, w*y*z+x^2*z-y*z^2"},
               "cell-basis,eager-elimination"});
  ExpectToWin({"toric-cover",
               {"minprimes", "-e", "x*z-u^2-x*y, u^2*z-2*w*x*z-w*x^2"},
               "cell-basis,eager-elimination,eliminate-variable,split-on-coefficient"});
}

}  // namespace
}  // namespace lasker
