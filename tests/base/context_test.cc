#include "base/context.h"

#include <gtest/gtest.h>

#include "base/bytes.h"

namespace lasker {
namespace {

int SpendAndReturn(uint64_t work, Context& context) {
  for (uint64_t i = 0; i < work; ++i) context.Spend(1);
  return 7;
}

TEST(Context, BudgetStopsOnlyTheAttemptThatExceedsIt) {
  Context context;
  EXPECT_EQ(context.WithBudget(100, [&] { return SpendAndReturn(99, context); }), 7);
  EXPECT_FALSE(context.WithBudget(100, [&] { return SpendAndReturn(500, context); }));
  EXPECT_EQ(context.spent(), 199);
}

TEST(Context, OuterBudgetCutsThroughAnInnerOne) {
  Context context;
  EXPECT_FALSE(context.WithBudget(
      10, [&] { return context.WithBudget(1000, [&] { return SpendAndReturn(50, context); }); }));
}

TEST(Context, WorkDoesNotDependOnThreads) {
  for (const int threads : {1, 3}) {
    Context context({.threads = threads});
    const auto loop = [&] {
      return context.ParallelMap(
          20, [](size_t i, Context& inner) { return SpendAndReturn(i, inner) + i; });
    };
    EXPECT_EQ(loop()[19], 26);
    EXPECT_EQ(context.spent(), 190);
    EXPECT_FALSE(context.WithBudget(100, loop));
    EXPECT_EQ(context.spent(), 290);
  }
}

TEST(Context, CancellationAndLimitsThrow) {
  Context cancelled;
  cancelled.Cancel();
  EXPECT_THROW(cancelled.Spend(1), Interrupted);
  Context cramped({.memory_limit = 1});
  EXPECT_THROW(cramped.Spend(1), LimitError);
  Context hurried({.time_limit = 1e-9});
  EXPECT_THROW(SpendAndReturn(1000000, hurried), LimitError);
}

TEST(Context, CancellationEndsALoopThatCountsNoWork) {
  Context context;
  size_t turns = 0;
  const auto cancel = [&](size_t, Context& inner) {
    ++turns;
    inner.Cancel();
  };
  EXPECT_THROW(context.ParallelFor(100, cancel), Interrupted);
  EXPECT_EQ(turns, 1);
}

TEST(Context, TasksReportSkippedProofsAndCounts) {
  Context context({.threads = 2, .keep_statistics = true});
  context.ParallelFor(4, [](size_t i, Context& inner) {
    inner.Count("tasks");
    if (i == 2) inner.MarkUncertified();
  });
  EXPECT_FALSE(context.certified());
  EXPECT_EQ(context.statistics().count("tasks"), 4);
}

TEST(Bytes, RoundTripAndTruncation) {
  ByteWriter writer;
  writer.Number(UINT64_MAX);
  writer.Text("abc");
  const std::string bytes = writer.Take();
  ByteReader reader(bytes);
  EXPECT_EQ(reader.Number(), UINT64_MAX);
  EXPECT_EQ(reader.Text(), "abc");
  EXPECT_THROW(reader.Number(), InputError);
}

}  // namespace
}  // namespace lasker
