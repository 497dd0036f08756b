#include "cli/mpi/cluster.h"

#include <atomic>
#include <mutex>
#include <optional>
#include <thread>

#include "cli/watchdog.h"
#include "io/checkpoint.h"

namespace lasker::cli::mpi {
namespace {

struct Finished {
  size_t index;
  std::string result;
};

// Hands in a task, if one is finished, and returns the next, if one is left.
using Exchange = std::function<std::optional<size_t>(std::optional<Finished>)>;

// Each thread of this rank takes tasks until none is left.
void Work(const TaskBatch& batch, const Exchange& exchange, Context& context) {
  context.ParallelFor(context.options().threads, [&](size_t, Context& thread) {
    std::optional<Finished> finished;
    while (const std::optional<size_t> index = exchange(std::move(finished))) {
      finished = Finished{*index, batch.run(*index, thread)};
    }
  });
}

// The leader's account of one batch.
class Ledger {
 public:
  Ledger(const TaskBatch& batch, Checkpoint* checkpoint)
      : batch_(batch), checkpoint_(checkpoint), results_(batch.count) {
    if (checkpoint != nullptr) {
      missing_ = checkpoint->Recall(batch, results_);
    } else {
      for (size_t index = 0; index < batch.count; ++index) missing_.push_back(index);
    }
  }

  // An Exchange, for any thread.
  std::optional<size_t> Next(std::optional<Finished> finished) {
    if (finished) {
      if (checkpoint_ != nullptr) checkpoint_->Save(batch_, finished->index, finished->result);
      results_[finished->index] = std::move(finished->result);
    }
    const size_t position = handed_out_++;
    if (position >= missing_.size()) return std::nullopt;
    return missing_[position];
  }

  std::vector<std::string> TakeResults() { return std::move(results_); }

 private:
  const TaskBatch& batch_;
  Checkpoint* checkpoint_;
  std::vector<std::string> results_;
  std::vector<size_t> missing_;
  std::atomic<size_t> handed_out_ = 0;
};

// A request is the batch's id and then, if a task is finished, its index and result. The answer is
// the next index, or empty. A follower ends its part in a batch with an empty request.
void Serve(Ledger& ledger, uint64_t id, int followers) {
  while (followers > 0) {
    const Message request = Receive(kAnyRank);
    if (request.bytes.empty()) {
      --followers;
      continue;
    }
    ByteReader reader(request.bytes);
    if (reader.Number() != id) {
      throw InputError("rank " + std::to_string(request.sender) +
                       " has taken another path; all ranks need the same build and arguments");
    }
    std::optional<Finished> finished;
    if (!reader.done()) finished = Finished{reader.Number(), std::string(reader.Text())};
    ByteWriter answer;
    if (const std::optional<size_t> next = ledger.Next(std::move(finished))) answer.Number(*next);
    Send(request.sender, answer.Take());
  }
}

std::vector<std::string> Lead(const TaskBatch& batch, Checkpoint* checkpoint, int followers,
                              Context& context) {
  Ledger ledger(batch, checkpoint);
  // Neither side of a batch can wait for the other to unwind, so a failure ends the process there.
  std::thread server(
      [&] { Watchdog::StopOnFailure([&] { Serve(ledger, BatchId(batch), followers); }); });
  Watchdog::StopOnFailure([&] {
    Work(
        batch, [&](std::optional<Finished> finished) { return ledger.Next(std::move(finished)); },
        context);
  });
  server.join();
  std::vector<std::string> results = ledger.TakeResults();
  ByteWriter writer;
  for (const std::string& result : results) writer.Text(result);
  std::string bytes = writer.Take();
  Broadcast(bytes);
  return results;
}

std::vector<std::string> Follow(const TaskBatch& batch, Context& context) {
  std::mutex mutex;
  const auto ask = [&](const std::optional<Finished>& finished) -> std::optional<size_t> {
    ByteWriter request;
    request.Number(BatchId(batch));
    if (finished) {
      request.Number(finished->index);
      request.Text(finished->result);
    }
    const std::lock_guard lock(mutex);
    Send(kLeader, request.Take());
    const Message answer = Receive(kLeader);
    if (answer.bytes.empty()) return std::nullopt;
    return ByteReader(answer.bytes).Number();
  };
  Work(batch, ask, context);
  Send(kLeader, "");
  std::string bytes;
  Broadcast(bytes);
  std::vector<std::string> results;
  for (ByteReader reader(bytes); !reader.done();) results.emplace_back(reader.Text());
  return results;
}

}  // namespace

std::string Cluster::ReadFile(const std::string& path, uint64_t limit) {
  std::string bytes = is_leader() ? Host::ReadFile(path, limit) : "";
  Broadcast(bytes);
  return bytes;
}

std::vector<std::string> Cluster::Run(const TaskBatch& batch, Context& context) {
  if (!shares_tasks()) return Host::Run(batch, context);
  return is_leader() ? Lead(batch, checkpoint(), place_.ranks - 1, context)
                     : Follow(batch, context);
}

}  // namespace lasker::cli::mpi
