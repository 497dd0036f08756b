#include "groebner/f4/residue_division.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <optional>

#include "groebner/f4/integer_division.h"

namespace lasker::f4 {
namespace {

using Residues = PrimeLanes::Residues;
constexpr size_t kLanes = PrimeLanes::kCount;
// Entries that the kernel handles in one unit of work.
constexpr size_t kEntriesPerWork = 8;

}  // namespace

// The division of one row.
class ResidueDivision::Run {
 public:
  Run(const Row& row, const PivotRows& pivots, ElementImages& images)
      : row_(row), pivots_(pivots), images_(images), bits_(images.bits(row.element)) {}

  const std::optional<Remainder>& remainder() const { return remainder_; }

  // Divides modulo the next group of primes, and goes as far as all of them allow.
  void Advance(ElementImages::Group& group, DenseRow& dense, Context& context) {
    const bool is_first = primes_.empty();
    Load(group, dense);
    const bool exact = is_first ? FindPivots(group, dense) : DivideAgain(group, dense);
    context.Spend(1 + (is_first ? 2 : 1) * entries_ / kEntriesPerWork);
    if (!exact) {
      remainder_ = is_first ? Remainder::kNonZero : Remainder::kUnknown;
      return;
    }
    for (; CoverBound(); Follow(followed_++, context)) {
      if (followed_ < used_.size()) continue;
      remainder_ = Remainder::kZero;
      multiples_.clear();
      return;
    }
  }

 private:
  struct Prime {
    PrimeField field;
    uint64_t scale;  // The residue of `scale_`.
  };

  void Load(ElementImages::Group& group, DenseRow& dense) {
    for (size_t lane = 0; lane < kLanes; ++lane) {
      const PrimeField& field = group.lanes().field(lane);
      primes_.push_back({field, field.From(scale_)});
      if (lane % 2 == 0) reciprocals_.push_back(group.reciprocal(lane));
    }
    multiples_.emplace_back().reserve(used_.size());
    if (dense.sums.size() < pivots_.size()) {
      dense.sums.resize(pivots_.size());
      dense.touched.resize(pivots_.size());
    }
    Residues ones;
    ones.fill(1);
    group.lanes().AddMultiple(dense.sums.data(), ones, row_.columns,
                              group.Of(row_.element) + kLanes);
  }

  // `entry` was taken from the first column of `pivot`.
  void Cancel(const Residues& entry, const Row& pivot, ElementImages::Group& group,
              DenseRow& dense) {
    const uint32_t* const image = group.Of(pivot.element);
    Residues inverse;
    std::memcpy(inverse.data(), image, sizeof(inverse));
    const Residues multiple = group.lanes().Multiply(entry, inverse);
    multiples_.back().push_back(multiple);
    group.lanes().AddMultiple(dense.sums.data(), multiple, pivot.columns.subspan(1),
                              image + 2 * kLanes);
  }

  // Divides modulo the first group, and notes the columns that this meets.
  bool FindPivots(ElementImages::Group& group, DenseRow& dense) {
    uint8_t* const touched = dense.touched.data();
    const auto touch = [&](std::span<const uint32_t> columns) {
      for (const uint32_t column : columns) touched[column] = 1;
      entries_ += columns.size() + 2 * kEntriesPerWork;
    };
    touch(row_.columns);
    bool exact = true;
    const size_t end = pivots_.size();
    for (size_t column = row_.columns[0]; column < end; ++column) {
      if (touched[column] == 0) {
        const void* const next = std::memchr(touched + column, 1, end - column);
        if (next == nullptr) break;
        column = static_cast<const uint8_t*>(next) - touched;
      }
      touched[column] = 0;
      Residues entry;
      if (!group.lanes().Take(dense.sums[column], entry)) {
        vanishing_.push_back(static_cast<uint32_t>(column));
      } else if (const Row* const pivot = pivots_[column]; pivot != nullptr && exact) {
        used_.push_back(pivot);
        Cancel(entry, *pivot, group, dense);
        touch(pivot->columns.subspan(1));
      } else {
        exact = false;
      }
    }
    entries_ += 2 * vanishing_.size();
    return exact;
  }

  // Divides by the same pivots modulo a later group. False if that leaves something.
  bool DivideAgain(ElementImages::Group& group, DenseRow& dense) {
    Residues entry;
    for (const Row* pivot : used_) {
      group.lanes().Take(dense.sums[pivot->columns[0]], entry);
      Cancel(entry, *pivot, group, dense);
    }
    bool exact = true;
    for (const uint32_t column : vanishing_) {
      if (group.lanes().Take(dense.sums[column], entry)) exact = false;
    }
    return exact;
  }

  // Takes just enough pairs of primes for their product to exceed eight times any entry, if there
  // are so many yet.
  bool CoverBound() {
    const size_t bits = bits_ + std::bit_width(used_.size() + 1) + 3;
    const size_t count = bits / (2 * ElementImages::kBitsOfPrime) * 2 + 2;
    if (count > primes_.size()) return false;
    if (count == weights_.size()) return true;
    remainders_ = &images_.Remainders(count);
    modulus_bits_ = remainders_->modulus().bits();
    weights_ = remainders_->unit_weights();
    for (size_t k = 0; k < count; ++k)
      weights_[k] = static_cast<uint32_t>(primes_[k].field.Multiply(weights_[k], primes_[k].scale));
    residues_.resize((count + kLanes - 1) / kLanes * kLanes);
    return true;
  }

