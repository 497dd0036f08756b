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

// At the end of a graph or a batch, the leader gives the others `count` records, and tells whether
// a proof was skipped. The records go in pieces, so that one is read while the next is written.
void GiveResults(size_t count, const std::function<void(ByteWriter&, size_t)>& write,
                 const Context& context) {
  constexpr size_t kBytesInPiece = 1 << 18;
  size_t next = 0;
  do {
    std::string records;
    while (next < count && records.size() < kBytesInPiece) {
      ByteWriter record;
      write(record, next++);
      records += record.Take();
    }
    ByteWriter header;
    header.Number(next < count ? 1 : 0);
    header.Number(context.certified() ? 1 : 0);
    std::string piece = header.Take() + records;
    Broadcast(piece);
  } while (next < count);
}

void TakeResults(const std::function<void(ByteReader&)>& read, Context& context) {
  std::string piece;
  for (bool more = true; more;) {
    Broadcast(piece);
    ByteReader reader(piece);
    more = reader.Number() != 0;
    if (reader.Number() == 0) context.MarkUncertified();
    while (!reader.done()) read(reader);
  }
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

OwnResults Cluster::Follow(const TaskGraph& graph, Context& context) {
  if (remote_store_) remote_store_->set_sending(true);
  OwnResults own = WorkForLeader(graph, context);
  if (remote_store_) remote_store_->set_sending(false);
  return own;
}

std::vector<std::string> Cluster::Run(const TaskBatch& batch, Context& context) {
  if (!shares_tasks()) return Host::Run(batch, context);
  TaskGraph graph = GraphOf(batch);
  if (*context.stage() != '\0') graph.kind = context.stage();
  std::vector<std::string> results;
  if (!is_leader()) {
    Follow(graph, context);
    TakeResults([&](ByteReader& reader) { results.emplace_back(reader.Text()); }, context);
    return results;
  }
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
  for (Parcel& parcel : Lead(graph, std::move(tasks), nullptr, place_.ranks, context).parcels) {
    auto& [index, result] = std::any_cast<Indexed&>(graph.ValueOf(parcel));
    results[index] = std::move(result);
  }
  const auto write = [&](ByteWriter& writer, size_t i) { writer.Text(results[i]); };
  GiveResults(results.size(), write, context);
  return results;
}

std::vector<Parcel> Cluster::Run(const TaskGraph& graph, std::vector<Task> roots,
                                 Context& context) {
  if (!shares_tasks()) return RunOnThreads(graph, std::move(roots), context);
  if (is_leader()) {
    Results results = Lead(graph, std::move(roots), store(), place_.ranks, context);
    const auto write = [&](ByteWriter& writer, size_t i) {
      Parcel& parcel = results.parcels[i];
      writer.Number(results.numbers[i]);
      writer.Text(graph.BytesOf(parcel));
      graph.ValueOf(parcel);
      std::string().swap(parcel.bytes);
    };
    GiveResults(results.parcels.size(), write, context);
    return std::move(results.parcels);
  }
  OwnResults own = Follow(graph, context);
  std::vector<Parcel> results;
  const auto read = [&](ByteReader& reader) {
    const auto found = own.find(reader.Number());
    ByteReader bytes(reader.Text());
    results.push_back({.value = found != own.end() ? std::move(found->second) : graph.read(bytes)});
  };
  TakeResults(read, context);
  return results;
}

}  // namespace lasker::cli::mpi
