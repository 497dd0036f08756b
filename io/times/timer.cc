#include "io/times/timer.h"

#include <ctime>

#include "base/graph/agenda.h"
#include "base/saved/saved.h"

namespace lasker {
namespace {

// Other threads gain nothing from less, and the record would be huge. So a shorter local group
// counts as serial, and shorter turns of a loop count as one.
constexpr double kShortestGroup = 100e-6;
constexpr double kShortestTurn = 20e-6;

double ProcessorSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

}  // namespace

// A group ends also when its budget does.
class TaskTimer::Scope {
 public:
  Scope(TaskTimer& timer, const char* kind, bool is_shared) : timer_(timer) {
    timer.BeginGroup(kind, is_shared);
  }
  ~Scope() { timer_.EndGroup(); }
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

 private:
  TaskTimer& timer_;
};

double TaskTimer::Lap() {
  const double now = ProcessorSeconds();
  return now - std::exchange(last_, now);
}

TimedTask& TaskTimer::current() {
  for (auto open = open_.rbegin(); open != open_.rend(); ++open) {
    if (open->task) return open->group.tasks[*open->task];
  }
  return run_;
}

void TaskTimer::BeginGroup(const char* kind, bool is_shared) {
  current().seconds += Lap();
  open_.push_back({{kind, is_shared}});
}

void TaskTimer::BeginTask(size_t number) {
  current().seconds += Lap();
  std::vector<TimedTask>& tasks = open_.back().group.tasks;
  if (number >= tasks.size()) tasks.resize(number + 1);
  open_.back().task = number;
}

void TaskTimer::EndGroup() {
  current().seconds += Lap();
  TimedGroup group = std::move(open_.back().group);
  open_.pop_back();
  TimedTask& outer = current();
  if (const double work = group.is_shared ? kShortestGroup : group.Work(); work < kShortestGroup) {
    outer.seconds += work;
    return;
  }
  group.before = std::exchange(outer.seconds, 0);
  outer.groups.push_back(std::move(group));
}

void TaskTimer::Observe(LoopEvent event) {
  if (event == LoopEvent::kBegin) return BeginGroup("loop", false);
  if (event == LoopEvent::kEnd) return EndGroup();
  current().seconds += Lap();
  std::vector<TimedTask>& turns = open_.back().group.tasks;
  if (turns.empty() || !turns.back().groups.empty() || turns.back().seconds >= kShortestTurn)
    turns.emplace_back();
  open_.back().task = turns.size() - 1;
}

std::vector<std::string> TaskTimer::Run(const TaskBatch& batch, Context& context) {
  LASKER_ASSERT(context.options().threads == 1);
  const Scope scope(*this, batch.kind.c_str(), true);
  std::vector<std::string> results(batch.count);
  for (size_t index = 0; index < batch.count; ++index) {
    BeginTask(index);
    context.ParallelFor(1,
                        [&](size_t, Context& inner) { results[index] = batch.run(index, inner); });
    current().report_bytes = current().result_bytes = results[index].size();
    current().seconds += Lap();
    if (batch.read) batch.read(results[index]);
    current().unpacking = Lap();
  }
  return results;
}

std::vector<Parcel> TaskTimer::Run(const TaskGraph& graph, std::vector<Task> roots,
                                   Context& context) {
  LASKER_ASSERT(context.options().threads == 1);
  const bool is_shared = IsOutermost(context);
  const Scope scope(*this, graph.kind, is_shared);
  // Threads pass values as they are, so this is no part of the run's own time.
  const auto measure = [&](Parcel& parcel, double& writing, double& reading) {
    current().seconds += Lap();
    Parcel copy = {.bytes = graph.BytesOf(parcel)};
    std::string().swap(parcel.bytes);
    writing += Lap();
    graph.ValueOf(copy);
    reading += Lap();
    const size_t size = copy.bytes.size();
    copy = {};
    Lap();
    return size;
  };
  const auto enter = [&](std::vector<Task>& tasks, int64_t parent) {
    for (Task& task : tasks) {
      TimedTask timed = {
          .parent = parent, .weight = task.weight, .is_late = task.urgency == Task::Urgency::kLate};
      double writing = 0;
      if (is_shared) timed.input_bytes = measure(task.input, writing, timed.packing);
      current().packing += writing;
      current().report_bytes += timed.input_bytes;
      open_.back().group.tasks.push_back(std::move(timed));
    }
  };
  enter(roots, TimedTask::kNoParent);
  Agenda agenda(graph, std::move(roots), 1, nullptr, context);
  while (std::optional<Agenda::Job> job = agenda.Take()) {
    BeginTask(job->number);
    Context inner = agenda.MakeContext();
    Report report = Report::Of(graph, std::move(job->input), inner);
    if (TimedTask& task = current(); is_shared) {
      task.report_bytes = task.result_bytes =
          measure(report.yield.result, task.packing, task.unpacking);
    }
    enter(report.yield.spawned, static_cast<int64_t>(job->number));
    agenda.Finish(*job, std::move(report));
  }
  return agenda.Results();
}

TimedTask TaskTimer::times() const {
  const double rest = ProcessorSeconds() - last_;
  TimedTask run = run_;
  run.seconds += rest;
  return run;
}

}  // namespace lasker
