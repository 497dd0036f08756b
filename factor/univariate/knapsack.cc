#include "factor/univariate/knapsack.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lasker::factoring {
namespace {

// Few enough for floating point to steer the reduction (benchmark SwinnertonDyer).
constexpr size_t kBitsPerFeed = 20;

// fraction / 2^dropped, to the nearest integer.
Integer Rounded(const Integer& fraction, size_t dropped) {
  return ShiftRight(ShiftRight(fraction, dropped - 1) + 1, 1);
}

}  // namespace

Knapsack::Knapsack(size_t items)
    : items_(items),
      scale_(std::ceil(static_cast<double>(items) / 4)),
      basis_(items, std::vector<double>(items)) {
  for (size_t i = 0; i < items; ++i) basis_[i][i] = scale_;
}

// Whether the sum of each row is already as small as the size of the row explains.
bool Knapsack::IsMet(const std::vector<Integer>& fractions, size_t bits) const {
  const Integer modulus = ShiftLeft(1, bits);
  return std::ranges::all_of(basis_, [&](const std::vector<double>& row) {
    Integer sum;
    int64_t size = 0;
    for (size_t i = 0; i < items_; ++i) {
      const auto multiple = static_cast<int64_t>(row[i] / scale_);
      sum.AddProduct(fractions[i], multiple);
      size += std::abs(multiple);
    }
    return Abs(SymmetricMod(sum, modulus)) <= 4 * size;
  });
}

bool Knapsack::Constrain(const std::vector<Integer>& weights, const Integer& modulus,
                         size_t bound_bits, Context& context) {
  if (modulus.bits() <= bound_bits + kBitsPerFeed) return false;
  // As binary fractions of the modulus. The last bit serves only for rounding, and the bound is at
  // most a unit in the place before it.
  const size_t bits = modulus.bits() - bound_bits;
  std::vector<Integer> fractions;
  fractions.reserve(items_);
  for (const Integer& weight : weights)
    fractions.push_back(FloorQuotient(ShiftLeft(weight, bits), modulus));
  context.Spend(items_ * (rank() + modulus.limbs()) * modulus.limbs() / 4);
  if (IsMet(fractions, bits)) return false;

  // With no bits fed, all sums are 0 and the modulus is 1.
  for (std::vector<double>& row : basis_) row.push_back(0);
  const size_t width = basis_[0].size();
  basis_.emplace(basis_.begin(), width)->back() = 1;
  const auto items = static_cast<double>(items_);
  const double largest_sum = items / 2 + 2;
  const double longest = std::sqrt(scale_ * scale_ * items +
                                   static_cast<double>(width - items_) * largest_sum * largest_sum);
  std::vector<Integer> fed(items_);
  std::vector<double> digits(items_);
  for (size_t left = bits; left > 1;) {
    const size_t feed = std::min(left - 1, kBitsPerFeed);
    left -= feed;
    for (size_t i = 0; i < items_; ++i) {
      Integer next = Rounded(fractions[i], left);
      digits[i] = (next - ShiftLeft(fed[i], feed)).ToDouble();
      fed[i] = std::move(next);
    }
    for (std::vector<double>& row : basis_) {
      row.back() = ExactEntry(std::ldexp(row.back(), static_cast<int>(feed)));
      for (size_t i = 0; i < items_; ++i)
        row.back() = ExactEntry(row.back() + row[i] / scale_ * digits[i]);
    }
    const size_t rank_before = rank();
    ReduceLattice(basis_, context);
    DropLongVectors(basis_, longest, context);
    if (rank() < rank_before && IsMet(fractions, bits)) break;
  }
  return true;
}

std::vector<std::vector<size_t>> Knapsack::Parts() const {
  std::map<std::vector<double>, size_t> part_of_column;
  std::vector<std::vector<size_t>> parts;
  for (size_t i = 0; i < items_; ++i) {
    std::vector<double> column;
    column.reserve(rank());
    for (const std::vector<double>& row : basis_) column.push_back(row[i]);
    const auto [entry, is_new] = part_of_column.emplace(std::move(column), parts.size());
    if (is_new) parts.emplace_back();
    parts[entry->second].push_back(i);
  }
  return parts;
}

}  // namespace lasker::factoring
