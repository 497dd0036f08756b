#include "base/context.h"

#include <cxxabi.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <fstream>
#include <map>
#include <mutex>

#include "base/activity.h"

#ifdef LASKER_TELL_SANITIZER
#include <sanitizer/tsan_interface.h>
#endif
#include "base/tasks.h"

namespace lasker {
namespace {

// Limits and cancellation are looked at after this much work: about a fifth of a millisecond.
constexpr uint64_t kCheckInterval = 20000;
constexpr double kSecondsBetweenMemoryChecks = 0.02;

// Unwinds to RunWithBudget. Not an Error, so that no handler of errors swallows it.
struct BudgetUsedUp {};

// ThreadSanitizer cannot see into oneTBB, so it is told that the tasks of a loop come after its
// start and before its end.
#ifdef LASKER_TELL_SANITIZER
void Precede(void* event) { __tsan_release(event); }
void Follow(void* event) { __tsan_acquire(event); }
#else
void Precede(void*) {}
void Follow(void*) {}
#endif
using AtExit = std::unique_ptr<void, void (*)(void*)>;

double Now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

uint64_t ResidentBytes() {
  uint64_t mapped = 0;
  uint64_t resident = 0;
  std::ifstream("/proc/self/statm") >> mapped >> resident;
  return resident * static_cast<uint64_t>(sysconf(_SC_PAGESIZE));
}

// Tells a backend, if there is one, of a loop, however that ends.
class ObservedLoop {
 public:
  explicit ObservedLoop(TaskBackend* backend) : backend_(backend) { Tell(Event::kBegin); }
  ~ObservedLoop() { Tell(Event::kEnd); }
  ObservedLoop(const ObservedLoop&) = delete;
  ObservedLoop& operator=(const ObservedLoop&) = delete;

  void Turn() const { Tell(Event::kTurn); }

 private:
  using Event = TaskBackend::LoopEvent;

  void Tell(Event event) const {
    if (backend_ != nullptr) backend_->Observe(event);
  }

  TaskBackend* backend_;
};

// oneTBB frees an arena only once a worker has come by, and while the cores are busy none does.
// Arenas would pile up, and each loop would search them. So they are lent, and kept for ever.
class BorrowedArena {
 public:
  explicit BorrowedArena(int threads)
      : threads_(threads > 1 ? std::min(threads, tbb::info::default_concurrency()) : 1) {
    const std::lock_guard lock(Pool().mutex);
    lent_ = Pool().idle.extract(threads_);
    if (lent_.empty()) lent_ = Pool().idle.extract(Pool().idle.emplace(threads_, threads_));
  }
  ~BorrowedArena() {
    const std::lock_guard lock(Pool().mutex);
    Pool().idle.insert(std::move(lent_));
  }
  BorrowedArena(const BorrowedArena&) = delete;
  BorrowedArena& operator=(const BorrowedArena&) = delete;

  tbb::task_arena* operator->() const { return &lent_.mapped(); }

 private:
  using Arenas = std::multimap<int, tbb::task_arena>;  // By their threads.
  struct Store {
    std::mutex mutex;
    Arenas idle;
  };

  static Store& Pool() {
    static auto* const kStore = new Store;
    return *kStore;
  }

  int threads_;
  Arenas::node_type lent_;
};

// In a library that is loaded late, a thread's first throw allocates, and aborts if it cannot.
void PrepareToThrow() {
  [[maybe_unused]] const void* const volatile exceptions = abi::__cxa_get_globals();
}

}  // namespace

struct Context::Shared {
  explicit Shared(const Options& chosen) : options(chosen), arena(chosen.threads) {}

