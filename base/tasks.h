// Coarse tasks: pure functions whose results can be stored or sent to another process.
//
// Threads, checkpoints and MPI ranks all run them through RunTasks. Every process runs the same
// deterministic program, so it meets the same batches in the same order, and only results travel.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.h"
#include "base/context.h"

namespace lasker {

struct TaskBatch {
  std::string kind;  // A short name, such as "primes".
  uint64_t key = 0;  // A hash of everything the results depend on.
  size_t count = 0;
  std::function<std::string(size_t, Context&)> run;
  // If set, reads a result as a process does that has not computed it. For measurements.
  std::function<void(std::string_view)> read;
};

// Keeps records from one run to the next, each under two numbers. Any thread may call it.
class TaskStore {
 public:
  virtual ~TaskStore() = default;
  // These three see only what earlier runs have left.
  virtual bool has_records() const = 0;
  virtual std::optional<std::string_view> Find(uint64_t key, uint64_t index) const = 0;
  // Under any index. A store that cannot list them does not resume across releases.
  virtual std::vector<std::string_view> FindAll(uint64_t /*key*/) const { return {}; }
  virtual void Keep(uint64_t key, uint64_t index, std::string_view record) = 0;
  // A long computation saves its state after this much work, which takes a second at most.
  virtual uint64_t interval() const { return 20000000; }
};

class TaskBackend {
 public:
  virtual ~TaskBackend() = default;
  // The result of each task of `batch`: recalled, computed here, or computed elsewhere. Tasks
  // must be run through context.ParallelFor, and their work must not be left charged to
  // `context` in a way that later results depend on.
  virtual std::vector<std::string> Run(const TaskBatch& batch, Context& context) = 0;

  // With a store, a search needs no batches, and what is long inside a task is saved too.
  virtual TaskStore* store() { return nullptr; }
  // Sees every parallel loop of several turns, for measurements.
  enum class LoopEvent { kBegin, kTurn, kEnd };
  virtual void Observe(LoopEvent /*event*/) {}
};

// Context::ParallelMap, through the options' backend if there is one. Batches inside a task or
// under a budget stay local. `write(ByteWriter&, const Result&)` and `read(ByteReader&)` encode
// results; `key()` hashes the inputs.
template <typename Key, typename Task, typename Write, typename Read>
auto RunTasks(const char* kind, const Key& key, size_t count, const Task& task, const Write& write,
              const Read& read, Context& context) {
  TaskBackend* const backend = context.options().backend;
  if (backend == nullptr || context.inside_task() || context.has_budget()) {
    return context.ParallelMap(count, task);
  }
  using Results = decltype(context.ParallelMap(count, task));
  std::vector<std::optional<typename Results::value_type>> own(count);
  TaskBatch batch = {kind, key(), count};
  batch.run = [&](size_t index, Context& inner) {
    const auto& result = own[index].emplace(task(index, inner));
    ByteWriter writer;
    writer.Number(inner.certified() ? 1 : 0);
    write(writer, result);
    return writer.Take();
  };
  batch.read = [&](std::string_view bytes) {
    ByteReader reader(bytes);
    reader.Number();
    read(reader);
  };
  Results results;
  for (const std::string& bytes : backend->Run(batch, context)) {
    ByteReader reader(bytes);
    if (reader.Number() == 0) context.MarkUncertified();
    auto& result = own[results.size()];
    results.push_back(result ? std::move(*result) : read(reader));
  }
  return results;
}

}  // namespace lasker