  // A bound on the bits of what Combine would return. Over the modulus, that is the distance from
  // an integer of the sum of the weighted residues over their primes. With so many limbs, the
  // fraction of each pair of primes is found to within 2^63 in the last place.
  size_t EstimateBits(size_t limbs) {
    const auto size = static_cast<mp_size_t>(limbs);
    fraction_.assign(limbs, 0);
    for (size_t k = 0; k < weights_.size(); k += 2) {
      const PrimeField& a = primes_[k].field;
      const PrimeField& b = primes_[k + 1].field;
      const uint64_t pair =
          a.Reduce(uint64_t{residues_[k]} * weights_[k]) * b.characteristic() +
          b.Reduce(uint64_t{residues_[k + 1]} * weights_[k + 1]) * a.characteristic();
      mpn_addmul_1(fraction_.data(), reciprocals_[k / 2] + images_.precision() - limbs, size, pair);
    }
    if (fraction_.back() >> (GMP_NUMB_BITS - 1) != 0)
      mpn_neg(fraction_.data(), fraction_.data(), size);
    while (!fraction_.empty() && fraction_.back() == 0) fraction_.pop_back();
    const size_t distance = fraction_.empty() ? 0
                                              : (fraction_.size() - 1) * GMP_NUMB_BITS +
                                                    std::bit_width(fraction_.back());
    const size_t error = GMP_NUMB_BITS + std::bit_width(weights_.size());
    return std::max(std::max(distance, error) + 1 + modulus_bits_, limbs * GMP_NUMB_BITS) -
           limbs * GMP_NUMB_BITS;
  }

  // Let y be the least residue of the scaled multiple of a pivot. Its product with the leading
  // numerator is congruent to the entry that is cancelled. If that is as small, the two are equal,
  // and so y is the multiple itself.
  void Follow(size_t i, Context& context) {
    for (size_t k = 0; k < residues_.size(); k += kLanes)
      std::ranges::copy(multiples_[k / kLanes][i], &residues_[k]);
    const Integer& lead = images_.element(used_[i]->element).numerator(0);
    const size_t pivot_bits = images_.bits(used_[i]->element);
    const size_t limbs = pivot_bits / GMP_NUMB_BITS + ElementImages::kSpareLimbs;
    context.Spend(2 + weights_.size() * (8 + limbs) / 32);
    if (EstimateBits(limbs) + pivot_bits <= bits_) return;
    Integer multiple = remainders_->Combine(residues_, weights_);
    context.Spend(10 + weights_.size() + ProductWork(multiple, multiple));
    if (multiple.bits() + lead.bits() + 2 > modulus_bits_) {
      const Integer entry = SymmetricMod(multiple * lead, remainders_->modulus());
      const Integer factor = MissingFactor(entry, lead);
      multiple = ExactQuotient(entry * factor, lead);
      Scale(factor, context);
    }
    bits_ = std::max(bits_, multiple.bits() + pivot_bits);
  }

  void Scale(const Integer& factor, Context& context) {
    scale_ *= factor;
    bits_ += factor.bits();
    for (size_t k = 0; k < primes_.size(); ++k) {
      const PrimeField& field = primes_[k].field;
      const uint64_t residue = field.From(factor);
      primes_[k].scale = field.Multiply(primes_[k].scale, residue);
      if (k < weights_.size())
        weights_[k] = static_cast<uint32_t>(field.Multiply(weights_[k], residue));
    }
    context.Spend(primes_.size() * (1 + factor.limbs() / 8));
  }

  const Row& row_;
  const PivotRows& pivots_;
  ElementImages& images_;
  std::optional<Remainder> remainder_;

  std::vector<const Row*> used_;     // The pivots, from left to right.
  std::vector<uint32_t> vanishing_;  // The other columns that they or the row have.
  size_t entries_ = 0;               // What the kernel handles for one group.
  // By group and pivot: the multiple of it that is added to the row.
  std::vector<std::vector<Residues>> multiples_;

  size_t followed_ = 0;  // The number of multiples that `scale_` is known to make integers.
  Integer scale_ = 1;
  size_t bits_;  // Of the largest of the products that make up an entry.
  std::vector<Prime> primes_;
  std::vector<const mp_limb_t*> reciprocals_;     // For each pair of them.
  const ChineseRemainder* remainders_ = nullptr;  // For as many of them as the bound needs.
  size_t modulus_bits_ = 0;
  ChineseRemainder::Weights weights_;  // They stand for `scale_`.
  std::vector<uint32_t> residues_;     // Of one multiple.
  std::vector<mp_limb_t> fraction_;
};

std::vector<ResidueDivision::Remainder> ResidueDivision::Divide(std::span<const Row> rows,
                                                                const PivotRows& pivots,
                                                                Context& context) {
  std::vector<Run> runs;
  runs.reserve(rows.size());
  std::vector<Run*> open;
  for (const Row& row : rows) open.push_back(&runs.emplace_back(row, pivots, images_));
  const auto pass_through_primes = [&](ElementImages::Group& group) {
    for (size_t index = 0; !open.empty(); ++index) {
      group.MoveTo(index, context.options().use_avx2);
      context.ParallelFor(open.size(), [&](size_t i, Context& inner) {
        dense_rows_.Lend([&](DenseRow& dense) { open[i]->Advance(group, dense, inner); });
      });
      std::erase_if(open, [](const Run* run) { return run->remainder().has_value(); });
    }
  };
  groups_.Lend(pass_through_primes, images_);
  std::vector<Remainder> remainders;
  for (const Run& run : runs) remainders.push_back(*run.remainder());
  return remainders;
}

}  // namespace lasker::f4
