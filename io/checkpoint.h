// Saves the results of tasks as they come, so that a run that is killed can resume.
// docs/clusters.md gives the format of the log.
#pragma once

#include <atomic>
#include <chrono>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "base/tasks.h"
#include "io/files.h"

namespace lasker {

// As a backend, it runs the tasks that it cannot recall on this process's threads.
class Checkpoint : public TaskBackend, public TaskStore {
 public:
  // Opens the log in `folder`, making both if need be. `fingerprint` is a hash of all that the run
  // depends on. Throws InputError if the log has another fingerprint, or is in use.
  Checkpoint(const std::string& folder, uint64_t fingerprint);

  // The files that it keeps.
  static std::string LogIn(const std::string& folder) { return folder + "/tasks.log"; }
  static std::string LockIn(const std::string& folder) { return folder + "/lock"; }

  size_t saved_tasks() const { return saved_.size(); }  // Intact when the log was opened.
  size_t damaged_records() const { return damaged_; }   // Their tasks will be run again.
  size_t added_tasks() const { return added_; }         // Since then. For any thread.

  // Fills in the results that the log had when it was opened, and returns the other indices.
  std::vector<size_t> Recall(const TaskBatch& batch, std::vector<std::string>& results) const;
  // May be called from several threads.
  void Save(const TaskBatch& batch, size_t index, std::string_view result);

  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;
  TaskStore* store() override { return this; }

  bool has_records() const override { return !saved_.empty(); }
  std::optional<std::string_view> Find(uint64_t key, uint64_t index) const override;
  std::vector<std::string_view> FindAll(uint64_t key) const override;
  // Does nothing if this run has already kept a record under those numbers.
  void Keep(uint64_t key, uint64_t index, std::string_view record) override;
  // Shows each record that the log had when it was opened.
  void ForEach(const std::function<void(uint64_t, uint64_t, std::string_view)>& visit) const;

 private:
  struct Extent {
    size_t offset;
    size_t size;
  };

  // Returns the stretches of the log that are sound.
  std::vector<Extent> Index(std::string_view log, size_t start);

  void Append(uint64_t key, uint64_t index, std::string_view result);

  std::optional<File> lock_;
  std::optional<File> log_;
  std::string loaded_;
  std::map<std::pair<uint64_t, uint64_t>, Extent> saved_;  // By batch and index.
  size_t damaged_ = 0;
  std::atomic<size_t> added_ = 0;
  std::mutex mutex_;
  std::set<uint64_t> kept_;  // Hashes of the numbers.
  std::chrono::steady_clock::time_point last_sync_ = std::chrono::steady_clock::now();
};

// A hash of the batch's kind, key and count.
uint64_t BatchId(const TaskBatch& batch);

}  // namespace lasker
