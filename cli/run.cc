#include "cli/run.h"

#include <sys/resource.h>
#include <unistd.h>

#include <atomic>
#include <cinttypes>
#include <csignal>
#include <cstdio>
#include <system_error>

#include "base/activity.h"
#include "cli/exit_status.h"
#include "cli/file_commands.h"
#include "cli/job.h"
#include "cli/watchdog.h"
#include "io/checkpoint.h"
#include "io/strings.h"
#include "io/task_times.h"

namespace lasker::cli {
namespace {

constexpr double kSecondsBeforeProgress = 1;
constexpr double kSecondsBetweenProgress = 0.2;
constexpr const char* kClearLine = "\r\x1b[K";

void Say(const std::string& message) { std::fprintf(stderr, "lasker: %s\n", message.c_str()); }

struct Failure {
  int status;
  std::string message;
};

Failure Classify(const std::exception_ptr& exception) {
  try {
    std::rethrow_exception(exception);
  } catch (const InputError& error) {
    return {kExitBadInput, error.what()};
  } catch (const LimitError& error) {
    return {kExitLimit, error.what()};
  } catch (const Interrupted& error) {
    return {kExitInterrupted, error.what()};
  } catch (const std::bad_alloc&) {
    return {kExitLimit, "out of memory"};
  } catch (const std::system_error& error) {
    return {kExitLimit, std::string("the system refused a resource: ") + error.what()};
  } catch (const std::exception& error) {
    return {kExitInternalError, std::string("internal error: ") + error.what()};
  }
}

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
        watchdog_(context_, [this](const std::exception_ptr& exception) { Fail(exception); }) {}

