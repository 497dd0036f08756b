#include <gtest/gtest.h>

#include "base/graph/ready.h"
#include "tests/tasks/store.h"
#include "tests/tasks/tree.h"

namespace lasker {
namespace {

using Numbers = std::vector<uint64_t>;

constexpr uint64_t kLast = 200;
constexpr uint64_t kWork = kLast * (kLast + 1) / 2;

Numbers OnOneThread() {
  Context context;
  return ResultsFromOne(Tree(kLast), context);
}

TEST(Graph, ResultsComeBeforeThoseOfTheirDescendants) {
  Context context;
  EXPECT_EQ(ResultsFromOne(Tree(7), context), (Numbers{1, 2, 4, 5, 3, 6, 7}));
}

TEST(Graph, ThreadsChangeNeitherResultsNorWork) {
  for (const int threads : {1, 2, 5}) {
    Context context({.threads = threads});
    EXPECT_EQ(ResultsFromOne(Tree(kLast), context), OnOneThread());
    EXPECT_EQ(context.spent(), kWork);
  }
}

TEST(Graph, ABudgetCountsAllTasks) {
  for (const int threads : {1, 2}) {
    Context context({.threads = threads});
    const auto run = [&] { return ResultsFromOne(Tree(kLast), context); };
    EXPECT_FALSE(context.WithBudget(kWork / 2, run));
    EXPECT_FALSE(context.WithBudget(kWork, run));
    EXPECT_EQ(context.WithBudget(kWork + 1, run), OnOneThread());
    EXPECT_EQ(context.spent(), kWork / 2 + 2 * kWork);
  }
}

TEST(Graph, Nests) {
  TaskGraph outer = Tree(40);
  outer.run = [plain = outer.run](const std::any& input, Context& context) {
    EXPECT_EQ(ResultsFromOne(Tree(20), context).size(), 20);
    return plain(input, context);
  };
  Context context({.threads = 3});
  EXPECT_EQ(ResultsFromOne(outer, context).size(), 40);
  EXPECT_EQ(context.spent(), 40 * 41 / 2 + 40 * (20 * 21 / 2));
}

TEST(Graph, PassesOnErrorsAndSkippedProofs) {
  for (const int threads : {1, 2}) {
    Context context({.threads = threads});
    TaskGraph graph = Tree(kLast);
    graph.run = [plain = graph.run](const std::any& input, Context& inner) {
      if (std::any_cast<uint64_t>(input) == 77) inner.MarkUncertified();
      return plain(input, inner);
    };
    ResultsFromOne(graph, context);
    EXPECT_FALSE(context.certified());
    graph.run = [plain = graph.run](const std::any& input, Context& inner) {
      if (std::any_cast<uint64_t>(input) == 77) throw InputError("unlucky");
      return plain(input, inner);
    };
    EXPECT_THROW(ResultsFromOne(graph, context), InputError);
  }
}

TEST(Graph, OptionalTasksRunOnlyInALongGraphAndLateOnesLast) {
  using enum Task::Urgency;
  Numbers started;
  TaskGraph graph = Tree(0);
  graph.run = [&](const std::any& input, Context&) -> TaskGraph::Yield {
    started.push_back(std::any_cast<uint64_t>(input));
    return {{10 * started.back()}};
  };
  std::vector<Task> roots = {{{uint64_t{1}}, kOptional}, {{uint64_t{2}}, kNormal}};
  Context context;
  EXPECT_EQ(std::any_cast<uint64_t>(RunGraph(graph, roots, context)[0]), 1);
  EXPECT_EQ(std::exchange(started, {}), Numbers{2});
  roots.push_back({{uint64_t{3}}, kLate});
  EXPECT_EQ(std::any_cast<uint64_t>(RunGraph(graph, roots, context)[0]), 10);
  EXPECT_EQ(started, (Numbers{2, 1, 3}));
}

TEST(Graph, HeavyTasksGoFirstUnlessManyWait) {
  ReadyTasks ready(2);
  ready.Add(0, 9, false);
  ready.Add(1, 1, false);
  EXPECT_EQ(ready.Take(), 0);
  for (size_t number = 2; number <= 100; ++number) ready.Add(number, 100 - number, false);
  EXPECT_EQ(ready.Take(), 100);
}

TEST(Graph, ABackendWithoutAStoreGetsBatches) {
  struct Backend : TaskBackend {
    std::vector<std::string> Run(const TaskBatch& batch, Context& context) override {
      sizes.push_back(batch.count);
      return context.ParallelMap(batch.count, batch.run);
    }
    Numbers sizes;
  } backend;
  Context context({.threads = 2, .backend = &backend});
  EXPECT_EQ(ResultsFromOne(Tree(kLast), context), OnOneThread());
  EXPECT_EQ(backend.sizes, (Numbers{1, 2, 4, 8, 16, 32, 64, 73}));
  EXPECT_EQ(context.spent(), kWork);
}

TEST(Graph, ResumesWithTheSameWorkAlsoUnderABudget) {
  for (const uint64_t budget : {Context::kUnlimited, 2 * kWork}) {
    MortalStore store(1);
    const auto [results, work] = store.Persist({.threads = 2}, 7, [&](Context& context) {
      auto all = context.WithBudget(budget, [&] { return ResultsFromOne(Tree(kLast), context); });
      return std::pair(all, context.spent());
    });
    EXPECT_EQ(results, OnOneThread());
    EXPECT_EQ(work, kWork);
    EXPECT_EQ(store.deaths(), kLast / 7);
  }
}

}  // namespace
}  // namespace lasker
