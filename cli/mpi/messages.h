// Strings between the ranks of MPI_COMM_WORLD. Only one thread may call these at a time.
//
// MPI's own waits spin, which would take a core from a rank that shares it. These poll and sleep.
#pragma once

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

void Send(int rank, const std::string& bytes);

struct Message {
  int sender;
  std::string bytes;
};
Message Receive(int rank);

// Gives every rank the leader's `bytes`.
void Broadcast(std::string& bytes);

}  // namespace lasker::cli::mpi