  [[noreturn]] void Execute() {
    try {
      Watch();
      if (host_.is_leader()) {
        for (const auto& path : {arguments_.output_file, arguments_.task_times}) {
          if (path) CheckReplaceable(*path);
        }
      }
      Job job = Prepare();
      Result result = {std::string(command().name), job.ring(), job.operand().rank};
      CheckWritable(result.ring, format());
      if (const std::lock_guard lock(ending_); command().Has(kListsPrimes)) unfinished_ = result;
      if (arguments_.checkpoint && host_.is_leader()) OpenCheckpoint(job.Fingerprint());
      command().run(job, result);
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
    // Stopping just short of what there is gives a message, where the kernel would kill.
    if (options.memory_limit == 0) options.memory_limit = AvailableMemory() / 20 * 19;
    if (arguments_.checkpoint || host_.shares_tasks()) options.backend = &host_;
    if (arguments_.task_times) options.backend = &timer_;
    return options;
  }

  void Watch() {
    const bool on_terminal = isatty(STDERR_FILENO) != 0;
    const Options& asked = arguments_.options;
    if (on_terminal && !arguments_.quiet && host_.is_leader()) {
      watchdog_.Watch([this] { ShowProgress(); });
    } else if (on_terminal || asked.time_limit > 0 || asked.memory_limit > 0) {
      watchdog_.Watch([] {});
    }
  }

  Document Read(const std::string& path, ReadOptions options) {
    options.name = path == "-" ? "standard input" : path;
    return ReadDocument(host_.ReadFile(path, options.limits.file_bytes), options, context_);
  }

  Document ReadInput() {
    if (!command().Has(kReadsInput)) return Generate(arguments_);
    if (!arguments_.expression) return Read(arguments_.operands[0], arguments_.read);
    ReadOptions options = arguments_.read;
    options.name = "-e";
    return ReadDocument(*arguments_.expression, options, context_);
  }

  Job Prepare() {
    Document input = ReadInput();
    std::optional<Document> claim;
    if (command().Has(kReadsClaim)) claim = Read(arguments_.operands.back(), {});
    has_input_ = true;
    return {arguments_, std::move(input), std::move(claim), context_, findings_};
  }

  void OpenCheckpoint(uint64_t fingerprint) {
    const Checkpoint& checkpoint = checkpoint_.emplace(*arguments_.checkpoint, fingerprint);
    host_.set_checkpoint(&*checkpoint_);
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
    const auto seconds = static_cast<int>(now);
    const std::string found = command().Has(kListsPrimes)
                                  ? "  " + Counted(findings_.size(), "component") + " so far"
                                  : "";
    std::fprintf(stderr, "%s%d:%02d:%02d%s  %s", kClearLine, seconds / 3600, seconds / 60 % 60,
                 seconds % 60, found.c_str(), context_.stage());
    progress_shown_ = true;
  }

  // Only one thread gets past this, and nothing interrupts what it then writes.
  void BeginEnding() {
    ending_.lock();
    std::signal(SIGINT, SIG_IGN);
    alarm(0);
    if (std::exchange(progress_shown_, false)) std::fputs(kClearLine, stderr);
  }

  void Deliver(const std::string& text, std::string_view suffix) const {
    if (!arguments_.output_file) return File::StandardOutput().Write(text);
    ReplaceFile(*arguments_.output_file + std::string(suffix), text);
  }

  [[noreturn]] void Succeed(Result result) {
    const Field* const valid = FindField(result.fields, "valid");
    const int status = valid == nullptr || std::get<bool>(valid->value) ? kExitDone : kExitFault;
    const std::string text = WriteResult(std::move(result), format(), context_);
    BeginEnding();
    unfinished_.reset();
    for (const std::string& notice : context_.activity().notices()) Say("note: " + notice);
    // A pipe can block for ever.
    if (!arguments_.output_file) std::signal(SIGINT, SIG_DFL);
    Deliver(text, "");
    if (arguments_.task_times) ReplaceFile(*arguments_.task_times, timer_.times().ToString());
    ShowStatistics();
    std::_Exit(status);
  }

  [[noreturn]] void Fail(const std::exception_ptr& exception) {
    DeferToLeader(host_);
    BeginEnding();
    const Failure failure = Classify(exception);
    Say(failure.message);
    if (host_.is_leader() && (failure.status == kExitLimit || failure.status == kExitInterrupted)) {
      if (unfinished_) ShowFindings();
      ShowStatistics();
    }
    std::_Exit(failure.status);
  }

  // An unfinished result never takes the place of a finished one.
  void ShowFindings() {
    Result result = *std::exchange(unfinished_, std::nullopt);
    result.complete = false;
    result.table = ComponentTable(findings_.rows());
    try {
      Context unlimited;
      Deliver(WriteResult(result, format(), unlimited), ".incomplete");
      if (arguments_.output_file)
        Say("what was found is in " + *arguments_.output_file + ".incomplete");
    } catch (const Error& error) {
      Say(error.what());
    }
  }

  void ShowStatistics() const {
    if (!arguments_.options.keep_statistics) return;
    const Statistics statistics = context_.statistics();
    for (const auto& [stage, seconds] : statistics.seconds) {
      std::fprintf(stderr, "%12.3f s  %s\n", seconds, stage.c_str());
    }
    for (const auto& [name, count] : statistics.counts) {
      std::fprintf(stderr, "%12" PRIu64 "    %s\n", count, name.c_str());
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::fprintf(stderr, "%12.3f s  elapsed\n%12.1f    MiB at the peak\n", Seconds(),
                 static_cast<double>(usage.ru_maxrss) / 1024);
  }

  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  const Arguments arguments_;
  Host& host_;
  TaskTimer timer_;
  std::optional<Checkpoint> checkpoint_;
  Context context_;
  Findings findings_;
  Watchdog watchdog_;
  std::atomic<bool> has_input_ = false;
  double next_progress_ = kSecondsBeforeProgress;

  // Guards what follows. Recursive, since writing the result can itself fail.
  std::recursive_mutex ending_;
  std::optional<Result> unfinished_;  // To be filled with the findings if the run is cut short.
  bool progress_shown_ = false;
};

}  // namespace

void RunAndExit(std::vector<std::string> words, Host& host) {
  try {
    Arguments arguments = ParseArguments(std::move(words));
    if (arguments.task_times && host.shares_tasks()) {
      throw InputError("--task-times runs in one process");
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
