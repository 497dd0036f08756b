#include "cli/mpi/messages.h"

#include <mpi/mpi.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdint>
#include <list>
#include <thread>
#include <vector>

#include "base/error.h"

namespace lasker::cli::mpi {
namespace {

// MPI delivers a few thousand bytes without waiting for the receiver, who may be asleep. So a
// message of moderate length goes in such pieces, and the tag marks the last.
constexpr size_t kPiece = 4000;
constexpr size_t kMostPieces = 32;
enum Tag : uint8_t { kLast, kMore };

constexpr std::chrono::nanoseconds kLongestSleep = std::chrono::milliseconds(1);
// A long message travels only while both sides poll. The receiver starts within a sleep.
constexpr std::chrono::milliseconds kPatienceOfSender(20);

// MPI is one for the process, and takes one call at a time.
std::mutex mpi_mutex;

struct Outgoing {
  std::string bytes;
  std::vector<MPI_Request> requests;
};
std::list<Outgoing> outbox;

bool IsSent(Outgoing& message) {
  int done = 0;
  MPI_Testall(static_cast<int>(message.requests.size()), message.requests.data(), &done,
              MPI_STATUSES_IGNORE);
  return done != 0;
}

bool AllAreSent() {
  const std::lock_guard lock(mpi_mutex);
  outbox.remove_if(IsSent);
  return outbox.empty();
}

// One call may only start the progress that the next one reports.
void Complete(MPI_Request& request) {
  int done = 0;
  for (Pause pause;; pause.Wait()) {
    for (int call = 0; call < 2 && done == 0; ++call) MPI_Test(&request, &done, MPI_STATUS_IGNORE);
    if (done != 0) return;
  }
}

}  // namespace

Place Initialize(int& argc, char**& argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_SERIALIZED, &provided);
  LASKER_ASSERT(provided >= MPI_THREAD_SERIALIZED);
  Place place{};
  MPI_Comm_rank(MPI_COMM_WORLD, &place.rank);
  MPI_Comm_size(MPI_COMM_WORLD, &place.ranks);
  return place;
}

void Finalize() {
  for (Pause pause; !AllAreSent();) pause.Wait();
  MPI_Finalize();
}

// Two ranks may send to each other at once, so neither may block in MPI.
void Send(int rank, std::string bytes) {
  if (bytes.size() > INT_MAX) throw LimitError("the result of a task is too large to send");
  const bool is_long = bytes.size() > kPiece * kMostPieces;
  const size_t piece = is_long ? bytes.size() : kPiece;
  std::unique_lock lock(mpi_mutex);
  outbox.remove_if(IsSent);
  auto& [text, requests] = outbox.emplace_back(Outgoing{std::move(bytes)});
  requests.resize(std::max<size_t>((text.size() + piece - 1) / piece, 1));
  for (size_t i = 0; i < requests.size(); ++i) {
    const auto size = static_cast<int>(std::min(piece, text.size() - i * piece));
    MPI_Isend(text.data() + i * piece, size, MPI_BYTE, rank,
              i + 1 < requests.size() ? kMore : kLast, MPI_COMM_WORLD, &requests[i]);
  }
  lock.unlock();
  const auto end = std::chrono::steady_clock::now() + kPatienceOfSender;
  while (is_long && !AllAreSent() && std::chrono::steady_clock::now() < end)
    std::this_thread::yield();
  for (Pause pause; is_long && !AllAreSent();) pause.Wait();
}

std::optional<Message> TryReceive(int rank) {
  const std::lock_guard lock(mpi_mutex);
  MPI_Status status;
  int arrived = 0;
  for (int call = 0; call < 2 && arrived == 0; ++call) {
    MPI_Iprobe(rank == kAnyRank ? MPI_ANY_SOURCE : rank, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived,
               &status);
  }
  if (arrived == 0) return std::nullopt;
  Message message = {status.MPI_SOURCE};
  while (true) {
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    const size_t start = message.bytes.size();
    message.bytes.resize(start + size);
    MPI_Recv(message.bytes.data() + start, size, MPI_BYTE, message.sender, status.MPI_TAG,
             MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    if (status.MPI_TAG == kLast) return message;
    MPI_Probe(message.sender, MPI_ANY_TAG, MPI_COMM_WORLD, &status);
  }
}

void Pause::Wait(bool is_urgent) {
  std::unique_lock lock(mutex_);
  const std::chrono::nanoseconds share = (Clock::now() - start_) / 8;
  changed_.wait_for(lock, is_urgent ? std::min(share, kLongestSleep) : kLongestSleep,
                    [&] { return is_interrupted_; });
  is_interrupted_ = false;
}

void Pause::Interrupt() {
  const std::lock_guard lock(mutex_);
  is_interrupted_ = true;
  changed_.notify_one();
}

void Pause::Reset() {
  Interrupt();
  const std::lock_guard lock(mutex_);
  start_ = Clock::now();
}

void Broadcast(std::string& bytes) {
  uint64_t size = bytes.size();
  MPI_Request request = MPI_REQUEST_NULL;
  MPI_Ibcast(&size, 1, MPI_UINT64_T, kLeader, MPI_COMM_WORLD, &request);
  Complete(request);
  bytes.resize(size);
  for (uint64_t sent = 0; sent < size; sent += INT_MAX) {
    MPI_Bcast(&bytes[sent], static_cast<int>(std::min<uint64_t>(size - sent, INT_MAX)), MPI_BYTE,
              kLeader, MPI_COMM_WORLD);
  }
}

}  // namespace lasker::cli::mpi
