#include "cli/mpi/cluster.h"

#include <numeric>

#include "base/saved/saved.h"
#include "io/checkpoint.h"

namespace lasker::cli::mpi {
namespace {

// Of a task of a batch. Its input is the same, without the result.
struct Indexed {
  size_t index;
  std::string result;
};

TaskGraph GraphOf(const TaskBatch& batch) {
  TaskGraph graph = {.kind = "tasks"};
  graph.key = [&batch] { return BatchId(batch); };
  graph.run = [&batch](const std::any& input, Context& context) -> TaskGraph::Yield {
    const size_t index = std::any_cast<const Indexed&>(input).index;
    return {{Indexed{index, batch.run(index, context)}}};
  };
  graph.write = [](ByteWriter& writer, const std::any& value) {
    writer.Number(std::any_cast<const Indexed&>(value).index);
    writer.Text(std::any_cast<const Indexed&>(value).result);
  };
  graph.read = [](ByteReader& reader) {
    return Indexed{reader.Number(), std::string(reader.Text())};
  };
  return graph;
}

// Gives every rank the leader's texts, and tells it whether a proof was skipped.
void BroadcastResults(std::vector<std::string>& texts, bool is_leader, Context& context) {
  ByteWriter writer;
  writer.Number(context.certified() ? 1 : 0);
  for (const std::string& text : texts) writer.Text(text);
  std::string bytes = writer.Take();
  Broadcast(bytes);
  if (is_leader) return;
  ByteReader reader(bytes);
  if (reader.Number() == 0) context.MarkUncertified();
  while (!reader.done()) texts.emplace_back(reader.Text());
}

}  // namespace

std::string Cluster::ReadFile(const std::string& path, uint64_t limit) {
  std::string bytes = is_leader() ? Host::ReadFile(path, limit) : "";
  Broadcast(bytes);
  return bytes;
}

// The leader alone recalls tasks. What is saved inside them, or between them, all ranks need.
void Cluster::UseCheckpoint(Checkpoint* checkpoint) {
  Host::UseCheckpoint(checkpoint);
  ByteWriter writer;
  if (is_leader() && shares_tasks()) {
    checkpoint->ForEach([&](uint64_t key, uint64_t index, std::string_view record) {
      if ((index & kInnerRecord) != 0) RemoteStore::Write(writer, key, index, record);
    });
  }
  std::string records = writer.Take();
  Broadcast(records);
  if (!is_leader()) remote_store_.emplace(std::move(records));
}

void Cluster::Follow(const TaskGraph& graph, Context& context) {
  if (remote_store_) remote_store_->set_sending(true);
  WorkForLeader(graph, context);
  if (remote_store_) remote_store_->set_sending(false);
}

std::vector<std::string> Cluster::Run(const TaskBatch& batch, Context& context) {
  if (!shares_tasks()) return Host::Run(batch, context);
  TaskGraph graph = GraphOf(batch);
  if (*context.stage() != '\0') graph.kind = context.stage();
  std::vector<std::string> results;
  if (is_leader()) {
    std::vector<size_t> missing(batch.count);
    std::iota(missing.begin(), missing.end(), 0);
    results.resize(batch.count);
    if (checkpoint() != nullptr) missing = checkpoint()->Recall(batch, results);
    std::vector<Task> tasks;  // The last starts first.
    for (size_t i = missing.size(); i-- > 0;) tasks.push_back({{Indexed{missing[i]}}});
    graph.show = [&](const std::any& value, size_t) {
      const auto& [index, result] = std::any_cast<const Indexed&>(value);
      if (checkpoint() != nullptr) checkpoint()->Save(batch, index, result);
    };
    for (Parcel& parcel : Lead(graph, std::move(tasks), nullptr, place_.ranks, context)) {
      auto& [index, result] = std::any_cast<Indexed&>(graph.ValueOf(parcel));
      results[index] = std::move(result);
    }
  } else {
    Follow(graph, context);
  }
  BroadcastResults(results, is_leader(), context);
  return results;
}

std::vector<Parcel> Cluster::Run(const TaskGraph& graph, std::vector<Task> roots,
                                 Context& context) {
  if (!shares_tasks()) return RunOnThreads(graph, std::move(roots), context);
  std::vector<Parcel> results;
  std::vector<std::string> texts;
  if (is_leader()) {
    results = Lead(graph, std::move(roots), store(), place_.ranks, context);
    for (Parcel& parcel : results) {
      graph.ValueOf(parcel);
      graph.BytesOf(parcel);
      texts.push_back(std::move(parcel.bytes));
    }
  } else {
    Follow(graph, context);
  }
  BroadcastResults(texts, is_leader(), context);
  if (is_leader()) return results;
  for (std::string& text : texts) results.push_back({.bytes = std::move(text)});
  return results;
}

}  // namespace lasker::cli::mpi
