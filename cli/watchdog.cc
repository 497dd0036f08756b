#include "cli/watchdog.h"

#include <gmp.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "cli/exit_status.h"

namespace lasker::cli {
namespace {

constexpr std::chrono::milliseconds kTick(20);
constexpr size_t kReserveBytes = size_t{8} << 20;

Watchdog* the_watchdog = nullptr;  // Handlers take no argument to find it by.

// The last resort, for when no orderly report is possible.
[[noreturn]] void ExitSaying(std::string_view message, int status) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  std::_Exit(status);
}

void OnAlarm(int /*signal*/) { ExitSaying("lasker: interrupted\n", kExitInterrupted); }

}  // namespace

Watchdog::Watchdog(const Context& context, Stop stop)
    : context_(context), stop_(std::move(stop)), reserve_(std::malloc(kReserveBytes)) {
  the_watchdog = this;
  std::signal(SIGINT, OnInterrupt);
  std::signal(SIGALRM, OnAlarm);
  std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, like one to a full disk.
  std::set_new_handler(OnMemoryExhausted);
  // GMP would abort, and cannot be unwound.
  static constexpr auto kChecked = [](void* block) {
    if (block == nullptr) OnMemoryExhausted();
    return block;
  };
  mp_set_memory_functions(
      [](size_t size) { return kChecked(std::malloc(size)); },
      [](void* block, size_t, size_t size) { return kChecked(std::realloc(block, size)); },
      nullptr);
}

void Watchdog::OnInterrupt(int /*signal*/) {
  the_watchdog->context_.Cancel();
  // In case nothing is there to notice. Whoever does notice cancels the alarm.
  static std::atomic_flag seen;
  if (!seen.test_and_set()) ualarm(900'000, 0);
}

void Watchdog::OnMemoryExhausted() {
  thread_local bool reporting = false;
  if (!std::exchange(reporting, true)) {
    static std::atomic_flag freed;
    if (!freed.test_and_set()) std::free(the_watchdog->reserve_);
    the_watchdog->stop_(std::make_exception_ptr(LimitError("out of memory")));
  }
  ExitSaying("lasker: out of memory\n", kExitLimit);
}

void Watchdog::StopOnFailure(const std::function<void()>& step) {
  try {
    step();
  } catch (const std::exception&) {
    the_watchdog->stop_(std::current_exception());
  }
}

void Watchdog::Watch(std::function<void()> tick) {
  const auto watch = [this, tick = std::move(tick)] {
    while (true) {
      std::this_thread::sleep_for(kTick);
      context_.Spend(uint64_t{1} << 20);  // Enough to make it look at its limits.
      tick();
    }
  };
  std::thread(StopOnFailure, watch).detach();
}

uint64_t AvailableMemory() {
  auto bytes = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  if (std::FILE* const file = std::fopen("/sys/fs/cgroup/memory.max", "re")) {
    std::string text(32, '\0');
    if (std::fread(text.data(), 1, text.size() - 1, file) > 0 && text[0] != 'm') {
      bytes = std::min<uint64_t>(bytes, std::strtoull(text.c_str(), nullptr, 10));
    }
    std::fclose(file);
  }
  return bytes;
}

int AvailableCores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(static_cast<int>(std::thread::hardware_concurrency()), 1);
}

}  // namespace lasker::cli
