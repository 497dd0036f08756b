// Polynomials over Z modulo as many primes as a check turns out to need.
#pragma once

#include <atomic>
#include <deque>
#include <map>
#include <mutex>
#include <vector>

#include "arith/chinese_remainder.h"
#include "groebner/f4/column_store.h"
#include "groebner/f4/prime_lanes.h"
#include "poly/polynomial.h"

namespace lasker::f4 {

// Everything is worked out when first needed, and is safe to ask for from several threads.
class ElementImages {
 public:
  static constexpr size_t kBitsOfPrime = 30;  // Each prime is just above this power of two.

  // The images modulo one group of primes at a time. Those of all groups would take many times the
  // memory of the polynomials, and longer to fetch than to compute again.
  class Group {
   public:
    explicit Group(ElementImages& images) : images_(images), slots_(images.elements_.size()) {}

    // For one thread alone.
    void MoveTo(size_t index, bool allow_avx2);

    const PrimeLanes& lanes() const { return *lanes_; }
    // The reciprocal of the product of that lane's prime and the next, as a fraction of
    // precision() limbs, rounded down. The lane must be even.
    const mp_limb_t* reciprocal(size_t lane) const {
      return reciprocals_ + lane / 2 * images_.precision_;
    }
    // What PrimeLanes::Reduce makes of the numerators, after the NegatedInverse of the first.
    const uint32_t* Of(uint32_t element) {
      const uint32_t* const row = slots_[element].row.load(std::memory_order_acquire);
      return row != nullptr ? row : Compute(element);
    }

   private:
    struct Slot {
      std::atomic<const uint32_t*> row;
      std::mutex mutex;
    };

    const uint32_t* Compute(uint32_t element);

    ElementImages& images_;
    const PrimeLanes* lanes_ = nullptr;
    const mp_limb_t* reciprocals_ = nullptr;
    std::vector<Slot> slots_;
    std::mutex mutex_;  // For the store.
    ColumnStore store_;
  };

  // The polynomials must not be zero, and must outlive this. Only their numerators count.
  explicit ElementImages(std::vector<const Polynomial*> elements);

  const Polynomial& element(uint32_t number) const { return *elements_[number]; }
  size_t bits(uint32_t element) const { return bits_[element]; }  // A bound on its numerators.
  // Limbs enough for the bits of any element, and kSpareLimbs more.
  static constexpr size_t kSpareLimbs = 4;
  size_t precision() const { return precision_; }

  // For the first primes of the groups that were visited. None divides a leading numerator.
  const ChineseRemainder& Remainders(size_t primes);

 private:
  struct Digits {
    std::once_flag once;
    std::vector<uint32_t> packed;
  };

  struct Primes {
    PrimeLanes lanes;
    std::vector<mp_limb_t> reciprocals;
  };

  const Primes& PrimesAt(size_t index, bool allow_avx2);

  std::vector<const Polynomial*> elements_;
  std::vector<size_t> bits_;
  size_t precision_ = kSpareLimbs;
  std::vector<Digits> digits_;

  std::mutex mutex_;  // For the rest.
  std::vector<uint32_t> primes_;
  std::deque<Primes> groups_;
  std::map<size_t, ChineseRemainder> remainders_;
};

}  // namespace lasker::f4
