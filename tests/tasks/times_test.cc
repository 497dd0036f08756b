#include <gtest/gtest.h>

#include "io/times/simulation.h"
#include "io/times/timer.h"
#include "tests/tasks/tree.h"

namespace lasker {
namespace {

using enum Cores;

// What the simulation adds for messages is less than this.
constexpr double kSlack = 0.01;

TEST(Simulation, ReadsRecordsOfBatches) {
  const TimedTask run = ReadTaskTimes("total 12\nbatch a 1 1 4\nbatch b 2 2\n");
  for (const Cores kind : {kThreads, kRanks}) {
    EXPECT_EQ(Span(run, kind), 2 + 4 + 2);
    EXPECT_EQ(SimulatedSeconds(run, kind, 1), 12);
    EXPECT_NEAR(SimulatedSeconds(run, kind, 2), 2 + 5 + 2, kSlack);
    EXPECT_NEAR(SimulatedSeconds(run, kind, 256), 2 + 4 + 2, kSlack);
  }
}

TEST(Simulation, TasksWaitForTheirParentsAndOnlyThreadsShareLoops) {
  const TimedTask run = ReadTaskTimes(
      "total 16\nshared search 1\n"
      "task 1 -1 0 0 0 0 0 0 0\n"
      "task 3 0 0 0 0 0 0 0 0\n"
      "task 0 0 0 0 0 0 0 0 0\n"
      "local loop 1\ntask 4 -1 0 0\ntask 4 -1 0 0\nend\n"
      "task 1 1 0 0 0 0 0 0 0\n"
      "end\n");
  EXPECT_EQ(ToString(ReadTaskTimes(ToString(run))), ToString(run));
  EXPECT_EQ(Span(run, kThreads), 2 + 1 + 5);
  EXPECT_EQ(Span(run, kRanks), 2 + 1 + 9);
  for (const Cores kind : {kThreads, kRanks}) {
    EXPECT_EQ(SimulatedSeconds(run, kind, 1), 16);
    EXPECT_NEAR(SimulatedSeconds(run, kind, 8), Span(run, kind), kSlack);
  }
}

TEST(Simulation, OnlyRanksPayForMessages) {
  const std::string task = "task 4 -1 0 0 1000000000 1000000000 0 1 0\n";
  const TimedTask run = ReadTaskTimes("total 8\nshared search 0\n" + task + task + "end\n");
  EXPECT_NEAR(SimulatedSeconds(run, kThreads, 2), 4, kSlack);
  EXPECT_NEAR(SimulatedSeconds(run, kRanks, 2), 4 + 2 + 1, kSlack);
}

TEST(Simulation, RefusesWhatIsNoRecord) {
  for (const char* rest : {"batch a soon\n", "task 1 -1 0 0\n", "end\n", "local a 0\n",
                           "local a 0\ntask 1 0 0 0\nend\n", "local a 0\nlocal b 0\nend\nend\n",
                           "shared a 0\ntask 1 -1 0 0\nend\n", "local a -1\nend\n"}) {
    EXPECT_THROW(ReadTaskTimes(std::string("total 1\n") + rest), InputError) << rest;
  }
  EXPECT_THROW(ReadTaskTimes(""), InputError);
}

TEST(Timer, RecordsWhoSpawnedWhatAndItsBytes) {
  TaskTimer timer;
  Context context({.backend = &timer});
  EXPECT_FALSE(context.WithBudget(9, [&] { return ResultsFromOne(Tree(5), context); }));
  EXPECT_EQ(ResultsFromOne(Tree(5), context).size(), 5);
  const TimedGroup graph = ReadTaskTimes(ToString(timer.times())).groups.back();
  EXPECT_TRUE(graph.is_shared);
  std::vector<int64_t> parents;
  for (const TimedTask& task : graph.tasks) parents.push_back(task.parent);
  EXPECT_EQ(parents, (std::vector<int64_t>{-1, 0, 0, 1, 1}));
  EXPECT_EQ(graph.tasks[0].input_bytes, 1);
  EXPECT_EQ(graph.tasks[0].report_bytes, 3);
}

}  // namespace
}  // namespace lasker
