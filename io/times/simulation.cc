#include "io/times/simulation.h"

#include <algorithm>
#include <bit>
#include <list>
#include <queue>

#include "base/graph/ready.h"

namespace lasker {
namespace {

// For an idle thread to find a task.
constexpr double kSecondsToSteal = 20e-6;
// A rank looks for messages at least once a millisecond, and sooner after one has come.
constexpr double kLatency = 300e-6;
constexpr double kSecondsPerMessage = 20e-6;  // Of the leader, which handles one at a time.
constexpr double kBytesPerSecond = 1e9;

template <typename Event>
using Calendar = std::priority_queue<Event, std::vector<Event>, std::greater<>>;

// The tasks of a group that are ready, as others finish.
class Frontier {
 public:
  Frontier(const TimedGroup& group, int cores)
      : group_(group), children_(group.tasks.size()), ready_(cores), left_(group.tasks.size()) {
    // The newest goes first, but roots go in order.
    for (size_t i = group.tasks.size(); i-- > 0;) {
      if (group.tasks[i].parent == TimedTask::kNoParent) Add(i);
    }
    for (size_t i = 0; i < group.tasks.size(); ++i) {
      if (group.tasks[i].parent != TimedTask::kNoParent)
        children_[group.tasks[i].parent].push_back(i);
    }
  }

  bool has_ready() const { return ready_.size() > 0; }
  bool is_done() const { return left_ == 0; }
  const TimedTask& Take() { return group_.tasks[added_[ready_.Take()]]; }
  void Finish(const TimedTask& task) {
    --left_;
    for (const size_t child : children_[&task - group_.tasks.data()]) Add(child);
  }

 private:
  void Add(size_t i) {
    ready_.Add(added_.size(), group_.tasks[i].weight, group_.tasks[i].is_late);
    added_.push_back(i);
  }

  const TimedGroup& group_;
  std::vector<std::vector<size_t>> children_;
  std::vector<size_t> added_;
  ReadyTasks ready_;
  size_t left_;
};

class Threads {
 public:
  explicit Threads(int cores) : cores_(cores), idle_(cores - 1) {}

  double Run(const TimedTask& run) {
    Resume({&run, 0, open_.end()}, 0);
    while (!events_.empty()) {
      const Event event = events_.top();
      events_.pop();
      now_ = event.time;
      Arrive(event.place);
      // Like oneTBB, idle threads take from the outermost group.
      for (auto open = open_.begin(); idle_ > 0 && open != open_.end(); ++open) {
        for (; idle_ > 0 && open->frontier.has_ready(); --idle_)
          Resume({&open->frontier.Take(), 0, open}, kSecondsToSteal);
      }
    }
    return now_;
  }

 private:
  struct Open;
  // A task before one of its groups, or after the last.
  struct Place {
    const TimedTask* task;
    size_t groups_done;
    std::list<Open>::iterator within;
  };
  struct Open {
    Frontier frontier;
    Place waiting;
  };
  struct Event {
    bool operator>(const Event& other) const { return time > other.time; }

    double time;
    Place place;
  };

  void Resume(const Place& place, double delay) {
    const std::vector<TimedGroup>& groups = place.task->groups;
    const double seconds =
        place.groups_done < groups.size() ? groups[place.groups_done].before : place.task->seconds;
    events_.push({now_ + delay + seconds, place});
  }

  void Arrive(const Place& place) {
    auto open = place.within;
    if (place.groups_done < place.task->groups.size()) {
      open = open_.insert(open_.end(), {Frontier(place.task->groups[place.groups_done], cores_),
                                        {place.task, place.groups_done + 1, place.within}});
    } else if (open == open_.end()) {
      return;
    } else {
      open->frontier.Finish(*place.task);
    }
    if (open->frontier.has_ready()) {
      Resume({&open->frontier.Take(), 0, open}, 0);
    } else if (open->frontier.is_done()) {
      Resume(open->waiting, 0);
      open_.erase(open);
    } else {
      ++idle_;
    }
  }

  int cores_;
  int idle_;
  double now_ = 0;
  std::list<Open> open_;
  Calendar<Event> events_;
};

double SecondsToSend(uint64_t bytes) { return static_cast<double>(bytes) / kBytesPerSecond; }

// The leader works too, and its own tasks need no messages. At the end all ranks get all results.
double SecondsOnRanks(const TimedGroup& group, int ranks) {
  struct Event {
    bool operator>(const Event& other) const { return time > other.time; }

    double time;
    const TimedTask* task;
    bool is_remote;
  };
  Frontier frontier(group, ranks);
  Calendar<Event> events;
  double now = 0;
  double server_free = 0;
  const auto serve = [&](uint64_t bytes) {
    return server_free = std::max(server_free, now) + kSecondsPerMessage + SecondsToSend(bytes);
  };
  bool leader_is_idle = true;
  for (int idle = ranks - 1; !frontier.is_done();) {
    if (leader_is_idle && frontier.has_ready()) {
      const TimedTask& task = frontier.Take();
      events.push({now + task.Work(), &task, false});
      leader_is_idle = false;
    }
    for (; idle > 0 && frontier.has_ready(); --idle) {
      const TimedTask& task = frontier.Take();
      const double sent = serve(task.input_bytes + task.report_bytes);
      events.push({sent + 2 * kLatency + task.packing + task.Work(), &task, true});
    }
    const Event event = events.top();
    events.pop();
    now = event.time;
    idle += event.is_remote ? 1 : 0;
    leader_is_idle = leader_is_idle || !event.is_remote;
    frontier.Finish(*event.task);
  }
  const auto hops = static_cast<double>(std::bit_width(static_cast<unsigned>(ranks - 1)));
  for (const TimedTask& task : group.tasks)
    now += hops * SecondsToSend(task.result_bytes) + (ranks > 1 ? task.unpacking : 0);
  return now + hops * kLatency;
}

double Span(const TimedGroup& group, Cores kind) {
  if (kind == Cores::kRanks && !group.is_shared) return group.Work();
  std::vector<double> ends;
  for (const TimedTask& task : group.tasks)
    ends.push_back((task.parent == TimedTask::kNoParent ? 0 : ends[task.parent]) +
                   Span(task, kind));
  return ends.empty() ? 0 : *std::ranges::max_element(ends);
}

}  // namespace

double Span(const TimedTask& run, Cores kind) {
  double span = run.seconds;
  for (const TimedGroup& group : run.groups) span += group.before + Span(group, kind);
  return span;
}

double SimulatedSeconds(const TimedTask& run, Cores kind, int cores) {
  if (kind == Cores::kThreads) return Threads(cores).Run(run);
  double seconds = run.seconds;
  for (const TimedGroup& group : run.groups)
    seconds += group.before + (group.is_shared ? SecondsOnRanks(group, cores) : group.Work());
  return seconds;
}

}  // namespace lasker
