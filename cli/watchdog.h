// Ends a run promptly when it must end, even from inside one long call to GMP, and shows progress.
#pragma once

#include <chrono>
#include <exception>
#include <functional>
#include <thread>

#include "base/context.h"

namespace lasker::cli {

// It takes over the process's signals and allocation failures, so there is only ever one, and it
// lasts until the process exits.
class Watchdog {
 public:
  // `stop` reports the exception and exits. It is called, on any thread, on Ctrl-C, when a limit of
  // `context` is reached, and when memory runs out.
  using Stop = std::function<void(std::exception_ptr)>;
  Watchdog(const Context& context, Stop stop);

  // Starts the watching thread, which calls `tick` several times a second. Without it, limits and
  // Ctrl-C are noticed only where the library accounts for its work. It is optional because a
  // second thread makes the C++ runtime lock every allocation and shared pointer.
  void Watch(std::function<void()> tick);

  // Runs `step` where an exception cannot be left to propagate.
  static void StopOnFailure(const std::function<void()>& step);

 private:
  static void OnInterrupt(int signal);
  [[noreturn]] static void OnMemoryExhausted();

  Context context_;
  Stop stop_;
  void* reserve_;  // Freed when memory runs out, to leave room for the report.
};

// The memory that the machine, or the control group of a container, can give this process.
uint64_t AvailableMemory();
// The cores that this process may run on.
int AvailableCores();

}  // namespace lasker::cli
