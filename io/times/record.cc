#include "io/times/record.h"

#include <algorithm>
#include <sstream>

#include "base/error.h"

namespace lasker {
namespace {

// Records are walked by recursion.
constexpr size_t kDeepestNesting = 1000;

void WriteGroups(std::ostream& text, const TimedTask& outer) {
  for (const TimedGroup& group : outer.groups) {
    std::string kind = group.kind;
    std::ranges::replace(kind, ' ', '-');
    text << (group.is_shared ? "shared " : "local ") << kind << ' ' << group.before << '\n';
    for (const TimedTask& task : group.tasks) {
      text << "task " << task.seconds << ' ' << task.parent << ' ' << task.weight << ' '
           << task.is_late;
      if (group.is_shared) {
        text << ' ' << task.input_bytes << ' ' << task.report_bytes << ' ' << task.result_bytes
             << ' ' << task.packing << ' ' << task.unpacking;
      }
      text << '\n';
      WriteGroups(text, task);
    }
    text << "end\n";
  }
}

class Reader {
 public:
  // Any line but the first. False if it is malformed or out of place.
  bool Line(std::istream& words) {
    std::string first;
    words >> first;
    if (first == "shared" || first == "local") return Begin(words, first == "shared");
    if (first == "task") return Task(words);
    if (first == "batch") return Batch(words);
    if (first != "end" || open_.empty()) return false;
    open_.pop_back();
    return true;
  }

  bool is_whole() const { return open_.empty(); }
  TimedTask Take() { return std::move(run_); }

 private:
  bool Begin(std::istream& words, bool is_shared) {
    if (!open_.empty() && (is_shared || open_.back()->tasks.empty())) return false;
    TimedGroup& group = (open_.empty() ? run_ : open_.back()->tasks.back()).groups.emplace_back();
    group.is_shared = is_shared;
    open_.push_back(&group);
    return words >> group.kind >> group.before && group.before >= 0 &&
           open_.size() <= kDeepestNesting;
  }

  bool Task(std::istream& words) {
    if (open_.empty()) return false;
    TimedGroup& group = *open_.back();
    TimedTask& task = group.tasks.emplace_back();
    words >> task.seconds >> task.parent >> task.weight >> task.is_late;
    if (group.is_shared) {
      words >> task.input_bytes >> task.report_bytes >> task.result_bytes >> task.packing >>
          task.unpacking;
    }
    return words && std::min({task.seconds, task.packing, task.unpacking}) >= 0 &&
           task.parent >= TimedTask::kNoParent && task.parent + 1 < std::ssize(group.tasks);
  }

  bool Batch(std::istream& words) {
    if (!open_.empty()) return false;
    TimedGroup& group = run_.groups.emplace_back();
    group.is_shared = true;
    if (!(words >> group.kind)) return false;
    for (double seconds = 0; words >> seconds && seconds >= 0;)
      group.tasks.push_back({.seconds = seconds});
    return true;
  }

  TimedTask run_;
  std::vector<TimedGroup*> open_;
};

}  // namespace

double TimedTask::Work() const {
  double work = seconds;
  for (const TimedGroup& group : groups) work += group.before + group.Work();
  return work;
}

double TimedGroup::Work() const {
  double work = 0;
  for (const TimedTask& task : tasks) work += task.Work();
  return work;
}

std::string ToString(const TimedTask& run) {
  std::ostringstream text;
  text << std::fixed << "total " << run.Work() << '\n';
  WriteGroups(text, run);
  return text.str();
}

TimedTask ReadTaskTimes(const std::string& text) {
  Reader reader;
  double total = 0;
  std::istringstream lines(text);
  int number = 0;
  for (std::string line; std::getline(lines, line) || number == 0;) {
    std::istringstream words(line);
    std::string first;
    const bool valid = ++number == 1 ? words >> first >> total && first == "total" && total > 0
                                     : reader.Line(words);
    if (!valid || !words.eof())
      throw InputError("line " + std::to_string(number) + " is not part of a record of task times");
  }
  if (!reader.is_whole()) throw InputError("the record of task times is cut short");
  TimedTask run = reader.Take();
  run.seconds = std::max(total - run.Work(), 0.0);
  return run;
}

}  // namespace lasker
