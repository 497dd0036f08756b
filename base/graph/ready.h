// The order in which the tasks of a graph start. Runs and their simulations share it.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <set>

namespace lasker {

// A long chain of tasks should start early, and usually begins with a heavy one. But taking the
// heaviest goes breadth first, so a queue that is long enough for all workers gives its newest.
class ReadyTasks {
 public:
  explicit ReadyTasks(size_t workers) : short_(workers > 1 ? kTasksPerWorker * workers : 0) {}

  size_t size() const { return queues_[0].weights.size() + queues_[1].weights.size(); }

  // Newer tasks have larger numbers.
  void Add(size_t number, uint64_t weight, bool is_late) {
    Queue& queue = queues_[is_late ? 1 : 0];
    queue.weights.emplace(number, weight);
    queue.by_weight.emplace(weight, number);
  }

  // Requires that there is one.
  size_t Take() {
    Queue& queue = queues_[queues_[0].weights.empty() ? 1 : 0];
    const size_t number = queue.weights.size() <= short_ ? queue.by_weight.rbegin()->second
                                                         : queue.weights.rbegin()->first;
    queue.by_weight.erase({queue.weights.extract(number).mapped(), number});
    return number;
  }

 private:
  static constexpr size_t kTasksPerWorker = 32;

  struct Queue {
    std::map<size_t, uint64_t> weights;  // By number.
    std::set<std::pair<uint64_t, size_t>> by_weight;
  };

  size_t short_;
  std::array<Queue, 2> queues_;  // The late ones second.
};

}  // namespace lasker
