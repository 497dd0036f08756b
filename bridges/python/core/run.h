// Carries out a request on a thread of its own, so that Python's thread can look for signals.
#pragma once

#include <chrono>
#include <future>
#include <optional>
#include <string>
#include <vector>

#include "base/route.h"
#include "bridges/python/core/request.h"
#include "cli/job.h"
#include "io/checkpoint.h"

namespace lasker::python {

// Nothing here touches Python, so all may be called without the GIL.
class Run {
 public:
  explicit Run(Request request);
  ~Run() { Stop(); }

  // Whether it has ended.
  bool Wait(double seconds) const;
  // Returns once it has.
  void Stop() const;

  double seconds() const;
  const char* stage() const { return context_.stage(); }
  size_t found() const { return findings_.size(); }
  std::string ProgressLine() const;

  // The rest require that it has ended.

  // A Result for terms, and its JSON for text.
  using Answer = std::variant<Result, std::string>;
  // Throws what the run threw.
  const Answer& answer() const { return answer_.get(); }
  // The components that it had proven, if its command lists any and it got as far as starting.
  std::optional<Answer> Findings();
  const std::vector<std::string>& notices() const { return notices_; }
  std::string explanation() const { return Explanation(context_); }

 private:
  // A checkpoint's fingerprint is known only after reading, which already needs the context.
  struct Backend : TaskBackend {
    std::vector<std::string> Run(const TaskBatch& batch, Context& context) override {
      return checkpoint->Run(batch, context);
    }
    TaskStore* store() override { return checkpoint; }
    Checkpoint* checkpoint = nullptr;
  };

  Options CompleteOptions();
  Answer Execute();
  Answer AnswerOf(Result result, Context& context) const;

  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Request request_;
  Backend backend_;
  std::vector<std::string> notices_;
  Context context_;
  cli::Findings findings_;
  std::optional<Result> unfinished_;
  std::shared_future<Answer> answer_;  // Last, since its thread uses all the others.
};

}  // namespace lasker::python
