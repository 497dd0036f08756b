#include "cli/mpi/messages.h"

#include <mpi/mpi.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdint>
#include <thread>

#include "base/error.h"

namespace lasker::cli::mpi {
namespace {

constexpr int kTag = 0;

constexpr std::chrono::microseconds kLongestSleep(1000);
// A long message travels in pieces, each when both sides poll. The receiver starts within a sleep.
constexpr std::chrono::milliseconds kPatienceOfSender(20);

// MPI is one for the process, and takes one call at a time.
std::mutex mpi_mutex;

// One call may only start the progress that the next one reports.
bool IsComplete(MPI_Request& request) {
  const std::lock_guard lock(mpi_mutex);
  int done = 0;
  for (int call = 0; call < 2 && done == 0; ++call) MPI_Test(&request, &done, MPI_STATUS_IGNORE);
  return done != 0;
}

void Complete(MPI_Request& request) {
  for (Pause pause; !IsComplete(request);) pause.Wait();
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

void Finalize() { MPI_Finalize(); }

void Send(int rank, const std::string& bytes) {
  if (bytes.size() > INT_MAX) throw LimitError("the result of a task is too large to send");
  // Two ranks may send to each other at once, so neither may block.
  MPI_Request request = MPI_REQUEST_NULL;
  std::unique_lock lock(mpi_mutex);
  MPI_Isend(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, rank, kTag, MPI_COMM_WORLD,
            &request);
  lock.unlock();
  const auto end = std::chrono::steady_clock::now() + kPatienceOfSender;
  while (!IsComplete(request) && std::chrono::steady_clock::now() < end) std::this_thread::yield();
  Complete(request);
}

std::optional<Message> TryReceive(int rank) {
  const std::lock_guard lock(mpi_mutex);
  MPI_Status status;
  int arrived = 0;
  for (int call = 0; call < 2 && arrived == 0; ++call)
    MPI_Iprobe(rank == kAnyRank ? MPI_ANY_SOURCE : rank, kTag, MPI_COMM_WORLD, &arrived, &status);
  if (arrived == 0) return std::nullopt;
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  Message message = {status.MPI_SOURCE, std::string(size, '\0')};
  MPI_Recv(message.bytes.data(), size, MPI_BYTE, message.sender, kTag, MPI_COMM_WORLD,
           MPI_STATUS_IGNORE);
  return message;
}

void Pause::Wait() {
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, std::min<Clock::duration>((Clock::now() - start_) / 16, kLongestSleep),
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
