// Strings between the ranks of MPI_COMM_WORLD. Any thread may call these.
//
// MPI's own waits spin, which would take a core from a rank that shares it. These poll and sleep.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>

namespace lasker::cli::mpi {

constexpr int kLeader = 0;
constexpr int kAnyRank = -1;

struct Place {
  int rank;
  int ranks;
};

Place Initialize(int& argc, char**& argv);
void Finalize();

// Only a long message waits for its receiver.
void Send(int rank, std::string bytes);

struct Message {
  int sender;
  std::string bytes;
};
std::optional<Message> TryReceive(int rank);

// The sleep between two polls. It is a small part of the time waited so far, so short waits stay
// short and long ones cheap.
class Pause {
 public:
  // Unless it is urgent, it is as long as it ever gets.
  void Wait(bool is_urgent = true);
  // Both end a wait. After the second, waits are short again.
  void Interrupt();
  void Reset();

 private:
  using Clock = std::chrono::steady_clock;

  std::mutex mutex_;
  std::condition_variable changed_;
  bool is_interrupted_ = false;
  Clock::time_point start_ = Clock::now();
};

// Gives every rank the leader's `bytes`. No other thread may be sending or receiving.
void Broadcast(std::string& bytes);

}  // namespace lasker::cli::mpi
