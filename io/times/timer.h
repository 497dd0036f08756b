// Measures the tasks of a run on one thread.
#pragma once

#include "base/graph/graph.h"
#include "base/tasks.h"
#include "io/times/record.h"

namespace lasker {

// The context must have one thread.
class TaskTimer : public TaskBackend, public GraphBackend {
 public:
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;
  std::vector<Parcel> Run(const TaskGraph& graph, std::vector<Task> roots,
                          Context& context) override;
  bool runs_nested_graphs() const override { return true; }
  void Observe(LoopEvent event) override;

  // From the start of the process, less the time that it took to measure messages.
  TimedTask times() const;

 private:
  class Scope;

  // The seconds since the last call.
  double Lap();
  TimedTask& current();
  void BeginGroup(const char* kind, bool is_shared);
  void BeginTask(size_t number);
  void EndGroup();

  struct Open {
    TimedGroup group;
    std::optional<size_t> task;  // The one in hand.
  };

  TimedTask run_;
  std::vector<Open> open_;
  double last_ = 0;
};

}  // namespace lasker
