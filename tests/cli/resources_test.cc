// Control groups, on a made-up tree.
#include "cli/resources.h"

#include <gtest/gtest.h>

#include "tests/shell/shell.h"

namespace lasker::cli {
namespace {

// `limits` has lines of a file under /sys/fs/cgroup and its content.
std::optional<uint64_t> LimitWith(const std::string& groups, const std::string& limits) {
  const Shell shell;
  shell.Run(
      "mkdir -p proc/self sys/fs/cgroup; echo '" + groups +
      "' > proc/self/cgroup;"
      "cd sys/fs/cgroup; echo '" +
      limits +
      "' | while read -r file value; do mkdir -p $(dirname $file); echo $value > $file; done");
  return ControlGroupMemory(shell.folder());
}

TEST(ControlGroups, VersionTwoTakesTheLeastOnTheWayUp) {
  EXPECT_EQ(LimitWith("0::/job/step/task",
                      "job/step/task/memory.max max\njob/step/memory.max 900\n"
                      "job/memory.max 700\nother/memory.max 5"),
            700U);
  EXPECT_EQ(LimitWith("0::/a:b c", "memory.max 800"), 800U);
  EXPECT_EQ(LimitWith("0::/", "memory.max 800"), 800U);
  EXPECT_EQ(LimitWith("0::/job", "job/memory.max max"), std::nullopt);
}

TEST(ControlGroups, VersionOneFollowsTheMemoryController) {
  EXPECT_EQ(LimitWith("5:cpu,cpuacct:/other\n4:memory:/slurm/job\n0::/",
                      "memory/slurm/job/memory.limit_in_bytes 5000000000\n"
                      "memory/other/memory.limit_in_bytes 5\n"
                      "memory/memory.limit_in_bytes 9223372036854771712"),
            5000000000U);
  EXPECT_EQ(LimitWith("4:cpu,memory:/docker/unseen", "memory/memory.limit_in_bytes 600"), 600U);
}

TEST(ControlGroups, MayBeAbsent) { EXPECT_EQ(ControlGroupMemory(Shell().folder()), std::nullopt); }

}  // namespace
}  // namespace lasker::cli
