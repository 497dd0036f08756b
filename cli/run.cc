#include "cli/run.h"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>

#include "base/activity.h"
#include "base/route.h"
#include "cli/collisions.h"
#include "cli/delivery.h"
#include "cli/digests.h"
#include "cli/failure.h"
#include "cli/file_commands.h"
#include "cli/hints.h"
#include "cli/job.h"
#include "cli/progress.h"
#include "cli/resources.h"
#include "cli/say.h"
#include "cli/server.h"
#include "cli/side_files.h"
#include "cli/watchdog.h"
#include "io/checkpoint.h"
#include "io/strings.h"
#include "io/text.h"
#include "io/times/timer.h"

namespace lasker::cli {
namespace {

constexpr double kSecondsBeforeProgress = 1;
constexpr double kSecondsBetweenProgress = 0.2;
constexpr const char* kClearLine = "\r\x1b[K";
// From so many findings on, or from one that comes so late, they are worth a thread that guards
// them.
constexpr size_t kFindingsToGuard = 4096;
constexpr double kSecondsToGuard = 1;

// Most failures strike every process alike. The leader is given time to report one, and its exit
// ends the others, so they speak only of a failure that was theirs alone.
void DeferToLeader(const Host& host) {
  if (!host.is_leader()) std::this_thread::sleep_for(std::chrono::seconds(5));
}

class Run {
 public:
  Run(Arguments arguments, Host& host)
      : arguments_(std::move(arguments)),
        host_(host),
        context_(CompleteOptions()),
        findings_([this](size_t count) { GuardFindings(count); }),
        watchdog_(context_, [this](const std::exception_ptr& exception) { Fail(exception); }) {}

  [[noreturn]] void Execute() {
    try {
      Watch();
      if (host_.is_leader()) CheckOutputs();
      Job job = Prepare();
      for (const std::string& notice : job.notices()) {
        if (host_.is_leader()) Say(notice);
      }
      Result result = job.EmptyResult();
      CheckWritable(result.ring, format());
      if (const std::lock_guard lock(ending_); command().Has(kListsPrimes)) {
        unfinished_ = result;
        if (destination_ && HasSideFiles(*destination_)) problem_ = job.ProblemHash();
      }
      if (arguments_.checkpoint) OpenCheckpoint(job.Fingerprint());
      Compute(job, result);
      result.certified = context_.certified();
      host_.Finish();
      if (!host_.is_leader()) std::_Exit(kExitDone);
      Succeed(std::move(result));
    } catch (const std::exception&) {
      Fail(std::current_exception());
    }
  }

 private:
  const Command& command() const { return *arguments_.command; }

  OutputFormat format() const {
    return arguments_.format.value_or(command().Has(kWritesInput) ? OutputFormat::kSingular
                                                                  : OutputFormat::kText);
  }

  double Seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  Options CompleteOptions() {
    Options options = arguments_.options;
    if (options.threads == 0) options.threads = arguments_.task_times ? 1 : host_.DefaultThreads();
    threads_notice_ = CapThreads(options.threads);
    // Stopping just short of what there is gives a message, where the kernel would kill.
    if (options.memory_limit == 0) options.memory_limit = AvailableMemory() / 20 * 19;
    if (arguments_.checkpoint || host_.shares_tasks()) options.backend = &host_;
    if (arguments_.task_times) options.backend = &timer_;
    return options;
  }

  void Watch() {
    // The other ranks have nothing to save, and the launcher ends them with SIGTERM.
    if (host_.is_leader()) Watchdog::CatchTermination();
    const bool on_terminal = isatty(STDERR_FILENO) != 0;
    const Options& asked = arguments_.options;
    // With several threads, one more costs nothing.
    const bool guards_findings = command().Has(kListsPrimes) && context_.options().threads > 1;
    if (on_terminal && !arguments_.quiet && host_.is_leader()) {
      watchdog_.Watch([this] { ShowProgress(); });
    } else if (on_terminal || guards_findings || asked.time_limit > 0 || asked.memory_limit > 0) {
      watchdog_.Watch([] {});
    }
  }

