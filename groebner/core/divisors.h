// Finding, among many monomials, those that divide a given one.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/context.h"
#include "poly/packing.h"

namespace lasker {

// Summarises a monomial in one word, each bit saying that some field reaches some threshold. The
// mask of a divisor is a subset of the mask of its multiple.
class DivisibilityMask {
 public:
  explicit DivisibilityMask(const Packing& packing);

  Word operator()(const Word* m) const {
    Word mask = 0;
    for (const Probe& probe : probes_)
      mask |= ((m[probe.word] + probe.addend) & guards_) >> probe.shift;
    return mask;
  }
  // Of m with all other fields as large as can be.
  Word InFields(const Word* m, const Word* fields) const {
    Word mask = 0;
    for (const Probe& probe : probes_) {
      const Word bound = (m[probe.word] | ~fields[probe.word]) & ~guards_;
      mask |= ((bound + probe.addend) & guards_) >> probe.shift;
    }
    return mask;
  }

 private:
  // Adding `addend` carries into the guard of each field that reaches the threshold.
  struct Probe {
    Word addend;
    int word;
    int shift;
  };

  Word guards_;
  std::vector<Probe> probes_;
};

// A growing list of monomials, numbered from 0.
class DivisorIndex {
 public:
  static constexpr uint32_t kAll = UINT32_MAX;
  struct Range {
    uint32_t first = 0;
    uint32_t end = kAll;
  };

  explicit DivisorIndex(const Packing& packing) : packing_(packing), mask_of_(packing) {}

  uint32_t size() const { return static_cast<uint32_t>(masks_.size()); }
  const Word* monomial(uint32_t number) const {
    return &monomials_[static_cast<size_t>(number) * packing_.words()];
  }
  void Add(const Word* m) {
    Append(m);
    CatchUp();
  }
  // The same in two halves, which is cheaper for many. Nothing may be looked up in between.
  void Append(const Word* m) {
    for (int w = 0; w < packing_.words(); ++w) monomials_.push_back(m[w]);
    masks_.push_back(mask_of_(m));
  }
  void CatchUp();
  // Adds so many, on threads and at a fraction of the cost. Counts no work.
  void Fill(size_t count, const std::function<const Word*(size_t)>& monomial_at, Context& context);

  // Calls `accept(number)` for the divisors of m in its component, in order from number `first`
  // on, until it returns true. Returns whether it did.
  template <typename Accept>
  bool AnyDivisor(const Word* m, uint32_t first, const Accept& accept) const {
    return AnyDivisorIn(m, {first, kAll}, accept);
  }
  // Among those before number `end`.
  bool HasDivisor(const Word* m, uint32_t end = kAll) const {
    return AnyDivisorIn(m, {0, end}, [](uint32_t) { return true; });
  }

  // These three go by masks alone, so they may accept more than they name. They keep to one
  // component and a range of numbers, and otherwise work like AnyDivisor.

  // The masks that lie within the given one.
  template <typename Accept>
  bool AnyWithin(Word mask, int component, Range range, const Accept& accept) const {
    const auto select = [mask](const Block& block, Bits& bits) { block.Narrow(mask, bits); };
    return Any(
        select, [mask](Word other) { return (other & ~mask) == 0; }, component, range, accept);
  }
  // Those that do but for one bit.
  template <typename Accept>
  bool AnyNearlyWithin(Word mask, int component, Range range, const Accept& accept) const {
    const auto select = [mask](const Block& block, Bits& bits) {
      Bits all = bits;
#pragma GCC unroll 16
      for (int nibble = 0; nibble < 16; ++nibble) {
        bits = all | (bits & block.Within(mask, nibble));
        all &= block.Within(mask, nibble);
      }
    };
    const auto fits = [mask](Word other) { return (other & ~mask & ((other & ~mask) - 1)) == 0; };
    return Any(select, fits, component, range, accept);
  }
  // Those that contain it.
  template <typename Accept>
  bool AnyAbove(Word mask, int component, Range range, const Accept& accept) const {
    const auto select = [mask](const Block& block, Bits& bits) {
      for (Word rest = mask; rest != 0; rest &= rest - 1)
        bits &= ~block.Within(~(rest & -rest), std::countr_zero(rest) / 4);
    };
    return Any(
        select, [mask](Word other) { return (mask & ~other) == 0; }, component, range, accept);
  }

