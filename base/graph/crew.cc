#include "base/graph/crew.h"

#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

namespace lasker {

// A lane is a task of oneTBB that takes steps until none is asked for. It never waits, so its
// thread is then free for other work.
class Crew::State {
 public:
  State(int threads, std::function<void()> step)
      : threads_(std::max(threads, 1)), step_(std::move(step)) {}

  bool is_alone() const { return threads_ <= 1; }

  void WorkAlone() {
    std::unique_lock lock(mutex_);
    while (!dismissed_) {
      changed_.wait(lock, [&] { return steps_ > 0 || dismissed_; });
      for (; steps_ > 0 && !dismissed_; lock.lock()) {
        --steps_;
        lock.unlock();
        step_();
      }
    }
  }

  // On a thread of the context's arena.
  void WorkTogether() {
    tbb::task_arena arena{tbb::task_arena::attach()};
    // A failure in an enclosing loop must not cancel the lanes.
    tbb::task_group_context apart(tbb::task_group_context::isolated);
    tbb::task_group group(apart);
    std::unique_lock lock(mutex_);
    if (dismissed_) return;
    arena_ = &arena;
    group_ = &group;
    hold_ = group.defer([] {});
    StartLanes(true);
    lock.unlock();
    group.wait();
    lock.lock();
  }

  void Wake(size_t steps) {
    const std::lock_guard lock(mutex_);
    steps_ += steps;
    changed_.notify_one();
    if (group_ != nullptr && !busy_.contains(std::this_thread::get_id())) StartLanes(false);
  }

  void Dismiss() {
    const std::lock_guard lock(mutex_);
    dismissed_ = true;
    group_ = nullptr;
    hold_ = {};
    changed_.notify_one();
  }

 private:
  // Only a thread of the arena can spawn, and only outside the isolation of a step.
  void StartLanes(bool can_spawn) {
    for (; lanes_ < threads_ && lanes_ - busy_.size() < steps_; ++lanes_) {
      tbb::task_handle lane = group_->defer([this] { RunLane(); });
      if (can_spawn) {
        group_->run(std::move(lane));
      } else {
        arena_->enqueue(std::move(lane));
      }
    }
  }

  void RunLane() {
    std::unique_lock lock(mutex_);
    while (steps_ > 0 && !dismissed_) {
      --steps_;
      const auto place = busy_.insert(std::this_thread::get_id());
      StartLanes(true);
      lock.unlock();
      // While a step waits for a loop of its own, its thread must not start another.
      tbb::this_task_arena::isolate(step_);
      lock.lock();
      busy_.erase(place);
    }
    --lanes_;
  }

  const size_t threads_;
  const std::function<void()> step_;
  std::mutex mutex_;
  std::condition_variable changed_;
  size_t steps_ = 0;
  bool dismissed_ = false;
  size_t lanes_ = 0;
  std::multiset<std::thread::id> busy_;
  tbb::task_arena* arena_ = nullptr;
  tbb::task_group* group_ = nullptr;
  tbb::task_handle hold_;  // Keeps the group waiting while other processes have all the tasks.
};

Crew::Crew(int threads, std::function<void()> step)
    : state_(std::make_unique<State>(threads, std::move(step))) {}

Crew::~Crew() = default;

void Crew::Work(Context context) {
  if (state_->is_alone()) return state_->WorkAlone();
  // A loop is the way into the context's arena.
  context.ParallelFor(2, [&](size_t index, Context&) {
    if (index == 0) state_->WorkTogether();
  });
}

void Crew::Wake(size_t steps) { state_->Wake(steps); }

void Crew::Dismiss() { state_->Dismiss(); }

}  // namespace lasker
