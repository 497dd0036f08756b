// The proven findings of a problem, in records of a checkpoint that do not depend on how the search
// is built. docs/clusters.md gives their format, which every later release must read.
#pragma once

#include <mutex>

#include "base/tasks.h"
#include "decomp/search/common/proven.h"
#include "decomp/search/search.h"

namespace lasker::search {

class Archive {
 public:
  // Whether a search that starts here has one. Nothing is kept where proofs are skipped.
  static bool Serves(const Context& context);
  // Reads what earlier runs have left.
  Archive(const Search& search, Context& context);

  const std::shared_ptr<Proven>& earlier() const { return earlier_; }
  // Whether those are all.
  bool is_complete() const { return end_.has_value(); }
  // Whether some come from a search whose tasks this one will not find.
  bool is_of_other_search() const { return is_of_other_search_; }
  // All of them, in the order in which they were returned, if it is complete. Spends the work that
  // they took.
  std::vector<Finding> Recall() const;

  // For any thread. Lots grow with the list, and at most a sixteenth of it waits for the next.
  void Add(const Finding& finding);
  // Saves what waits. No other thread may be adding.
  void SaveLot();
  // Says that these are all.
  void Close(const std::vector<Finding>& findings);

 private:
  struct End {
    uint64_t work;
    std::vector<uint64_t> primes;  // Their hashes.
  };

  Context& context_;
  TaskStore& store_;
  uint64_t key_;
  uint64_t search_key_;
  uint64_t start_;
  std::shared_ptr<Proven> earlier_ = std::make_shared<Proven>();
  std::optional<End> end_;
  bool is_of_other_search_ = false;

  std::mutex mutex_;
  Proven added_;
  size_t saved_ = 0;  // Of those.
};

}  // namespace lasker::search