  Options options;
  BorrowedArena arena;
  double start = Now();
  std::atomic<bool> cancelled = false;
  std::atomic<double> next_memory_check = 0;
  std::atomic<const char*> stage = "";
  Activity activity;
  std::mutex mutex;
  std::map<std::string, double> seconds;
  std::map<std::string, uint64_t> counts;
};

uint64_t Statistics::count(const std::string& name) const {
  for (const auto& [key, value] : counts) {
    if (key == name) return value;
  }
  return 0;
}

Context::Context(const Options& options)
    : shared_(std::make_shared<Shared>(options)), options_(&shared_->options) {}

Activity& Context::activity() const { return shared_->activity; }

void Context::Cancel() const { shared_->cancelled = true; }

void Context::Check() {
  if (shared_->cancelled) throw Interrupted("interrupted");
  if (options_->time_limit > 0 && Now() - shared_->start > options_->time_limit) {
    throw LimitError("the time limit was reached");
  }
  if (options_->memory_limit > 0 && Now() >= shared_->next_memory_check) {
    if (ResidentBytes() > options_->memory_limit) throw LimitError("the memory limit was reached");
    shared_->next_memory_check = Now() + kSecondsBetweenMemoryChecks;
  }
  if (spent_ >= budget_end_) throw BudgetUsedUp();
  next_check_ = std::min(spent_ + kCheckInterval, budget_end_);
}

bool Context::RunWithBudget(uint64_t work, const std::function<void()>& attempt) {
  const uint64_t outer_end = budget_end_;
  const uint64_t end = std::min(outer_end, spent_ + std::min(work, kUnlimited));
  const bool was_certified = certified_;
  budget_end_ = end;
  next_check_ = std::min(next_check_, end);
  bool finished = true;
  try {
    attempt();
  } catch (const BudgetUsedUp&) {
    // How far parallel tasks got varies from run to run; the charge must not.
    spent_ = end;
    certified_ = was_certified;
    finished = false;
  } catch (...) {
    budget_end_ = outer_end;
    throw;
  }
  budget_end_ = outer_end;
  if (!finished) Check();
  return finished;
}

void Context::ParallelFor(size_t count, const std::function<void(size_t, Context&)>& task) {
  std::atomic<uint64_t> total = 0;
  std::atomic<bool> certified = certified_;
  const char* const stage = stage_;
  const Stage paused(*this, nullptr);
  const ObservedLoop loop(count > 1 ? options_->backend : nullptr);
  const auto run = [&](size_t index) {
    loop.Turn();
    // A loop that only copies counts no work, and would go on taking time and memory.
    if (shared_->cancelled) throw Interrupted("interrupted");
    if (spent_ + total >= budget_end_) throw BudgetUsedUp();
    Context inner = *this;
    inner.inside_task_ = true;
    inner.next_check_ = std::min(spent_ + (index % 16 == 0 ? 0 : kCheckInterval), budget_end_);
    inner.SwitchStage(stage);
    task(index, inner);
    inner.SwitchStage(nullptr);
    total += inner.spent_ - spent_;
    if (!inner.certified_) certified = false;
  };
  if (options_->threads <= 1 || count <= 1) {
    for (size_t i = 0; i < count; ++i) run(i);
  } else {
    // Tasks start in index order. The loop has its own group, so that a failure in an enclosing
    // loop cannot make this one return with tasks silently skipped.
    std::atomic<size_t> next = 0;
    tbb::task_group_context group(tbb::task_group_context::isolated);
    const auto run_next = [&](size_t) {
      PrepareToThrow();
      Follow(&next);
      const AtExit end(&total, Precede);
      run(next++);
    };
    Precede(&next);
    const AtExit end(&total, Follow);
    shared_->arena->execute(
        [&] { tbb::parallel_for(size_t{0}, count, run_next, tbb::simple_partitioner(), group); });
  }
  certified_ = certified;
  Spend(total);
}

void Context::Count(const char* name, uint64_t amount) const {
  if (!options_->keep_statistics) return;
  const std::lock_guard lock(shared_->mutex);
  shared_->counts[name] += amount;
}

Statistics Context::statistics() const {
  const std::lock_guard lock(shared_->mutex);
  return {{shared_->seconds.begin(), shared_->seconds.end()},
          {shared_->counts.begin(), shared_->counts.end()}};
}

const char* Context::stage() const { return shared_->stage; }

void Context::SwitchStage(const char* name) {
  if (options_->keep_statistics) {
    const double now = Now();
    if (stage_ != nullptr) {
      const std::lock_guard lock(shared_->mutex);
      shared_->seconds[stage_] += now - stage_start_;
    }
    stage_start_ = now;
  }
  stage_ = name;
  if (name != nullptr) shared_->stage.store(name, std::memory_order_relaxed);
}

Context::Stage::Stage(Context& context, const char* name)
    : context_(context), outer_(context.stage_) {
  context.SwitchStage(name);
}

Context::Stage::~Stage() { context_.SwitchStage(outer_); }

}  // namespace lasker
