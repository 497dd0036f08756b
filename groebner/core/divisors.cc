#include "groebner/core/divisors.h"

#include <algorithm>

#include "base/chunks.h"
#include "groebner/tuning.h"

namespace lasker {
namespace {

// For more monomials, it is cheaper to fill their block afresh.
constexpr uint32_t kMostEntered = 32;

// Of a square of bits, by swapping ever smaller corners.
void Transpose(std::array<Word, 64>& rows) {
  Word low = ~Word{0} >> 32;
  for (unsigned side = 32; side > 0; side /= 2, low ^= low << side) {
    for (unsigned i = 0; i < 64; i = (i + side + 1) & ~side) {
      const Word change = ((rows[i] >> side) ^ rows[i + side]) & low;
      rows[i] ^= change << side;
      rows[i + side] ^= change;
    }
  }
}

}  // namespace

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

void DivisorIndex::CatchUp() {
  while (size() > kMostScanned && entered_ < size()) {
    const uint32_t first = entered_ / kPerBlock * kPerBlock;
    const uint32_t end = std::min(first + kPerBlock, size());
    if (entered_ == first) {
      blocks_.emplace_back();
      gcds_.resize(blocks_.size() * packing_.words());
    }
    if (entered_ == first || end - entered_ > kMostEntered) {
      FillBlock(first);
    } else {
      for (uint32_t number = entered_; number < end; ++number) Enter(number);
    }
    entered_ = end;
  }
}

void DivisorIndex::NoteGcd(uint32_t number) {
  const Word* const m = monomial(number);
  Word* const gcd = &gcds_[size_t{number} / kPerBlock * packing_.words()];
  for (int w = 0, words = packing_.words(); w < words; ++w)
    gcd[w] = number % kPerBlock == 0 ? m[w] : gcd[w] - packing_.Excess(gcd[w], m[w]);
}

void DivisorIndex::Fill(size_t count, const std::function<const Word*(size_t)>& monomial_at,
                        Context& context) {
  static_assert(kMostEntered >= kMostScanned);
  if (count <= kMostEntered) {
    for (size_t i = 0; i < count; ++i) Append(monomial_at(i));
    return CatchUp();
  }
  const size_t words = packing_.words();
  const size_t old = size();
  const size_t end = old + count;
  monomials_.resize(end * words);
  masks_.resize(end);
  blocks_.resize((end + kPerBlock - 1) / kPerBlock);
  gcds_.resize(blocks_.size() * words);
  entered_ = end;
  const size_t blocks = blocks_.size() - old / kPerBlock;
  Chunks(blocks, count / tuning::kItemsPerChunk).ForEachIndex(context, [&](size_t block, Context&) {
    const size_t first = (old / kPerBlock + block) * kPerBlock;
    for (size_t i = std::max(first, old); i < std::min(first + kPerBlock, end); ++i) {
      const Word* const m = monomial_at(i - old);
      std::copy_n(m, words, &monomials_[i * words]);
      masks_[i] = mask_of_(m);
    }
    FillBlock(first);
  });
}

// First the monomials that have each bit. A row then loses those with a bit that it lacks.
void DivisorIndex::FillBlock(uint32_t first) {
  Block& block = blocks_[first / kPerBlock];
  block.by_component = {};
  std::array<Block::Row, 64> having = {};
  for (uint32_t w = 0; first + 64 * w < size() && w < kWords; ++w) {
    std::array<Word, 64> square = {};
    for (uint32_t i = 0, number = first + 64 * w; i < 64 && number < size(); ++i, ++number) {
      square[i] = masks_[number];
      NoteGcd(number);
      block.by_component[packing_.component(monomial(number)) == 0 ? 0 : 1].bits[w] |= Word{1} << i;
    }
    Transpose(square);
    for (size_t place = 0; place < 64; ++place) having[place].bits[w] = square[place];
  }
  for (size_t nibble = 0; nibble < 16; ++nibble) {
    Block::Row* const rows = &block.within[16 * nibble];
    rows[15].bits = ~Bits{};
    for (unsigned row = 15; row-- > 0;) {
      const int lacked = std::countr_one(row);
      rows[row].bits = rows[row | 1U << lacked].bits & ~having[4 * nibble + lacked].bits;
    }
  }
}

// A monomial starts within every row. Each bit of its mask takes it out of those that lack the bit.
void DivisorIndex::Enter(uint32_t number) {
  NoteGcd(number);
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
