// Scratch space that is too large to make for each task.
#pragma once

#include <memory>
#include <mutex>
#include <vector>

namespace lasker::f4 {

// Lends objects out and takes them back. Safe to call from several threads.
template <typename T>
class Pool {
 public:
  // Calls `use` with an idle object, or a new one made from `arguments`. If it throws, that object
  // is not used again.
  template <typename Use, typename... Arguments>
  void Lend(const Use& use, Arguments&&... arguments) {
    std::unique_lock lock(mutex_);
    if (idle_.empty()) idle_.push_back(std::make_unique<T>(arguments...));
    std::unique_ptr<T> object = std::move(idle_.back());
    idle_.pop_back();
    lock.unlock();
    use(*object);
    lock.lock();
    idle_.push_back(std::move(object));
  }

 private:
  std::mutex mutex_;
  std::vector<std::unique_ptr<T>> idle_;
};

}  // namespace lasker::f4
