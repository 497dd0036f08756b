// The state of a graph that is being run: which tasks are ready, and what the others gave.
#pragma once

#include <atomic>
#include <exception>
#include <mutex>

#include "base/graph/graph.h"
#include "base/graph/ready.h"
#include "base/tasks.h"

namespace lasker {

// All that comes of a task.
struct Report {
  // Runs it.
  static Report Of(const TaskGraph& graph, Parcel input, Context& context);
  static Report Read(std::string_view bytes);
  std::string Write(const TaskGraph& graph);

  TaskGraph::Yield yield;
  uint64_t work = 0;
  bool certified = true;
};

// Between the constructor and Results, any thread may call it, and none may use the context.
class Agenda {
 public:
  struct Job {
    size_t number;  // The roots come first, and then the tasks as they are spawned.
    Parcel input;
  };

  // `store` may be null.
  Agenda(const TaskGraph& graph, std::vector<Task> roots, size_t workers, TaskStore* store,
         Context& context);

  // From now on `on_ready` is told of the tasks that are ready, and `on_done` of the end. Requires
  // that no task is under way.
  void Notify(std::function<void(size_t)> on_ready, std::function<void()> on_done);

  size_t ready() const;
  bool is_done() const;

  // The next task. Nothing if none is ready, or if the store had it, and it is now finished.
  std::optional<Job> Take();
  // For a task to run in.
  Context MakeContext() const;
  // These throw once the context's budget or a limit is reached.
  void Finish(Job& job, Report report);
  void Finish(Job& job, std::string_view report);

  // Takes a task, runs it and finishes it.
  void RunOne();
  // The same, but an exception ends the graph, and is thrown by Results.
  void RunOneOrFail() noexcept;

  // Once it is done: the numbers of the tasks, each before those of its descendants.
  std::vector<size_t> Order() const;
  // In that order. Charges all work to the context.
  std::vector<Parcel> Results();

 private:
  struct Node {
    Parcel parcel;  // The input, and later the result.
    uint64_t weight = 0;
    size_t first_child = 0;
    size_t children = 0;
  };

  uint64_t KeyOf(Parcel& input);
  size_t Enter(std::vector<Task> tasks);
  void Record(size_t number, Report report);

  const TaskGraph& graph_;
  TaskStore* const store_;
  const uint64_t index_;  // Of the records there.
  Context& context_;
  const Context::Stage paused_;
  const Context start_;
  const size_t roots_;
  std::once_flag has_key_;
  uint64_t key_ = 0;
  std::function<void(size_t)> on_ready_;
  std::function<void()> on_done_;

  mutable std::mutex mutex_;
  std::vector<Node> nodes_;
  ReadyTasks ready_;
  std::vector<size_t> dormant_;  // Optional tasks, while the graph is short.
  bool is_long_ = false;
  std::atomic<size_t> open_ = 0;  // Ready or under way.
  Context ledger_;                // Has spent the work of all finished tasks.
  bool certified_ = true;
  std::exception_ptr failure_;
};

}  // namespace lasker
