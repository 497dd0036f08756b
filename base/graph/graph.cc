#include "base/graph/graph.h"

#include "base/graph/agenda.h"
#include "base/graph/crew.h"
#include "base/saved/saved.h"

namespace lasker {
namespace {

std::vector<Parcel> RunInBatches(const TaskGraph& graph, std::vector<Task> roots,
                                 TaskBackend& backend, Context& context) {
  Agenda agenda(graph, std::move(roots), 1, nullptr, context);
  while (agenda.ready() > 0) {
    std::vector<Agenda::Job> jobs;
    TaskBatch batch = {graph.kind, graph.key()};
    while (std::optional<Agenda::Job> job = agenda.Take()) {
      batch.key = HashCombine(batch.key, HashOfRecord(graph.BytesOf(job->input)));
      jobs.push_back(std::move(*job));
    }
    batch.count = jobs.size();
    batch.run = [&](size_t i, Context& inner) {
      return Report::Of(graph, jobs[i].input, inner).Write(graph);
    };
    Context uncharged = context;  // The reports tell the work.
    const std::vector<std::string> reports = backend.Run(batch, uncharged);
    for (size_t i = 0; i < jobs.size(); ++i) agenda.Finish(jobs[i], reports[i]);
  }
  return agenda.Results();
}

}  // namespace

std::any& TaskGraph::ValueOf(Parcel& parcel) const {
  if (!parcel.value.has_value()) {
    ByteReader reader(parcel.bytes);
    parcel.value = read(reader);
  }
  return parcel.value;
}

const std::string& TaskGraph::BytesOf(Parcel& parcel) const {
  if (parcel.bytes.empty() && parcel.value.has_value()) {
    ByteWriter writer;
    write(writer, parcel.value);
    parcel.bytes = writer.Take();
  }
  return parcel.bytes;
}

std::vector<Parcel> RunOnThreads(const TaskGraph& graph, std::vector<Task> roots,
                                 Context& context) {
  const int threads = context.options().threads;
  Agenda agenda(graph, std::move(roots), std::max(threads, 1), StoreOf(context), context);
  // Most graphs never branch, and need not wake any thread.
  while (agenda.ready() == 1 || (threads <= 1 && agenda.ready() > 0)) agenda.RunOne();
  if (!agenda.is_done()) {
    Crew crew(threads, [&] { agenda.RunOneOrFail(); });
    agenda.Notify([&](size_t tasks) { crew.Wake(tasks); }, [&] { crew.Dismiss(); });
    crew.Work(agenda.MakeContext());
  }
  return agenda.Results();
}

std::vector<std::any> RunGraph(const TaskGraph& graph, std::vector<Task> roots, Context& context) {
  TaskBackend* const backend = context.options().backend;
  auto* const runner = dynamic_cast<GraphBackend*>(backend);
  std::vector<Parcel> parcels;
  if (runner != nullptr && (IsOutermost(context) || runner->runs_nested_graphs())) {
    parcels = runner->Run(graph, std::move(roots), context);
  } else if (backend != nullptr && backend->store() == nullptr && IsOutermost(context)) {
    parcels = RunInBatches(graph, std::move(roots), *backend, context);
  } else {
    parcels = RunOnThreads(graph, std::move(roots), context);
  }
  std::vector<std::any> results;
  results.reserve(parcels.size());
  for (Parcel& parcel : parcels) results.push_back(std::move(graph.ValueOf(parcel)));
  return results;
}

}  // namespace lasker
