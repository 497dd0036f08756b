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
  if (masks_.size() % 64 != 0) return;
  const uint32_t start = size() - 64;
  if (start % kPerBlock == 0) blocks_.emplace_back();
  Block& block = blocks_.back();
  const uint32_t w = start % kPerBlock / 64;
  for (uint32_t i = 0; i < 64; ++i)
    block.by_component[packing_.component(monomial(start + i)) == 0 ? 0 : 1].bits[w] |= Word{1}
                                                                                        << i;
  for (int nibble = 0; nibble < 16; ++nibble) {
    std::array<Word, 16> within = {};
    for (uint32_t i = 0; i < 64; ++i)
      within[(masks_[start + i] >> (4 * nibble)) & 15] |= Word{1} << i;
    for (int bit = 1; bit < 16; bit *= 2) {
      for (int value = 0; value < 16; ++value) {
        if ((value & bit) != 0) within[value] |= within[value ^ bit];
      }
    }
    for (int value = 0; value < 16; ++value)
      block.within[16 * nibble + value].bits[w] = within[value];
  }
}

}  // namespace lasker
