// The tasks of one graph, shared among ranks.
//
// The leader keeps the agenda. Its threads take tasks from it as in a single process, and one more
// thread sends tasks to the ranks that have room for them, and takes in their reports.
#pragma once

#include <map>

#include "base/graph/graph.h"
#include "base/tasks.h"

namespace lasker::cli::mpi {

struct Results {
  std::vector<size_t> numbers;  // Of the tasks.
  std::vector<Parcel> parcels;
};

// The results of the tasks that ran on this rank, by their numbers.
using OwnResults = std::map<size_t, std::any>;

// The leader calls the first while all other ranks call the second. `store` may be null, and is for
// the graph's own tasks. A failure ends the process, since neither side can wait for the other.
Results Lead(const TaskGraph& graph, std::vector<Task> roots, TaskStore* store, int ranks,
             Context& context);
OwnResults WorkForLeader(const TaskGraph& graph, Context& context);

// The leader's checkpoint, as another rank sees it.
class RemoteStore : public TaskStore {
 public:
  // From records as Write gives them.
  explicit RemoteStore(std::string records);
  RemoteStore(const RemoteStore&) = delete;
  RemoteStore& operator=(const RemoteStore&) = delete;
  static void Write(ByteWriter& writer, uint64_t key, uint64_t index, std::string_view record);

  // Only during WorkForLeader. At other times the leader computes the same records itself.
  void set_sending(bool is_sending) { is_sending_ = is_sending; }

  bool has_records() const override { return !found_.empty(); }
  std::optional<std::string_view> Find(uint64_t key, uint64_t index) const override;
  std::vector<std::string_view> FindAll(uint64_t key) const override;
  void Keep(uint64_t key, uint64_t index, std::string_view record) override;

 private:
  std::string records_;
  std::map<std::pair<uint64_t, uint64_t>, std::string_view> found_;
  bool is_sending_ = false;
};

}  // namespace lasker::cli::mpi