  // Left to itself, a run notices a signal only where it counts work, and then frees all that it
  // holds before it reports. By then the watchdog may have ended it.
  void GuardFindings(size_t count) {
    if (count >= kFindingsToGuard || Seconds() >= kSecondsToGuard) watchdog_.Watch([] {});
  }

  void CheckOutputs() {
    const std::lock_guard lock(ending_);
    destination_.emplace(arguments_.output_file);
    CheckCollisions(arguments_, *destination_);
    if (threads_notice_) Say("note: " + *threads_notice_);
    for (const std::string& doubt : Doubts(arguments_)) Say("note: " + doubt);
  }

  template <typename Reader>
  auto Read(const Reader& reader, const std::string& path, ReadOptions options) {
    options.name = path == "-" ? "standard input" : path;
    return reader(host_.ReadFile(path, options.limits.file_bytes), options, context_);
  }

  Document ReadInput() {
    if (!command().Has(kReadsInput)) return Generate(arguments_);
    if (!arguments_.expression) return Read(ReadDocument, arguments_.operands[0], arguments_.read);
    ReadOptions options = arguments_.read;
    options.name = "-e";
    return ReadDocument(*arguments_.expression, options, context_);
  }

  Job Prepare() {
    Document input = ReadInput();
    std::optional<Claim> claim;
    if (command().Has(kReadsClaim)) {
      claim = Read(ReadClaim, arguments_.operands.back(),
                   {.ring = input.ring, .algebra = input.algebra});
    }
    has_input_ = true;
    return {arguments_, std::move(input), std::move(claim), context_, findings_};
  }

  // What no method names as a stage goes by the name of the command, which is a literal.
  void Compute(Job& job, Result& result) {
    const Context::Stage stage(context_, command().name.data());
    job.Run(result);
  }

  void OpenCheckpoint(uint64_t fingerprint) {
    if (!host_.is_leader()) return host_.UseCheckpoint(nullptr);
    const Checkpoint& checkpoint = checkpoint_.emplace(*arguments_.checkpoint, fingerprint);
    host_.UseCheckpoint(&*checkpoint_);
    has_checkpoint_ = true;
    if (checkpoint.damaged_records() > 0) {
      Say("the checkpoint had " + Counted(checkpoint.damaged_records(), "damaged record") +
          ", to be computed again");
    }
    if (checkpoint.saved_tasks() > 0 && !arguments_.quiet) {
      Say("resuming from " + Counted(checkpoint.saved_tasks(), "saved task"));
    }
  }

  void ShowProgress() {
    const double now = Seconds();
    // Until the input is read, someone may be typing it.
    if (now < next_progress_ || !has_input_) return;
    next_progress_ = now + kSecondsBetweenProgress;
    const std::lock_guard lock(ending_);
    std::string line =
        ProgressLine(context_, now,
                     command().Has(kListsPrimes) ? std::optional(findings_.size()) : std::nullopt);
    // A line that wrapped could not be cleared.
    if (const auto width = TerminalWidth(STDERR_FILENO))
      line.resize(std::min(line.size(), *width - 1));
    std::fprintf(stderr, "%s%s", kClearLine, line.c_str());
    progress_shown_ = true;
  }

  // Only one thread gets past this, and signals then end nothing but a wait for a reader.
  void BeginEnding() {
    ending_.lock();
    Watchdog::Disarm();
    if (std::exchange(progress_shown_, false)) std::fputs(kClearLine, stderr);
  }

  std::string Render(Result result, Context& context) const {
    const std::optional<size_t> width = destination_->width();
    if (width && format() == OutputFormat::kText) return WriteWrappedText(result, *width, context);
    return WriteResult(std::move(result), format(), context);
  }

