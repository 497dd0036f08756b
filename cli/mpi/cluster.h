// A run spread over MPI ranks.
//
// Every rank runs the same deterministic program, and so meets the same batches in the same order.
// Within a batch a rank asks the leader for a task whenever it falls idle, and hands in its last
// result as it does so. A second thread of the leader answers, so the leader works too. When all
// tasks are done, the leader broadcasts their results.
//
// A rank that fails exits, and the launcher ends the others.
#pragma once

#include "cli/host.h"
#include "cli/mpi/messages.h"

namespace lasker::cli::mpi {

class Cluster : public Host {
 public:
  explicit Cluster(Place place) : place_(place) {}

  bool is_leader() const override { return place_.rank == kLeader; }
  bool shares_tasks() const override { return place_.ranks > 1; }
  int DefaultThreads() const override { return 1; }
  std::string ReadFile(const std::string& path, uint64_t limit) override;
  void Finish() override { Finalize(); }
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;

 private:
  Place place_;
};

}  // namespace lasker::cli::mpi
