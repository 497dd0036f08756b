// What is long inside a task is saved too, if the backend has a store.
//
// A saved result comes with the work that it took, and recalling it spends that work again. So a
// race on counted work ends as it did, and a resumed run gives the bytes of an unbroken one.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/tasks.h"

namespace lasker {

// The index of all these records has this bit, and that of a task has not.
constexpr uint64_t kInnerRecord = uint64_t{1} << 63;
// What takes less than this part of the store's interval is not worth its place there.
constexpr uint64_t kUnsavedShare = 10;

inline TaskStore* StoreOf(const Context& context) {
  TaskBackend* const backend = context.options().backend;
  return backend == nullptr ? nullptr : backend->store();
}

// Whether tasks that start here may go to other processes.
inline bool IsOutermost(const Context& context) {
  return !context.inside_task() && !context.has_budget();
}

// A hash of bytes, several times as fast as HashBytes.
uint64_t HashOfRecord(std::string_view bytes);

// The record of one result.
class Memo {
 public:
  // `key()` hashes all that the result and its work depend on, and is called only if need be.
  Memo(std::function<uint64_t()> key, TaskStore& store, Context& context);

  // Calls `read` on the saved result, if there is one. Unless that returns false, spends its work.
  bool Recall(const std::function<bool(ByteReader&)>& read);
  // Saves what `write` writes, if much work was spent since this was made, or with `always`.
  void Save(const std::function<void(ByteWriter&)>& write, bool always = false);

 private:
  std::function<uint64_t()> key_;
  TaskStore& store_;
  Context& context_;
  uint64_t index_;
  uint64_t start_;
};

// What `compute()` returns. It is saved if it takes long, or in any case with `always`.
template <typename Key, typename Compute, typename Write, typename Read>
auto Remember(const Key& key, const Compute& compute, const Write& write, const Read& read,
              Context& context, bool always = false) {
  TaskStore* const store = StoreOf(context);
  if (store == nullptr) return compute();
  Memo memo(key, *store, context);
  std::optional<decltype(compute())> result;
  const auto take = [&](ByteReader& reader) {
    result.emplace(read(reader));
    return true;
  };
  if (!memo.Recall(take)) {
    result.emplace(compute());
    memo.Save([&](ByteWriter& writer) { write(writer, *result); }, always);
  }
  return decltype(compute())(std::move(*result));
}

template <typename Key, typename Decide>
bool RememberVerdict(const Key& key, const Decide& decide, Context& context) {
  return Remember(
      key, decide, [](ByteWriter& writer, bool verdict) { writer.Number(verdict ? 1 : 0); },
      [](ByteReader& reader) { return reader.Number() != 0; }, context);
}

// The results of the costly steps of one computation, in order. A resumed computation goes through
// its loop again, and reads each step that was saved instead of taking it. No step may share
// tasks with other processes, since they need not skip the same steps.
class Journal {
 public:
  // `key()` hashes the input, and is called only once the computation has lasted a while.
  template <typename Key>
  Journal(const Key& key, Context& context) : context_(context), store_(StoreOf(context)) {
    if (store_ != nullptr) Open(key);
  }

  // Calls `take()` and perhaps `write(ByteWriter&)`, or else `read(ByteReader&)`, which must have
  // the same effect and spend no work. With the key and the earlier steps, `name` must determine
  // the step, so that a release which takes other steps reads none that is not its own.
  template <typename Take, typename Write, typename Read>
  void Step(uint64_t name, const Take& take, const Write& write, const Read& read) {
    if (store_ == nullptr || context_.spent() < first_) return Unsaved(name, take);
    if (ByteReader* const saved = Seek(name)) return read(*saved);
    const uint64_t before = context_.spent();
    take();
    write(Append(name, context_.spent() - before));
    if (context_.spent() >= next_save_) Save();
  }

 private:
  template <typename Take>
  void Unsaved(uint64_t name, const Take& take) {
    if (store_ != nullptr) position_ = HashCombine(position_, name);
    take();
  }

  void Open(std::function<uint64_t()> key);
  uint64_t Key();
  ByteReader* Seek(uint64_t name);
  ByteWriter& Append(uint64_t name, uint64_t work);
  void Save();

  Context& context_;
  TaskStore* store_;
  std::function<uint64_t()> make_key_;
  std::optional<uint64_t> key_;
  uint64_t first_ = 0;     // Steps that start before so much work is spent are not saved.
  uint64_t position_ = 0;  // A hash of the names so far.
  ByteReader saved_{""};   // The rest of the record in hand.

  // The steps since the last record, and the position of the first.
  ByteWriter pending_;
  std::optional<uint64_t> pending_from_;
  uint64_t next_save_ = 0;
};

}  // namespace lasker
