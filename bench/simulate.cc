// Prints the work, the span and the simulated speed-up of a run, from the record that
// `lasker --task-times FILE` wrote.
#include <algorithm>
#include <cstdio>
#include <fstream>
#include <map>
#include <sstream>

#include "base/error.h"
#include "io/times/simulation.h"

namespace lasker {
namespace {

struct Totals {
  size_t tasks = 0;
  double work = 0;
  double longest = 0;
  double megabytes = 0;
};

void PrintSharedTasks(const TimedTask& run) {
  std::map<std::string, Totals> by_kind;
  double serial = run.Work();
  for (const TimedGroup& group : run.groups) {
    if (!group.is_shared) continue;
    serial -= group.Work();
    Totals& totals = by_kind[group.kind];
    for (const TimedTask& task : group.tasks) {
      ++totals.tasks;
      totals.work += task.Work();
      totals.longest = std::max(totals.longest, task.Work());
      totals.megabytes += static_cast<double>(task.input_bytes + task.report_bytes) / 1e6;
    }
  }
  std::printf("work %.3f s, of which every rank repeats %.3f s\n", run.Work(), serial);
  for (const auto& [kind, totals] : by_kind) {
    std::printf("%s: %zu tasks, %.3f s, the longest %.3f s, %.1f MB of messages\n", kind.c_str(),
                totals.tasks, totals.work, totals.longest, totals.megabytes);
  }
}

void PrintSpeedUps(const TimedTask& run) {
  std::printf("\n%-32s %8s %8s\n", "", "threads", "ranks");
  std::printf("%-32s %8.3f %8.3f\n", "span in seconds", Span(run, Cores::kThreads),
              Span(run, Cores::kRanks));
  for (const int cores : {2, 4, 8, 32, 256}) {
    std::printf("simulated speed-up on %3d cores  %8.2f %8.2f\n", cores,
                run.Work() / SimulatedSeconds(run, Cores::kThreads, cores),
                run.Work() / SimulatedSeconds(run, Cores::kRanks, cores));
  }
}

}  // namespace
}  // namespace lasker

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw lasker::InputError("usage: simulate FILE");
    const std::ifstream file(argv[1]);
    if (!file) throw lasker::InputError(std::string("cannot read ") + argv[1]);
    std::ostringstream text;
    text << file.rdbuf();
    const lasker::TimedTask run = lasker::ReadTaskTimes(text.str());
    lasker::PrintSharedTasks(run);
    lasker::PrintSpeedUps(run);
  } catch (const lasker::Error& error) {
    std::fprintf(stderr, "simulate: %s\n", error.what());
    return 2;
  }
}
