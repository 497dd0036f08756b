// No cut-off changes an answer. Small ones also send small input down the paths for large input.
#include <gtest/gtest.h>

#include <cmath>

#include "io/strings.h"
#include "tests/command/cut_offs.h"
#include "tests/command/run.h"
#include "tests/command/workloads.h"

namespace lasker {
namespace {

TEST(CutOffs, NameTheirWorkloads) {
  const auto workloads = Workloads(0);
  for (const CutOff& cut_off : CutOffs())
    EXPECT_TRUE(workloads.contains(cut_off.workload)) << cut_off.name;
}

TEST(CutOffs, ChangeNoAnswer) {
  for (const auto& [name, commands] : Workloads(0)) {
    for (const Words& command : commands) {
      const std::vector<std::string> usual = UniqueParts(RunCommand(command));
      for (uint64_t seed = 0; seed < 6; ++seed) {
        Random random(seed);
        for (const CutOff& cut_off : CutOffs())
          cut_off.scale(std::exp2(static_cast<double>(random.Below(5)) - 2));
        EXPECT_EQ(UniqueParts(RunCommand(command)), usual) << seed << ": " << Join(command, " ");
      }
      for (const CutOff& cut_off : CutOffs()) cut_off.scale(1);
    }
  }
}

}  // namespace
}  // namespace lasker
