#include "io/task_times.h"

#include <algorithm>
#include <ctime>
#include <numeric>
#include <queue>
#include <sstream>

namespace lasker {
namespace {

double ProcessorSeconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

}  // namespace

std::string TaskTimes::ToString() const {
  std::ostringstream text;
  text << std::fixed << "total " << total << '\n';
  for (const Batch& batch : batches) {
    std::string kind = batch.kind;
    std::replace(kind.begin(), kind.end(), ' ', '-');
    text << "batch " << kind;
    for (const double seconds : batch.seconds) text << ' ' << seconds;
    text << '\n';
  }
  return text.str();
}

TaskTimes TaskTimes::FromString(const std::string& text) {
  TaskTimes times;
  std::istringstream lines(text);
  int number = 0;
  for (std::string line; std::getline(lines, line) || number == 0;) {
    std::istringstream words(line);
    std::string first;
    bool valid = false;
    if (++number == 1) {
      valid = words >> first >> times.total && first == "total" && times.total > 0;
    } else {
      Batch& batch = times.batches.emplace_back();
      valid = words >> first >> batch.kind && first == "batch";
      for (double seconds = 0; words >> seconds;) batch.seconds.push_back(seconds);
    }
    if (!valid || !words.eof()) {
      throw InputError("line " + std::to_string(number) + " is not part of a record of task times");
    }
  }
  return times;
}

double TaskTimes::SerialSeconds() const {
  double serial = total;
  for (const Batch& batch : batches) {
    serial -= std::accumulate(batch.seconds.begin(), batch.seconds.end(), 0.0);
  }
  return std::max(serial, 0.0);
}

double TaskTimes::SimulatedSeconds(int cores) const {
  double seconds = SerialSeconds();
  for (const Batch& batch : batches) {
    std::priority_queue<double, std::vector<double>, std::greater<>> busy_until;
    double end = 0;
    for (const double task : batch.seconds) {
      double start = 0;
      if (std::ssize(busy_until) == cores) {
        start = busy_until.top();
        busy_until.pop();
      }
      busy_until.push(start + task);
      end = std::max(end, start + task);
    }
    seconds += end;
  }
  return seconds;
}

std::vector<std::string> TaskTimer::Run(const TaskBatch& batch, Context& context) {
  LASKER_ASSERT(context.options().threads == 1);
  batches_.push_back({batch.kind, {}});
  return context.ParallelMap(batch.count, [&](size_t index, Context& inner) {
    const double start = ProcessorSeconds();
    std::string result = batch.run(index, inner);
    batches_.back().seconds.push_back(ProcessorSeconds() - start);
    return result;
  });
}

TaskTimes TaskTimer::times() const { return {ProcessorSeconds(), batches_}; }

}  // namespace lasker
