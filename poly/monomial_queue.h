// The working set of a product, a division or a reduction.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "poly/packing.h"

namespace lasker {

// Numbers distinct monomials from 0 and hands them back from the largest down. The caller keeps
// the coefficients in an array under those numbers, so like terms meet in a hash table and the
// heap sees each monomial once.
class MonomialQueue {
 public:
  explicit MonomialQueue(const Packing& packing)
      : packing_(packing), words_(packing.words()), table_(64), monomials_(32 * words_) {}

  bool empty() const { return heap_.empty(); }
  uint32_t numbered() const { return count_; }
  const std::vector<uint32_t>& waiting() const { return heap_; }
  // Valid until the next insertion.
  const Word* monomial(uint32_t number) const { return &monomials_[number * words_]; }

  // The number of a * b, which equals the earlier numbered() if it is new. A monomial that was
  // popped must not come back. Throws PackingOverflow.
  uint32_t InsertProduct(const Word* a, const Word* b) {
    Word* product = &monomials_[count_ * words_];
    if (!packing_.Multiply(a, b, product)) throw PackingOverflow();
    const uint32_t hash = HashOf(product);
    const size_t mask = table_.size() - 1;
    for (size_t i = hash & mask;; i = (i + 1) & mask) {
      Slot& slot = table_[i];
      if (slot.generation != generation_) {
        slot = {generation_, hash, count_};
        return Enqueue();
      }
      if (slot.hash == hash && packing_.Equal(monomial(slot.number), product)) return slot.number;
    }
  }

  uint32_t PopLargest() {
    std::pop_heap(heap_.begin(), heap_.end(), Less{this});
    const uint32_t number = heap_.back();
    heap_.pop_back();
    return number;
  }

  // In constant time.
  void Clear() {
    heap_.clear();
    count_ = 0;
    if (++generation_ == 0) Rehash(table_.size());
  }

 private:
  struct Slot {
    uint32_t generation = 0;  // The slot is free unless this is the queue's.
    uint32_t hash = 0;
    uint32_t number = 0;
  };
  struct Less {
    const MonomialQueue* queue;
    bool operator()(uint32_t a, uint32_t b) const {
      return queue->packing_.Compare(queue->monomial(a), queue->monomial(b)) < 0;
    }
  };

  uint32_t HashOf(const Word* m) const {
    Word hash = 0;
    for (size_t i = 0; i < words_; ++i) {
      const __uint128_t mixed = static_cast<__uint128_t>(hash ^ m[i]) * 0x9e3779b97f4a7c15;
      hash = static_cast<Word>(mixed) ^ static_cast<Word>(mixed >> 64);
    }
    return static_cast<uint32_t>(hash ^ (hash >> 32));
  }

  uint32_t Enqueue() {
    heap_.push_back(count_);
    std::push_heap(heap_.begin(), heap_.end(), Less{this});
    if (++count_ == table_.size() / 2) Rehash(2 * table_.size());
    return count_ - 1;
  }

  void Rehash(size_t slots) {
    table_.assign(slots, {});
    monomials_.resize(slots / 2 * words_);
    generation_ = 1;
    for (uint32_t number = 0; number < count_; ++number) {
      const uint32_t hash = HashOf(monomial(number));
      size_t i = hash & (slots - 1);
      while (table_[i].generation != 0) i = (i + 1) & (slots - 1);
      table_[i] = {generation_, hash, number};
    }
  }

  const Packing& packing_;
  size_t words_;
  std::vector<Slot> table_;
  std::vector<Word> monomials_;
  std::vector<uint32_t> heap_;
  uint32_t count_ = 0;
  uint32_t generation_ = 1;
};

}  // namespace lasker
