#include "poly/packing.h"

#include <algorithm>
#include <array>
#include <bit>

namespace lasker {
namespace {

inline Exponent SumOfFields(const Packing& packing, const Word* m, const Word* masks) {
  constexpr Word kEvenBytes = 0x00ff00ff00ff00ff;
  constexpr int kMostWords = 64;  // The bytes of so many add up to less than 2^16.
  const int words = packing.words();
  if (packing.bits() == 8 && words <= kMostWords) {
    Word sums = 0;
    for (int i = 0; i < words; ++i) {
      const Word fields = m[i] & masks[i];
      sums += (fields + (fields >> 8)) & kEvenBytes;
    }
    return static_cast<Exponent>((sums * 0x0001000100010001) >> 48);
  }
  Exponent sum = 0;
  for (int i = 0; i < words; ++i) sum += packing.FieldSum(m[i] & masks[i]);
  return sum;
}

}  // namespace

Packing::Packing(const Order& order, int variable_count, int bits)
    : bits_(bits), largest_((Word{1} << (bits - 1)) - 1), places_(variable_count) {
  using Kind = OrderBlock::Kind;
  for (int shift = bits - 1; shift < 64; shift += bits) guards_ |= Word{1} << shift;
  int fields = 0;
  const auto next_field = [&](bool downwards) {
    const Place place = {fields * bits / 64, 64 - bits - fields * bits % 64};
    ++fields;
    flips_.resize(place.word + 1);
    if (downwards) flips_[place.word] |= largest_ << place.shift;
    return place;
  };
  bool has_component = false;
  for (const OrderBlock& block : order.blocks) {
    if (block.kind == Kind::kFirstComponentLargest || block.kind == Kind::kLastComponentLargest) {
      component_ = next_field(block.kind == Kind::kFirstComponentLargest);
      has_component = true;
      continue;
    }
    if (block.kind != Kind::kLex && block.kind != Kind::kLocalLex) {
      DegreeField& degree = degrees_.emplace_back();
      degree.place = next_field(block.kind == Kind::kLocalRevLex);
      for (size_t i = 0; i < block.variables.size(); ++i) {
        degree.weights.emplace_back(block.variables[i],
                                    block.weights.empty() ? 1 : block.weights[i]);
      }
    }
    if (block.kind == Kind::kDegRevLex || block.kind == Kind::kLocalRevLex) {
      for (size_t i = block.variables.size(); i-- > 0;)
        places_[block.variables[i]] = next_field(true);
    } else {
      for (const int variable : block.variables)
        places_[variable] = next_field(block.kind == Kind::kLocalLex);
    }
  }
  if (!has_component) component_ = next_field(false);
  words_ = static_cast<int>(flips_.size());

  exponent_masks_.resize(words_);
  for (const Place place : places_) exponent_masks_[place.word] |= largest_ << place.shift;
  variables_.resize(words_ * 64 / bits);
  for (int v = 0; v < variable_count; ++v)
    variables_[(64 * places_[v].word + places_[v].shift) / bits] = v;
  for (DegreeField& degree : degrees_) {
    const auto unit = [](const auto& entry) { return entry.second == 1; };
    if (bits == 64 || !std::all_of(degree.weights.begin(), degree.weights.end(), unit)) continue;
    degree.masks.resize(words_);
    for (const auto& entry : degree.weights) {
      const Place place = places_[entry.first];
      degree.masks[place.word] |= largest_ << place.shift;
    }
  }
}

Exponent Packing::TotalDegree(const Word* m) const {
  return SumOfFields(*this, m, exponent_masks_.data());
}

void Packing::Unpack(const Word* m, std::span<Exponent> exponents) const {
  for (size_t i = 0; i < places_.size(); ++i) exponents[i] = Read(m, places_[i]);
}

// Most monomials have few of the variables, so only the fields in use are visited.
std::vector<int> Packing::Support(const Word* monomials, size_t count) const {
  constexpr int kWordsAtOnce = 16;
  constexpr size_t kUsualSize = 8;
  const int log_bits = std::countr_zero(static_cast<unsigned>(bits_));
  std::vector<int> support;
  support.reserve(kUsualSize);
  for (int first = 0; first < words_; first += kWordsAtOnce) {
    const int words = std::min(words_ - first, kWordsAtOnce);
    std::array<Word, kWordsAtOnce> any = {};
    for (size_t i = 0; i < count; ++i) {
      for (int w = 0; w < words; ++w) any[w] |= monomials[i * words_ + first + w];
    }
    for (int w = 0; w < words; ++w) {
      // Adding the largest exponent carries into the guard of each field that is not zero.
      Word used = ((any[w] & exponent_masks_[first + w]) + ~guards_) & guards_;
      for (; used != 0; used &= used - 1)
        support.push_back(variables_[(64 * (first + w) + std::countr_zero(used)) >> log_bits]);
    }
  }
  std::ranges::sort(support);
  return support;
}

bool Packing::AddDegrees(Word* m) const {
  for (const DegreeField& field : degrees_) {
    __uint128_t degree = 0;
    if (field.masks.empty()) {
      for (const auto& [variable, weight] : field.weights) {
        degree += static_cast<__uint128_t>(exponent(m, variable)) * static_cast<Word>(weight);
      }
    } else {
      degree = static_cast<Word>(SumOfFields(*this, m, field.masks.data()));
    }
    if (degree > largest_) return false;
    m[field.place.word] |= static_cast<Word>(degree) << field.place.shift;
  }
  return true;
}

bool Packing::Pack(std::span<const Exponent> exponents, int component, Word* m) const {
  std::fill_n(m, words_, 0);
  auto all = static_cast<Word>(component);
  m[component_.word] = all << component_.shift;
  for (size_t i = 0; i < places_.size(); ++i) {
    const auto value = static_cast<Word>(exponents[i]);
    all |= value;
    m[places_[i].word] |= value << places_[i].shift;
  }
  return all <= largest_ && AddDegrees(m);
}

bool Packing::Lcm(const Word* a, const Word* b, Word* lcm) const {
  const Word component = a[component_.word] & (largest_ << component_.shift);
  for (int i = 0; i < words_; ++i) lcm[i] = (b[i] + Excess(a[i], b[i])) & exponent_masks_[i];
  lcm[component_.word] |= component;
  return AddDegrees(lcm);
}

}  // namespace lasker
