// The tasks of a run, with what each waited for and how long it took. docs/clusters.md gives the
// form as text.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace lasker {

struct TimedGroup;

// All times are seconds of processor time. The whole run is a task too.
struct TimedTask {
  static constexpr int64_t kNoParent = -1;

  // With all that is nested in it.
  double Work() const;

  std::vector<TimedGroup> groups;  // One after the other.
  double seconds = 0;              // After the last of them.
  int64_t parent = kNoParent;      // The earlier task of its group that spawned it.

  // As in base/graph/graph.h.
  uint64_t weight = 0;
  bool is_late = false;

  // What it costs to run it on another rank.
  uint64_t input_bytes = 0;
  uint64_t report_bytes = 0;  // Its result, and the inputs of the tasks that it spawned.
  uint64_t result_bytes = 0;
  double packing = 0;    // To read the input and write the report.
  double unpacking = 0;  // To read the result.
};

// A graph, a batch or a loop. The task around it waits for all of it.
struct TimedGroup {
  double Work() const;

  std::string kind;
  bool is_shared = false;  // Among ranks. Otherwise only the threads of one process share it.
  double before = 0;       // What the task around it spent since its last group.
  std::vector<TimedTask> tasks;
};

std::string ToString(const TimedTask& run);
// Throws InputError if `text` is not such a record.
TimedTask ReadTaskTimes(const std::string& text);

}  // namespace lasker
