#include "cli/mpi/sharing.h"

#include <deque>
#include <thread>

#include "base/graph/agenda.h"
#include "base/graph/crew.h"
#include "base/saved/saved.h"
#include "cli/mpi/messages.h"
#include "cli/watchdog.h"

namespace lasker::cli::mpi {
namespace {

// While so many tasks are ready for each rank, some more for each thread wait there, so that none
// falls idle for the time of two messages. Otherwise they might wait while another rank is idle.
constexpr size_t kTasksForReserve = 4;
constexpr size_t kMostTasksPerThread = 4;

// A message to the leader starts with one of these. One from the leader is the number and the input
// of a task, or is empty at the end.
enum Subject : uint8_t {
  kArrival,  // The key of the graph, and the rank's threads.
  kReport,   // The number of the task, and its report.
  kRecord,   // For the checkpoint.
};

class Server {
 public:
  Server(const TaskGraph& graph, Agenda& agenda, TaskStore* store, int ranks)
      : graph_(graph), agenda_(agenda), store_(store), key_(graph.key()), followers_(ranks) {}

  // Has it look at the agenda soon.
  void Ring() { pause_.Interrupt(); }

  void Run() {
    while (arrived_ + 1 < followers_.size() || !agenda_.is_done()) {
      HandOut();
      if (const std::optional<Message> message = TryReceive(kAnyRank)) {
        Handle(*message);
        pause_.Reset();
      } else {
        pause_.Wait(std::any_of(followers_.begin() + 1, followers_.end(),
                                [](const Follower& f) { return f.tasks <= f.threads; }));
      }
    }
    for (size_t rank = 1; rank < followers_.size(); ++rank) Send(static_cast<int>(rank), "");
  }

 private:
  struct Follower {
    size_t threads = 0;
    size_t tasks = 0;
  };

  // The rank with the fewest tasks for each thread, if it has room.
  std::optional<size_t> NextRank() const {
    const size_t ready = agenda_.ready();
    size_t best = 0;
    auto least = static_cast<double>(
        std::min(1 + ready / (kTasksForReserve * followers_.size()), kMostTasksPerThread));
    for (size_t rank = 1; ready > 0 && rank < followers_.size(); ++rank) {
      const auto [threads, tasks] = followers_[rank];
      if (static_cast<double>(tasks) >= least * static_cast<double>(threads)) continue;
      least = static_cast<double>(tasks) / static_cast<double>(threads);
      best = rank;
    }
    return best == 0 ? std::nullopt : std::optional(best);
  }

  void HandOut() {
    while (const std::optional<size_t> rank = NextRank()) {
      std::optional<Agenda::Job> job = agenda_.Take();
      if (!job) continue;
      ByteWriter message;
      message.Number(job->number);
      message.Text(graph_.BytesOf(job->input));
      Send(static_cast<int>(*rank), message.Take());
      ++followers_[*rank].tasks;
      away_[job->number] = {job->number, {.hash = HashOfRecord(job->input.bytes)}};
      pause_.Reset();
    }
  }

  void Handle(const Message& message) {
    Follower& follower = followers_[message.sender];
    ByteReader reader(message.bytes);
    const uint64_t subject = reader.Number();
    const uint64_t number = reader.Number();
    if (subject == kArrival) {
      if (number != key_) {
        throw InputError("rank " + std::to_string(message.sender) +
                         " has taken another path; all ranks need the same build and arguments");
      }
      follower.threads = reader.Number();
      ++arrived_;
    } else if (subject == kReport) {
      --follower.tasks;
      agenda_.Finish(away_.extract(number).mapped(), reader.Text());
    } else {
      const uint64_t index = reader.Number();
      store_->Keep(number, index, reader.Text());
    }
  }