  [[noreturn]] void Succeed(Result result) {
    const Field* const valid = FindField(result.fields, "valid");
    const int status = valid == nullptr || std::get<bool>(valid->value) ? kExitDone : kExitFault;
    const std::string text = Render(std::move(result), context_);
    BeginEnding();
    unfinished_.reset();
    for (const std::string& notice : context_.activity().notices()) Say("note: " + notice);
    DeliverResult(text, *destination_, context_);
    if (problem_) DropFindings(*problem_, *destination_);
    if (arguments_.task_times) {
      DeliverResult(ToString(timer_.times()), Destination(arguments_.task_times), context_);
    }
    if (arguments_.options.explain) std::fputs(Explanation(context_).c_str(), stderr);
    ShowStatistics(false);
    std::_Exit(status);
  }

  [[noreturn]] void Fail(const std::exception_ptr& exception) {
    DeferToLeader(host_);
    BeginEnding();
    context_.Cancel();  // Other threads would go on taking memory.
    // Whatever stopped the run may have stopped the reader of standard error too.
    std::signal(SIGPIPE, SIG_IGN);
    Failure failure = Classify(exception);
    Say(failure.message);
    if (failure.status == kExitBadInput && destination_ && !has_input_ &&
        command().Has(kReadsInput)) {
      if (const std::optional<std::string> hint = InputHint(arguments_)) Say("note: " + *hint);
    }
    if (host_.is_leader() && failure.is_stop()) {
      try {
        if (unfinished_) ShowFindings();
      } catch (const std::exception&) {
        const Failure second = Classify(std::current_exception());
        Say(second.message);
        if (second.status == kExitInternalError) failure.status = second.status;
      }
      if (has_checkpoint_) ShowAddedTasks();
      ShowStatistics(true);
    }
    std::_Exit(failure.status);
  }

  void ShowFindings() {
    Result result = *std::exchange(unfinished_, std::nullopt);
    result.complete = false;
    result.table = ComponentTable(findings_.Close());
    if (problem_) AddDigests(result, *problem_, format());
    Context unlimited;
    DeliverFindings(Render(std::move(result), unlimited), *destination_);
  }

  // The job script of docs/clusters.md reads this.
  void ShowAddedTasks() const {
    const size_t added = checkpoint_->added_tasks();
    Say(added > 0 ? "the checkpoint gained " + Counted(added, "task")
                  : "no new task was finished, so the checkpoint is as it was");
  }

  void ShowStatistics(bool cut_short) const {
    if (!arguments_.options.keep_statistics) return;
    std::fputs(StatisticsText(context_, Seconds(), cut_short).c_str(), stderr);
  }

  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  const Arguments arguments_;
  Host& host_;
  TaskTimer timer_;
  std::optional<Checkpoint> checkpoint_;
  std::optional<std::string> threads_notice_;
  Context context_;
  Findings findings_;
  Watchdog watchdog_;
  std::atomic<bool> has_input_ = false;
  std::atomic<bool> has_checkpoint_ = false;
  double next_progress_ = kSecondsBeforeProgress;

  // Guards what follows. Recursive, since writing the result can itself fail.
  std::recursive_mutex ending_;
  std::optional<Destination>
      destination_;                   // The leader's. Set before the work, and then only read.
  std::optional<Result> unfinished_;  // To be filled with the findings if the run is cut short.
  std::optional<uint64_t> problem_;   // Its hash, if findings can go to a file.
  bool progress_shown_ = false;
};

}  // namespace

void RunAndExit(std::vector<std::string> words, Host& host) {
  try {
    Arguments arguments = ParseArguments(std::move(words));
    if (arguments.task_times && host.shares_tasks()) {
      throw InputError("--task-times runs in one process");
    }
    if (arguments.serve) {
      if (!host.can_fork()) throw InputError("--serve is for lasker, not for lasker-mpi");
      Serve();
      std::_Exit(kExitDone);
    }
    if (!arguments.message) Run(std::move(arguments), host).Execute();
    host.Finish();
    if (host.is_leader()) File::StandardOutput().Write(*arguments.message);
    std::_Exit(kExitDone);
  } catch (const std::exception&) {
    DeferToLeader(host);
    const Failure failure = Classify(std::current_exception());
    Say(failure.message);
    std::_Exit(failure.status);
  }
}

}  // namespace lasker::cli
