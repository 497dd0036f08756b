#include "cli/watchdog.h"

#include <gmp.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <new>

#include "cli/exit_status.h"

namespace lasker::cli {
namespace {

constexpr std::chrono::milliseconds kTick(20);
constexpr size_t kReserveBytes = size_t{8} << 20;

// Handlers take no argument to find these by.
Watchdog* the_watchdog = nullptr;
std::atomic<int> first_signal = 0;
std::atomic<int> signals = 0;
std::atomic<bool> disarmed = false;

// The last resort, for when no orderly report is possible.
[[noreturn]] void ExitSaying(std::string_view message, int status) {
  for (const std::string_view part : {std::string_view("lasker: "), message, {"\n"}}) {
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, part.data(), part.size());
  }
  std::_Exit(status);
}

// Without SA_RESTART, so that a call that blocks returns. ThreadSanitizer runs a handler only then.
void Catch(int number, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(number, &action, nullptr);
}

void OnAlarm(int /*signal*/) {
  const int status = ExitStatusOfSignal(Watchdog::signal());
  if (!disarmed) ExitSaying(ExitMeaning(status), status);
}

}  // namespace

Watchdog::Watchdog(const Context& context, Stop stop)
    : context_(context), stop_(std::move(stop)), reserve_(std::malloc(kReserveBytes)) {
  the_watchdog = this;
  Catch(SIGINT, OnSignal);
  Catch(SIGALRM, OnAlarm);
  std::signal(SIGXFSZ, SIG_IGN);  // The write then fails, like one to a full disk.
  std::set_new_handler(OnMemoryExhausted);
  // An exception that cannot propagate, as from a destructor, is reported like any other.
  std::set_terminate([] {
    thread_local bool reporting = false;
    const std::exception_ptr exception = std::current_exception();
    if (exception && !std::exchange(reporting, true)) the_watchdog->stop_(exception);
    ExitSaying(ExitMeaning(kExitInternalError), kExitInternalError);
  });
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

void Watchdog::CatchTermination() {
  for (const int number : {SIGTERM, SIGHUP, SIGXCPU}) {
    // One that is ignored, as under nohup, stays so.
    struct sigaction inherited {};
    sigaction(number, nullptr, &inherited);
    if (inherited.sa_handler != SIG_IGN) Catch(number, OnSignal);
  }
}

void Watchdog::OnSignal(int number) {
  int none = 0;
  const bool is_first = first_signal.compare_exchange_strong(none, number);
  ++signals;
  the_watchdog->context_.Cancel();
  // In case nothing is there to notice. Whoever does notice disarms the alarm.
  if (is_first && !disarmed) ualarm(900'000, 0);
}

void Watchdog::Disarm() { disarmed = true; }

int Watchdog::signal() { return first_signal == 0 ? SIGINT : first_signal.load(); }

int Watchdog::signal_count() { return signals; }

void Watchdog::CheckLimits(Context& context) {
  context.Spend(uint64_t{1} << 20);  // Enough to make it look.
}

void Watchdog::OnMemoryExhausted() {
  thread_local bool reporting = false;
  if (!std::exchange(reporting, true)) {
    static std::atomic_flag freed;
    if (!freed.test_and_set()) std::free(the_watchdog->reserve_);
    the_watchdog->stop_(std::make_exception_ptr(LimitError("out of memory")));
  }
  ExitSaying("out of memory", kExitLimit);
}

void Watchdog::StopOnFailure(const std::function<void()>& step) {
  try {
    step();
  } catch (const std::exception&) {
    the_watchdog->stop_(std::current_exception());
  }
}

void Watchdog::Watch(std::function<void()> tick) {
  if (watching_.test_and_set()) return;
  const auto watch = [this, tick = std::move(tick)] {
    while (true) {
      std::this_thread::sleep_for(kTick);
      CheckLimits(context_);
      tick();
    }
  };
  std::thread(StopOnFailure, watch).detach();
}

}  // namespace lasker::cli
