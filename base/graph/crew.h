// The threads of a process, at work on tasks that come as they go.
#pragma once

#include <functional>
#include <memory>

#include "base/context.h"

namespace lasker {

// These are the threads of Context::ParallelFor, and those that have no task help with the loops
// inside the tasks of the others.
class Crew {
 public:
  // `step` must not throw.
  Crew(int threads, std::function<void()> step);
  ~Crew();
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;

  // Returns once the crew is dismissed, and no step is under way. Spends nothing.
  void Work(Context context);

  // Any thread may call these, also before Work.
  void Wake(size_t steps);  // Asks for more calls of `step`; from a step, once it ends.
  void Dismiss();

 private:
  class State;

  std::unique_ptr<State> state_;
};

}  // namespace lasker