  const TaskGraph& graph_;
  Agenda& agenda_;
  TaskStore* store_;
  uint64_t key_;
  std::vector<Follower> followers_;  // By rank.
  size_t arrived_ = 0;
  std::map<size_t, Agenda::Job> away_;
  Pause pause_;
};

}  // namespace

Results Lead(const TaskGraph& graph, std::vector<Task> roots, TaskStore* store, int ranks,
             Context& context) {
  const int threads = context.options().threads;
  Agenda agenda(graph, std::move(roots), static_cast<size_t>(ranks) * threads, store, context);
  Server server(graph, agenda, StoreOf(context), ranks);
  Crew crew(threads, [&] { Watchdog::StopOnFailure([&] { agenda.RunOne(); }); });
  agenda.Notify(
      [&](size_t tasks) {
        crew.Wake(tasks);
        server.Ring();
      },
      [&] {
        crew.Dismiss();
        server.Ring();
      });
  std::thread serving([&] { Watchdog::StopOnFailure([&] { server.Run(); }); });
  Watchdog::StopOnFailure([&] { crew.Work(agenda.MakeContext()); });
  serving.join();
  return {agenda.Order(), agenda.Results()};
}

OwnResults WorkForLeader(const TaskGraph& graph, Context& context) {
  const int threads = context.options().threads;
  const Agenda agenda(graph, {}, threads, nullptr, context);
  std::mutex mutex;
  std::deque<std::string> inbox;
  OwnResults own;
  Pause pause;
  const auto run_one = [&] {
    std::unique_lock lock(mutex);
    const std::string task = std::move(inbox.front());
    inbox.pop_front();
    lock.unlock();
    ByteReader reader(task);
    const size_t number = reader.Number();
    Context inner = agenda.MakeContext();
    Report report = Report::Of(graph, {.bytes = std::string(reader.Text())}, inner);
    ByteWriter message;
    message.Number(kReport);
    message.Number(number);
    message.Text(report.Write(graph));
    Send(kLeader, message.Take());
    pause.Reset();
    lock.lock();
    own[number] = std::move(graph.ValueOf(report.yield.result));
  };
  const auto has_reserve = [&] {
    const std::lock_guard lock(mutex);
    return !inbox.empty();
  };
  Crew crew(threads, [&] { Watchdog::StopOnFailure(run_one); });
  const auto listen = [&] {
    while (true) {
      std::optional<Message> message = TryReceive(kLeader);
      if (!message) {
        pause.Wait(!has_reserve());
      } else if (message->bytes.empty()) {
        return crew.Dismiss();
      } else {
        const std::lock_guard lock(mutex);
        inbox.push_back(std::move(message->bytes));
        crew.Wake(1);
      }
    }
  };
  ByteWriter arrival;
  for (const uint64_t number : {uint64_t{kArrival}, graph.key(), static_cast<uint64_t>(threads)})
    arrival.Number(number);
  Send(kLeader, arrival.Take());
  std::thread listening([&] { Watchdog::StopOnFailure(listen); });
  Watchdog::StopOnFailure([&] { crew.Work(agenda.MakeContext()); });
  listening.join();
  return own;
}

RemoteStore::RemoteStore(std::string records) : records_(std::move(records)) {
  for (ByteReader reader(records_); !reader.done();) {
    const uint64_t key = reader.Number();
    const uint64_t index = reader.Number();
    found_[{key, index}] = reader.Text();
  }
}

void RemoteStore::Write(ByteWriter& writer, uint64_t key, uint64_t index, std::string_view record) {
  writer.Number(key);
  writer.Number(index);
  writer.Text(record);
}

std::optional<std::string_view> RemoteStore::Find(uint64_t key, uint64_t index) const {
  const auto found = found_.find({key, index});
  return found == found_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string_view> RemoteStore::FindAll(uint64_t key) const {
  std::vector<std::string_view> records;
  for (auto at = found_.lower_bound({key, 0}); at != found_.end() && at->first.first == key; ++at)
    records.push_back(at->second);
  return records;
}

void RemoteStore::Keep(uint64_t key, uint64_t index, std::string_view record) {
  if (!is_sending_) return;
  ByteWriter message;
  message.Number(kRecord);
  Write(message, key, index, record);
  Send(kLeader, message.Take());
}

}  // namespace lasker::cli::mpi
