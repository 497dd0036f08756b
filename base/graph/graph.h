// Tasks that spawn more tasks, without rounds.
//
// A task is a pure function of its input, which can be written as bytes. So it may run on any
// thread or rank, and a checkpoint knows it by those bytes. Neither the results, nor their order,
// nor the work spent depend on where and when the tasks ran.
#pragma once

#include <any>
#include <functional>
#include <string>
#include <vector>

#include "base/bytes.h"
#include "base/context.h"

namespace lasker {

// An input or a result: the value, or else its bytes.
struct Parcel {
  std::any value;
  std::string bytes;
  std::optional<uint64_t> hash;  // Of the bytes, once they have been seen.
};

struct Task {
  enum class Urgency : uint8_t {
    kNormal,
    // Runs only if the graph turns out to be long: if it has many tasks, or a late one. Otherwise
    // its input is its result.
    kOptional,
    kLate,  // Starts when no other is ready.
  };

  Parcel input;
  Urgency urgency = Urgency::kNormal;
  uint64_t weight = 0;  // Heavy tasks start first, while that costs little memory.
};

struct TaskGraph {
  struct Yield {
    Parcel result;
    std::vector<Task> spawned;
  };

  const char* kind;               // A literal, which also names the stage.
  std::function<uint64_t()> key;  // Hashes all that a task depends on, besides its input.
  std::function<Yield(std::any input, Context&)> run;
  // For inputs and results alike.
  std::function<void(ByteWriter&, const std::any&)> write;
  std::function<std::any(ByteReader&)> read;
  // If set, sees each result as it comes in, wherever it was computed, and the number of tasks that
  // are then still open. Called on any thread.
  std::function<void(const std::any&, size_t)> show;

  // These keep what the parcel has, and add the other form.
  std::any& ValueOf(Parcel& parcel) const;
  const std::string& BytesOf(Parcel& parcel) const;
};

// The results of the roots and of all that they spawn, each before those of its descendants. May be
// nested, and run under a budget.
std::vector<std::any> RunGraph(const TaskGraph& graph, std::vector<Task> roots, Context& context);

// A TaskBackend that is also one of these runs the outermost graphs. One that is not, and has no
// store, gets each generation of their tasks as a batch.
class GraphBackend {
 public:
  virtual ~GraphBackend() = default;
  virtual std::vector<Parcel> Run(const TaskGraph& graph, std::vector<Task> roots,
                                  Context& context) = 0;
  // Whether it wants the nested graphs too.
  virtual bool runs_nested_graphs() const { return false; }
};

// On this process's threads, with the backend's store if it has one.
std::vector<Parcel> RunOnThreads(const TaskGraph& graph, std::vector<Task> roots, Context& context);

}  // namespace lasker
