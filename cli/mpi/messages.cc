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

// Sleeps for a small part of the time waited so far, so short waits stay short and long ones cheap.
template <typename Ready>
void Await(const Ready& ready) {
  using Clock = std::chrono::steady_clock;
  constexpr Clock::duration kLongestSleep = std::chrono::milliseconds(1);
  const Clock::time_point start = Clock::now();
  // One call may only start the progress that the next one reports.
  while (!ready() && !ready()) {
    std::this_thread::sleep_for(std::min((Clock::now() - start) / 16, kLongestSleep));
  }
}

void Complete(MPI_Request& request) {
  Await([&] {
    int done = 0;
    MPI_Test(&request, &done, MPI_STATUS_IGNORE);
    return done != 0;
  });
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
  // The receiver is polling, so this waits only for the transfer.
  MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, rank, kTag, MPI_COMM_WORLD);
}

Message Receive(int rank) {
  MPI_Status status;
  Await([&] {
    int arrived = 0;
    MPI_Iprobe(rank == kAnyRank ? MPI_ANY_SOURCE : rank, kTag, MPI_COMM_WORLD, &arrived, &status);
    return arrived != 0;
  });
  int size = 0;
  MPI_Get_count(&status, MPI_BYTE, &size);
  Message message = {status.MPI_SOURCE, std::string(size, '\0')};
  MPI_Recv(message.bytes.data(), size, MPI_BYTE, message.sender, kTag, MPI_COMM_WORLD,
           MPI_STATUS_IGNORE);
  return message;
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