 private:
  static constexpr uint32_t kWords = 4;
  static constexpr uint32_t kPerBlock = 64 * kWords;
  static constexpr uint32_t kMostScanned = 24;  // A list up to this size has no blocks.
  using Bits = Word __attribute__((vector_size(8 * kWords), aligned(16)));

  // A bit for each of some monomials, so that sixteen look-ups test them all.
  struct Block {
    // Leaves the rows unset.
    Block() {}  // NOLINT(modernize-use-equals-default)

    // Those whose mask lies within the given one, in that nibble.
    const Bits& Within(Word mask, int nibble) const {
      return within[16 * nibble + ((mask >> (4 * nibble)) & 15)].bits;
    }

    void Narrow(Word mask, Bits& bits) const {
#pragma GCC unroll 16
      for (int nibble = 0; nibble < 16; ++nibble) bits &= Within(mask, nibble);
    }

    struct Row {
      Bits bits;
    };
    std::array<Row, 256> within;
    std::array<Row, 2> by_component;  // The first, and all others.
  };

  void Enter(uint32_t number);
  void FillBlock(uint32_t first);

  void NoteGcd(uint32_t number);

  template <typename Accept>
  bool AnyDivisorIn(const Word* m, Range range, const Accept& accept) const {
    const Word mask = mask_of_(m);
    const auto select = [mask](const Block& block, Bits& bits) { block.Narrow(mask, bits); };
    const auto fits = [mask](Word other) { return (other & ~mask) == 0; };
    const auto divides = [&](uint32_t number) {
      return packing_.Divides(monomial(number), m) && accept(number);
    };
    return Any(select, fits, packing_.component(m), range, divides, m);
  }

  // If all that is accepted divides `multiple`, then so does the gcd of its block.
  template <typename Select, typename Fits, typename Accept>
  bool Any(const Select& select, const Fits& fits, int component, Range range, const Accept& accept,
           const Word* multiple = nullptr) const {
    const uint32_t first = range.first;
    const uint32_t end = std::min(range.end, size());
    const auto confirm = [&](uint32_t number) {
      return packing_.component(monomial(number)) == component && accept(number);
    };
    if (end <= kMostScanned || first + kMostScanned / 2 >= end) {
      for (uint32_t number = first; number < end; ++number) {
        if (fits(masks_[number]) && confirm(number)) return true;
      }
      return false;
    }
    for (uint32_t start = first / kPerBlock * kPerBlock; start < end; start += kPerBlock) {
      const size_t place = start / kPerBlock;
      if (multiple != nullptr && !packing_.Divides(&gcds_[place * packing_.words()], multiple))
        continue;
      const Block& block = blocks_[place];
      Bits bits = block.by_component[component == 0 ? 0 : 1].bits;
      if ((bits[0] | bits[1] | bits[2] | bits[3]) == 0) continue;
      select(block, bits);
      if ((bits[0] | bits[1] | bits[2] | bits[3]) == 0) continue;
      for (uint32_t w = 0; w < kWords; ++w) {
        for (Word rest = bits[w]; rest != 0; rest &= rest - 1) {
          const uint32_t number = start + 64 * w + std::countr_zero(rest);
          if (number >= end) return false;
          if (number >= first && confirm(number)) return true;
        }
      }
    }
    return false;
  }

  const Packing& packing_;
  DivisibilityMask mask_of_;
  std::vector<Word> monomials_;
  std::vector<Word> masks_;
  std::vector<Block> blocks_;
  // The least value of each field in each block. Lists come by ascending degree, and under dp by
  // their last variables, so this rules out many blocks.
  std::vector<Word> gcds_;
  uint32_t entered_ = 0;  // So many monomials are in the blocks.
};

}  // namespace lasker
