// Measures the tasks of a run on one core, and simulates the same run on many.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/tasks.h"

namespace lasker {

// All in seconds of processor time.
struct TaskTimes {
  struct Batch {
    std::string kind;
    std::vector<double> seconds;
  };

  // A line "total SECONDS", then for each batch a line "batch KIND SECONDS...".
  std::string ToString() const;
  // Throws InputError if `text` is not in that form.
  static TaskTimes FromString(const std::string& text);

  // The time outside all tasks, which every process of a cluster spends.
  double SerialSeconds() const;
  // The length of the run if each task goes to the first of `cores` to fall idle, each batch waits
  // for the one before, and messages take no time.
  double SimulatedSeconds(int cores) const;

  double total = 0;
  std::vector<Batch> batches;
};

// The context must have one thread.
class TaskTimer : public TaskBackend {
 public:
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;
  // The total is the whole time that the process has used.
  TaskTimes times() const;

 private:
  std::vector<TaskTimes::Batch> batches_;
};

}  // namespace lasker
