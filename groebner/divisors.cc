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
  Block& block = blocks_.emplace_back();
  const Word* masks = &masks_[masks_.size() - 64];
  for (int nibble = 0; nibble < 16; ++nibble) {
    auto& within = block[nibble];
    for (int i = 0; i < 64; ++i) within[(masks[i] >> (4 * nibble)) & 15] |= Word{1} << i;
    for (int bit = 1; bit < 16; bit *= 2) {
      for (int value = 0; value < 16; ++value) {
        if ((value & bit) != 0) within[value] |= within[value ^ bit];
      }
    }
  }
}

}  // namespace lasker
