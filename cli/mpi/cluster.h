// A run spread over MPI ranks.
//
// Every rank runs the same deterministic program, and so meets the same graphs and batches in the
// same order. Their tasks are shared out as cli/mpi/sharing.h describes, and then the leader
// broadcasts the results.
//
// A rank that fails exits, and the launcher ends the others.
#pragma once

#include <optional>

#include "base/graph/graph.h"
#include "cli/host.h"
#include "cli/mpi/messages.h"
#include "cli/mpi/sharing.h"

namespace lasker::cli::mpi {

class Cluster : public Host, public GraphBackend {
 public:
  explicit Cluster(Place place) : place_(place) {}

  bool is_leader() const override { return place_.rank == kLeader; }
  bool shares_tasks() const override { return place_.ranks > 1; }
  int DefaultThreads() const override { return 1; }
  bool can_fork() const override { return false; }
  std::string ReadFile(const std::string& path, uint64_t limit) override;
  void UseCheckpoint(Checkpoint* checkpoint) override;
  void Finish() override { Finalize(); }

  TaskStore* store() override { return remote_store_ ? &*remote_store_ : Host::store(); }
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;
  std::vector<Parcel> Run(const TaskGraph& graph, std::vector<Task> roots,
                          Context& context) override;

 private:
  OwnResults Follow(const TaskGraph& graph, Context& context);

  Place place_;
  std::optional<RemoteStore> remote_store_;
};

}  // namespace lasker::cli::mpi
