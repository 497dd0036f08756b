// A graph for tests. Task n gives n, spends n, and spawns 2n and 2n + 1 as far as they go.
#pragma once

#include "base/graph/graph.h"

namespace lasker {

inline TaskGraph Tree(uint64_t last) {
  TaskGraph graph = {.kind = "tree", .key = [last] { return last; }};
  graph.run = [last](const std::any& input, Context& context) {
    const auto n = std::any_cast<uint64_t>(input);
    context.ParallelFor(n, [](size_t, Context& inner) { inner.Spend(1); });
    TaskGraph::Yield yield = {{n}};
    for (uint64_t child = 2 * n; child <= std::min(2 * n + 1, last); ++child)
      yield.spawned.push_back({{child}, Task::Urgency::kNormal, child % 5});
    return yield;
  };
  graph.write = [](ByteWriter& writer, const std::any& n) {
    writer.Number(std::any_cast<uint64_t>(n));
  };
  graph.read = [](ByteReader& reader) { return reader.Number(); };
  return graph;
}

inline std::vector<uint64_t> ResultsFromOne(const TaskGraph& graph, Context& context) {
  std::vector<uint64_t> numbers;
  for (const std::any& result : RunGraph(graph, {{{uint64_t{1}}}}, context))
    numbers.push_back(std::any_cast<uint64_t>(result));
  return numbers;
}

}  // namespace lasker
