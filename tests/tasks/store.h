// A checkpoint in memory, for runs that are killed at chosen points.
#pragma once

#include <map>
#include <mutex>

#include "base/tasks.h"

namespace lasker {

class MortalStore : public TaskBackend, public TaskStore {
 public:
  explicit MortalStore(uint64_t interval) : interval_(interval) {}

  // Calls `run(context)` until it returns. Each call is killed once it has saved so many records.
  template <typename Run>
  auto Persist(Options options, size_t records_per_life, const Run& run) {
    options.backend = this;
    for (;; ++deaths_) {
      old_.merge(fresh_);
      fresh_.clear();
      most_ = records_per_life;
      try {
        Context context(options);
        return run(context);
      } catch (const Interrupted&) {
        continue;
      }
    }
  }
  int deaths() const { return deaths_; }

  TaskStore* store() override { return this; }
  uint64_t interval() const override { return interval_; }
  bool has_records() const override { return !old_.empty(); }
  std::optional<std::string_view> Find(uint64_t key, uint64_t index) const override {
    const auto found = old_.find({key, index});
    if (found == old_.end()) return std::nullopt;
    return found->second;
  }
  std::vector<std::string_view> FindAll(uint64_t key) const override {
    std::vector<std::string_view> records;
    for (auto at = old_.lower_bound({key, 0}); at != old_.end() && at->first.first == key; ++at)
      records.emplace_back(at->second);
    return records;
  }
  void Keep(uint64_t key, uint64_t index, std::string_view record) override {
    const std::lock_guard lock(mutex_);
    if (fresh_.size() == most_) throw Interrupted("killed");
    if (!old_.contains({key, index})) fresh_[{key, index}] = record;
  }
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override {
    return context.ParallelMap(batch.count, [&](size_t index, Context& inner) {
      const uint64_t key = HashBytes(batch.kind, batch.key);
      if (const auto record = Find(key, index)) return std::string(*record);
      std::string result = batch.run(index, inner);
      Keep(key, index, result);
      return result;
    });
  }

 private:
  using Records = std::map<std::pair<uint64_t, uint64_t>, std::string>;

  uint64_t interval_;
  Records old_;
  std::mutex mutex_;
  Records fresh_;
  size_t most_ = 0;
  int deaths_ = 0;
};

}  // namespace lasker
