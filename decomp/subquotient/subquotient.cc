#include "decomp/subquotient/subquotient.h"

#include <algorithm>

#include "base/tasks.h"
#include "decomp/subquotient/node.h"

namespace lasker {
namespace {

// A task hands back its open nodes after this much work, so that rounds stay balanced and a
// checkpoint is never far behind. Less would cost more in checkpoints (bench/simulate).
constexpr uint64_t kWorkPerTask = 600000;

template <typename T>
void MoveInto(std::vector<T>& to, std::vector<T>& from) {
  to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

Progress RunTask(const Node& start, bool primaries, Context& context) {
  Progress progress = {.nodes = {start}};
  const uint64_t end = context.spent() + kWorkPerTask;
  while (!progress.nodes.empty() && context.spent() < end) {
    Node node = std::move(progress.nodes.back());
    progress.nodes.pop_back();
    context.Count("nodes");
    Progress step = Advance(std::move(node), primaries, context);
    MoveInto(progress.nodes, step.nodes);
    MoveInto(progress.components, step.components);
  }
  return progress;
}

// A node follows from the input, its chart and its marks. So a stored result is valid for any node
// with the same key, whichever release stored it.
uint64_t KeyOf(const std::vector<Node>& nodes, uint64_t key) {
  for (const Node& node : nodes) {
    ByteWriter chart;
    node.chart.Write(chart);
    key = HashBytes(chart.Take(), key);
    key = HashCombine(HashCombine(key, Hash(node.nonzero)), node.socle.basis().size());
    for (const Node::Mark mark : node.marks) key = HashCombine(key, static_cast<uint64_t>(mark));
    key = HashCombine(key, node.to_invert + 1);
  }
  return key;
}

}  // namespace

std::vector<PrimaryComponent> DecomposeBySubquotients(
    const Generators& generators, bool primaries,
    const std::function<void(const PrimaryComponent&)>& found, Context& context) {
  std::vector<Node> nodes = {RootNode(generators, context)};
  std::vector<PrimaryComponent> components;
  for (uint64_t round = 0; !nodes.empty(); ++round) {
    // The largest go first, so that the round does not end waiting for one of them.
    std::stable_sort(nodes.begin(), nodes.end(), [](const Node& a, const Node& b) {
      return a.socle.basis().size() > b.socle.basis().size();
    });
    std::vector<Progress> results = RunTasks(
        primaries ? "components" : "associated primes",
        [&] { return KeyOf(nodes, HashCombine(Hash(generators.elements), round)); }, nodes.size(),
        [&](size_t i, Context& inner) { return RunTask(nodes[i], primaries, inner); },
        [](ByteWriter& writer, const Progress& progress) { Write(writer, progress); },
        [&](ByteReader& reader) { return ReadProgress(reader, generators.ring); }, context);
    nodes.clear();
    for (Progress& progress : results) {
      if (found) std::for_each(progress.components.begin(), progress.components.end(), found);
      MoveInto(nodes, progress.nodes);
      MoveInto(components, progress.components);
    }
  }
  return components;
}

}  // namespace lasker
