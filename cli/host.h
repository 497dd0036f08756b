// Where a run takes place. This is one process; lasker-mpi overrides it for many.
#pragma once

#include <string>

#include "base/tasks.h"

namespace lasker {
class Checkpoint;
}  // namespace lasker

namespace lasker::cli {

class Host : public TaskBackend {
 public:
  // Only the leader touches files and reports.
  virtual bool is_leader() const { return true; }
  // False if the run need not go through Run at all, unless it has a checkpoint.
  virtual bool shares_tasks() const { return false; }
  virtual int DefaultThreads() const;
  virtual bool can_fork() const { return true; }

  // The bytes of the leader's file; "-" is its standard input.
  virtual std::string ReadFile(const std::string& path, uint64_t limit);
  // Called on success, before the result is written.
  virtual void Finish() {}

  // If there is a checkpoint, as there must be if tasks are not shared, every process calls this.
  // Only the leader's is not null.
  virtual void UseCheckpoint(Checkpoint* checkpoint) { checkpoint_ = checkpoint; }
  TaskStore* store() override;
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;

 protected:
  Checkpoint* checkpoint() const { return checkpoint_; }

 private:
  Checkpoint* checkpoint_ = nullptr;
};

}  // namespace lasker::cli
