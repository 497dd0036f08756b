// Control groups, on a made-up tree.
#include "cli/resources.h"

#include <gtest/gtest.h>
#include <sched.h>

#include "tests/shell/shell.h"

namespace lasker::cli {
namespace {

// `limits` has lines of a file under /sys/fs/cgroup and its content.
std::optional<uint64_t> LimitWith(const std::string& groups, const std::string& limits,
                                  decltype(&ControlGroupMemory) limit = ControlGroupMemory) {
  const Shell shell;
  shell.Run(
      "mkdir -p proc/self sys/fs/cgroup; echo '" + groups +
      "' > proc/self/cgroup;"
      "cd sys/fs/cgroup; echo '" +
      limits +
      "' | while read -r file value; do mkdir -p $(dirname $file); echo $value > $file; done");
  return limit(shell.folder());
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

TEST(ControlGroups, AQuotaIsRoundedUpToCores) {
  const auto cores = [](const char* groups, const char* limits) {
    return LimitWith(groups, limits, ControlGroupCores);
  };
  EXPECT_EQ(cores("0::/job/step",
                  "job/step/cpu.max max 100000\njob/cpu.max 250000 100000\ncpu.max 800000 100000"),
            3U);
  EXPECT_EQ(cores("0::/", "cpu.max 1000 100000"), 1U);
  EXPECT_EQ(cores("0::/", "cpu.max max 100000"), std::nullopt);
  EXPECT_EQ(cores("3:cpuset:/other\n2:cpu,cpuacct:/job",
                  "cpu/job/cpu.cfs_quota_us 100000\ncpu/job/cpu.cfs_period_us 50000\n"
                  "cpu/other/cpu.cfs_quota_us 1\ncpu/other/cpu.cfs_period_us 1\n"
                  "cpu/cpu.cfs_quota_us -1\ncpu/cpu.cfs_period_us 100000"),
            2U);
}

TEST(Threads, ACapByTheAffinityMaskIsToldOf) {
  const Shell shell;
  const std::string pinned = "taskset -c " + std::to_string(sched_getcpu()) + " lasker gb -e x";
  EXPECT_EQ(shell.Run(pinned + " --threads 4").err,
            "lasker: note: using 1 thread, not 4, since the process's affinity mask allows only 1 "
            "core\n");
  EXPECT_EQ(shell.Run(pinned + " --threads 1;" + pinned).err, "");
}

TEST(ControlGroups, MayBeAbsent) { EXPECT_EQ(ControlGroupMemory(Shell().folder()), std::nullopt); }

}  // namespace
}  // namespace lasker::cli
