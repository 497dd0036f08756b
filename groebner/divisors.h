// Finding, among many monomials, those that divide a given one.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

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
  explicit DivisorIndex(const Packing& packing) : packing_(packing), mask_of_(packing) {}

  uint32_t size() const { return static_cast<uint32_t>(masks_.size()); }
  const Word* monomial(uint32_t number) const {
    return &monomials_[static_cast<size_t>(number) * packing_.words()];
  }
  void Add(const Word* m);

  // Calls `accept(number)` for the divisors of m in its component, in order from number `first`
  // on, until it returns true. Returns whether it did.
  template <typename Accept>
  bool AnyDivisor(const Word* m, uint32_t first, const Accept& accept) const {
    const Word mask = mask_of_(m);
    const int component = packing_.component(m);
    const auto confirm = [&](uint32_t number) {
      const Word* divisor = monomial(number);
      return packing_.Divides(divisor, m) && packing_.component(divisor) == component &&
             accept(number);
    };
    uint32_t start = first / 64 * 64;
    for (; start / 64 < blocks_.size(); start += 64) {
      const Block& block = blocks_[start / 64];
      Word candidates = start < first ? ~Word{0} << (first - start) : ~Word{0};
#pragma GCC unroll 16
      for (int nibble = 0; nibble < 16; ++nibble)
        candidates &= block[nibble][(mask >> (4 * nibble)) & 15];
      for (; candidates != 0; candidates &= candidates - 1) {
        if (confirm(start + std::countr_zero(candidates))) return true;
      }
    }
    for (uint32_t number = start < first ? first : start, end = size(); number < end; ++number) {
      if ((masks_[number] & ~mask) == 0 && confirm(number)) return true;
    }
    return false;
  }
  bool HasDivisor(const Word* m) const {
    return AnyDivisor(m, 0, [](uint32_t) { return true; });
  }

 private:
  // For 64 monomials at once: block[i][v] has a bit for each whose i-th nibble of mask lies
  // within v. Sixteen look-ups then test them all.
  using Block = std::array<std::array<Word, 16>, 16>;

  const Packing& packing_;
  DivisibilityMask mask_of_;
  std::vector<Word> monomials_;
  std::vector<Word> masks_;
  std::vector<Block> blocks_;
};

}  // namespace lasker
