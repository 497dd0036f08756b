// Ends a run promptly when it must end, even from inside one long call to GMP, and shows progress.
#pragma once

#include <atomic>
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
  // `stop` reports the exception and exits. It is called, on any thread, on a signal, when a limit
  // of `context` is reached, and when memory runs out.
  using Stop = std::function<void(std::exception_ptr)>;
  Watchdog(const Context& context, Stop stop);

  // Starts the watching thread, which calls `tick` several times a second. Without it, limits and
  // Ctrl-C are noticed only where the library accounts for its work. It is optional because a
  // second thread makes the C++ runtime lock every allocation and shared pointer. Once it runs,
  // this does nothing.
  void Watch(std::function<void()> tick);

  // Runs `step` where an exception cannot be left to propagate.
  static void StopOnFailure(const std::function<void()>& step);

  // Treats SIGTERM, SIGHUP and SIGXCPU, which schedulers send, like Ctrl-C.
  static void CatchTermination();
  // A signal that nothing notices ends the process within a second. From now on it is only counted.
  static void Disarm();
  static int signal();  // The first that came.
  static int signal_count();

  // Throws if `context` is cancelled or past a limit.
  static void CheckLimits(Context& context);

 private:
  static void OnSignal(int number);
  [[noreturn]] static void OnMemoryExhausted();

  Context context_;
  Stop stop_;
  std::atomic_flag watching_;
  void* reserve_;  // Freed when memory runs out, to leave room for the report.
};

}  // namespace lasker::cli
