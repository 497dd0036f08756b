#include "bridges/python/core/run.h"

#include "bridges/python/core/gmp_memory.h"
#include "cli/progress.h"
#include "cli/resources.h"

namespace lasker::python {

Run::Run(Request request)
    : request_(std::move(request)),
      context_(CompleteOptions()),
      answer_(std::async(std::launch::async, &Run::Execute, this)) {}

Options Run::CompleteOptions() {
  // Finding it reads several files, which takes longer than a small decomposition.
  static const uint64_t kMemory = cli::AvailableMemory();
  Options options = request_.arguments.options;
  if (options.threads == 0) options.threads = cli::AvailableCores();
  if (auto notice = cli::CapThreads(options.threads)) notices_.push_back(std::move(*notice));
  // Stopping just short of what there is raises an exception, where the kernel would kill.
  if (options.memory_limit == 0) options.memory_limit = kMemory / 20 * 19;
  if (request_.arguments.checkpoint) options.backend = &backend_;
  return options;
}

Run::Answer Run::Execute() {
  const GmpScope scope;
  const cli::Arguments& arguments = request_.arguments;
  const cli::Command& command = *arguments.command;
  command.AlgorithmNumber(arguments.algorithm);  // Refuses one even if the command would not ask.
  Input input = ReadInput(request_, context_);
  notices_.insert(notices_.end(), input.document.warnings.begin(), input.document.warnings.end());
  cli::Job job(arguments, std::move(input.document), std::move(input.claim), context_, findings_);
  Result result = job.EmptyResult();
  if (command.Has(cli::kListsPrimes)) unfinished_ = result;
  std::optional<Checkpoint> checkpoint;
  if (arguments.checkpoint)
    backend_.checkpoint = &checkpoint.emplace(*arguments.checkpoint, job.Fingerprint());
  const Context::Stage stage(context_, command.name.data());
  job.Run(result);
  result.certified = context_.certified();
  return AnswerOf(std::move(result), context_);
}

Run::Answer Run::AnswerOf(Result result, Context& context) const {
  if (request_.declaration) return result;
  return WriteResult(std::move(result), OutputFormat::kJson, context);
}

bool Run::Wait(double seconds) const {
  return answer_.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready;
}

void Run::Stop() const {
  context_.Cancel();
  answer_.wait();
}

double Run::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

std::string Run::ProgressLine() const {
  const bool lists = request_.arguments.command->Has(cli::kListsPrimes);
  return cli::ProgressLine(context_, seconds(), lists ? std::optional(found()) : std::nullopt);
}

std::optional<Run::Answer> Run::Findings() {
  if (!unfinished_) return std::nullopt;
  Result result = *unfinished_;
  result.complete = false;
  result.table = cli::ComponentTable(findings_.Close());
  Context unlimited;
  return AnswerOf(std::move(result), unlimited);
}

}  // namespace lasker::python
