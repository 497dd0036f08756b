#include "base/graph/agenda.h"

#include "base/saved/saved.h"

namespace lasker {
namespace {

// From this many tasks on, a graph counts as long.
constexpr size_t kTasksOfLongGraph = 64;

// A context as a task gets it, but in no stage.
Context InsideTask(Context& context) {
  std::optional<Context> copy;
  context.ParallelFor(1, [&](size_t, Context& inner) { copy = inner; });
  return *copy;
}

// A value takes room enough, so its bytes are not kept.
void WriteParcel(ByteWriter& writer, const TaskGraph& graph, Parcel& parcel) {
  writer.Text(graph.BytesOf(parcel));
  if (parcel.value.has_value()) std::string().swap(parcel.bytes);
}

}  // namespace

Report Report::Of(const TaskGraph& graph, Parcel input, Context& context) {
  const Context::Stage stage(context, graph.kind);
  const uint64_t start = context.spent();
  TaskGraph::Yield yield = graph.run(std::move(graph.ValueOf(input)), context);
  return {std::move(yield), context.spent() - start, context.certified()};
}

std::string Report::Write(const TaskGraph& graph) {
  ByteWriter writer;
  writer.Number(work);
  writer.Number(certified ? 1 : 0);
  WriteParcel(writer, graph, yield.result);
  for (Task& task : yield.spawned) {
    writer.Number(static_cast<uint64_t>(task.urgency));
    writer.Number(task.weight);
    task.input.hash = HashOfRecord(graph.BytesOf(task.input));
    WriteParcel(writer, graph, task.input);
  }
  return writer.Take();
}

Report Report::Read(std::string_view bytes) {
  ByteReader reader(bytes);
  Report report;
  report.work = reader.Number();
  report.certified = reader.Number() != 0;
  report.yield.result.bytes = reader.Text();
  while (!reader.done()) {
    Task& task = report.yield.spawned.emplace_back();
    task.urgency = static_cast<Task::Urgency>(reader.Number());
    task.weight = reader.Number();
    task.input.bytes = reader.Text();
  }
  return report;
}

Agenda::Agenda(const TaskGraph& graph, std::vector<Task> roots, size_t workers, TaskStore* store,
               Context& context)
    : graph_(graph),
      store_(store),
      index_(IsOutermost(context) ? 0 : kInnerRecord),
      context_(context),
      paused_(context, nullptr),
      start_(InsideTask(context)),
      roots_(roots.size()),
      ready_(workers),
      ledger_(start_) {
  Enter(std::move(roots));
}

void Agenda::Notify(std::function<void(size_t)> on_ready, std::function<void()> on_done) {
  on_ready_ = std::move(on_ready);
  on_done_ = std::move(on_done);
  if (is_done()) return on_done_();
  on_ready_(ready());
}

size_t Agenda::ready() const {
  const std::lock_guard lock(mutex_);
  return ready_.size();
}

bool Agenda::is_done() const {
  const std::lock_guard lock(mutex_);
  return open_ == 0 || failure_;
}

uint64_t Agenda::KeyOf(Parcel& input) {
  std::call_once(has_key_, [&] {
    key_ = HashCombine(HashBytes(graph_.kind, graph_.key()), start_.certified() ? 1 : 0);
  });
  if (!input.hash) input.hash = HashOfRecord(graph_.BytesOf(input));
  return HashCombine(key_, *input.hash);
}

// Returns how many tasks became ready.
size_t Agenda::Enter(std::vector<Task> tasks) {
  const size_t before = ready_.size();
  for (Task& task : tasks) {
    const bool is_late = task.urgency == Task::Urgency::kLate;
    if (task.urgency == Task::Urgency::kOptional) {
      dormant_.push_back(nodes_.size());
    } else {
      ready_.Add(nodes_.size(), task.weight, is_late);
    }
    nodes_.push_back({std::move(task.input), task.weight});
    is_long_ = is_long_ || is_late || nodes_.size() - dormant_.size() >= kTasksOfLongGraph;
  }
  if (is_long_) {
    for (const size_t number : dormant_) ready_.Add(number, nodes_[number].weight, false);
    dormant_.clear();
  }
  open_ += ready_.size() - before;
  return ready_.size() - before;
}

std::optional<Agenda::Job> Agenda::Take() {
  std::unique_lock lock(mutex_);
  if (ready_.size() == 0 || failure_) return std::nullopt;
  const size_t number = ready_.Take();
  Job job = {number, std::exchange(nodes_[number].parcel, {})};
  lock.unlock();
  if (store_ == nullptr || !store_->has_records()) return job;
  const auto record = store_->Find(KeyOf(job.input), index_);
  if (!record) return job;
  start_.Count("tasks recalled");
  Record(number, Report::Read(*record));
  return std::nullopt;
}

// What finished tasks have spent is no longer there for the next.
Context Agenda::MakeContext() const {
  const std::lock_guard lock(mutex_);
  return ledger_;
}

void Agenda::Finish(Job& job, Report report) {
  // Most nested graphs are one short task.
  if (store_ != nullptr && (index_ != kInnerRecord || job.number >= roots_ ||
                            report.work >= store_->interval() / kUnsavedShare)) {
    store_->Keep(KeyOf(job.input), index_, report.Write(graph_));
  }
  Record(job.number, std::move(report));
}

void Agenda::Finish(Job& job, std::string_view report) {
  if (store_ != nullptr) store_->Keep(KeyOf(job.input), index_, report);
  Record(job.number, Report::Read(report));
}

void Agenda::Record(size_t number, Report report) {
  if (graph_.show)
    graph_.show(graph_.ValueOf(report.yield.result), open_ + report.yield.spawned.size() - 1);
  std::unique_lock lock(mutex_);
  ledger_.Spend(report.work);
  certified_ = certified_ && report.certified;
  const size_t first_child = nodes_.size();
  nodes_[number] = {std::move(report.yield.result), 0, first_child, report.yield.spawned.size()};
  const size_t fresh = Enter(std::move(report.yield.spawned));
  const bool is_last = --open_ == 0;
  lock.unlock();
  if (on_ready_ && fresh > 0) on_ready_(fresh);
  if (on_done_ && is_last) on_done_();
}

void Agenda::RunOne() {
  std::optional<Job> job = Take();
  if (!job) return;
  // The input is still needed for its key, unless that is known.
  Parcel input = store_ != nullptr && !job->input.hash
                     ? job->input
                     : std::exchange(job->input, {.hash = job->input.hash});
  Context context = MakeContext();
  Finish(*job, Report::Of(graph_, std::move(input), context));
}

void Agenda::RunOneOrFail() noexcept {
  try {
    RunOne();
  } catch (...) {
    if (const std::lock_guard lock(mutex_); !failure_) failure_ = std::current_exception();
    on_done_();
  }
}

std::vector<size_t> Agenda::Order() const {
  std::vector<size_t> order;
  order.reserve(nodes_.size());
  std::vector<size_t> stack;
  for (size_t root = roots_; root-- > 0;) stack.push_back(root);
  while (!stack.empty()) {
    const Node& node = nodes_[order.emplace_back(stack.back())];
    stack.pop_back();
    for (size_t i = node.children; i-- > 0;) stack.push_back(node.first_child + i);
  }
  return order;
}

std::vector<Parcel> Agenda::Results() {
  const std::lock_guard lock(mutex_);
  if (failure_) std::rethrow_exception(failure_);
  context_.Spend(ledger_.spent() - start_.spent());
  if (!certified_) context_.MarkUncertified();
  std::vector<Parcel> results;
  results.reserve(nodes_.size());
  for (const size_t number : Order()) results.push_back(std::move(nodes_[number].parcel));
  return results;
}

}  // namespace lasker
