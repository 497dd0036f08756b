#include "base/saved/saved.h"

#include <cstring>

namespace lasker {

uint64_t HashOfRecord(std::string_view bytes) {
  uint64_t hash = bytes.size();
  for (uint64_t word = 0; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    hash = HashCombine(hash, word);
  }
  return HashBytes(bytes, hash);
}

// An outermost computation is not charged for the tasks that it recalls, so its work is no guide to
// the same computation elsewhere. Nor does its record tell who it was that skipped a proof.
Memo::Memo(std::function<uint64_t()> key, TaskStore& store, Context& context)
    : key_(std::move(key)),
      store_(store),
      context_(context),
      index_(kInnerRecord + (IsOutermost(context) ? 2 : 0) + (context.certified() ? 1 : 0)),
      start_(context.spent()) {}

bool Memo::Recall(const std::function<bool(ByteReader&)>& read) {
  const auto record = store_.has_records() ? store_.Find(key_(), index_) : std::nullopt;
  if (!record) return false;
  ByteReader reader(*record);
  const uint64_t work = reader.Number();
  const bool certified = reader.Number() != 0;
  if (!read(reader)) return false;
  context_.Count("results recalled");
  context_.Spend(work);
  if (!certified) context_.MarkUncertified();
  return true;
}

void Memo::Save(const std::function<void(ByteWriter&)>& write, bool always) {
  const uint64_t work = context_.spent() - start_;
  if (!always && work < store_.interval() / kUnsavedShare) return;
  ByteWriter writer;
  writer.Number(work);
  writer.Number(context_.certified() ? 1 : 0);
  write(writer);
  store_.Keep(key_(), index_, writer.Take());
}

void Journal::Open(std::function<uint64_t()> key) {
  make_key_ = std::move(key);
  position_ = context_.certified() ? 1 : 0;
  first_ = context_.spent() + store_->interval() / kUnsavedShare;
}

uint64_t Journal::Key() {
  if (!key_) key_ = make_key_();
  return *key_;
}

// A record is a run of steps, under the position of the first. Each has its name, its work and
// whether the context was still certified, and then what the caller wrote.
ByteReader* Journal::Seek(uint64_t name) {
  position_ = HashCombine(position_, name);
  if (pending_from_ || !store_->has_records()) return nullptr;
  if (saved_.done() || saved_.Number() != name) {
    saved_ = ByteReader(store_->Find(Key(), position_ | kInnerRecord).value_or(""));
    if (saved_.done()) return nullptr;
    saved_.Number();
    context_.Count("states recalled");
  }
  const uint64_t work_and_mark = saved_.Number();
  context_.Spend(work_and_mark / 2);
  if (work_and_mark % 2 == 0) context_.MarkUncertified();
  return &saved_;
}

ByteWriter& Journal::Append(uint64_t name, uint64_t work) {
  if (!pending_from_) {
    pending_from_ = position_;
    next_save_ = context_.spent() - work + store_->interval();
  }
  pending_.Number(name);
  pending_.Number(2 * work + (context_.certified() ? 1 : 0));
  return pending_;
}

void Journal::Save() {
  store_->Keep(Key(), *std::exchange(pending_from_, std::nullopt) | kInnerRecord,
               std::exchange(pending_, {}).Take());
}

}  // namespace lasker
