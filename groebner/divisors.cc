#include "groebner/divisors.h"

#include <algorithm>

namespace lasker {

DivisibilityMask::DivisibilityMask(const Packing& packing) : guards_(packing.guards()) {
  constexpr std::array<Word, 8> kThresholds = {1, 2, 3, 5, 4, 7, 10, 16};
  const Word ones = guards_ >> (packing.bits() - 1);
  const int words = packing.words();
  // Each probe fills one bit position of every field; with many words, positions are shared.
  const int count = std::max(words, std::min(packing.bits(), 8 * words));
  probes_.reserve(count);
  for (int i = 0; i < count; ++i) {
    probes_.push_back({guards_ - kThresholds[i / words] * ones, i % words, i % packing.bits()});
  }
}

void DivisorIndex::Add(const Word* m) {
  monomials_.insert(monomials_.end(), m, m + packing_.words());
  masks_.push_back(mask_of_(m));
  if (size() <= kMostScanned) return;
  for (uint32_t number = blocks_.empty() ? 0 : size() - 1; number < size(); ++number) Enter(number);
}

// A monomial starts within every row. Each bit of its mask takes it out of those that lack the bit.
void DivisorIndex::Enter(uint32_t number) {
  if (number % kPerBlock == 0) blocks_.emplace_back().within.fill({~Bits{}});
  Block& block = blocks_.back();
  const uint32_t w = number % kPerBlock / 64;
  const Word own = Word{1} << (number % 64);
  block.by_component[packing_.component(monomial(number)) == 0 ? 0 : 1].bits[w] |= own;
  for (Word rest = masks_[number]; rest != 0; rest &= rest - 1) {
    const int place = std::countr_zero(rest);
    Block::Row* const rows = &block.within[16 * static_cast<size_t>(place / 4)];
    const int above = -(1 << (place % 4));
#pragma GCC unroll 8
    for (int others = 0; others < 8; ++others) rows[others + (others & above)].bits[w] &= ~own;
  }
}

}  // namespace lasker
