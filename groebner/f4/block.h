// Reduction of a few rows at once by monic pivots, over F_p.
#pragma once

#include <algorithm>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

#include "base/context.h"
#include "groebner/f4/huge_pages.h"
#include "groebner/f4/lanes.h"
#include "groebner/f4/matrix.h"
#include "groebner/tuning.h"

namespace lasker::f4 {

template <typename Small>
struct NewRow {
  Columns columns;
  std::vector<Small> coefficients;
  uint32_t source = 0;  // The row of the matrix that it comes from.
};

template <typename Small>
RowView<Small> ViewOf(const NewRow<Small>& row) {
  return {row.columns.data(), row.coefficients.data(), row.columns.size()};
}

// For each column, the monic row that starts there, or an empty one.
template <typename Small>
using Pivots = std::vector<RowView<Small>>;

// A few dense rows, one a lane. They are all zero again after each Reduce or Extend.
template <typename Small>
class Block {
 public:
  using Line = Lanes<Small>;

  Block(const PrimeField& field, bool allow_vectors)
      : field_(field),
        kernel_(
            ChooseKernel<Small>(allow_vectors ? Instructions::kAvx512 : Instructions::kPortable)) {}

  // Memory is kept from one matrix to the next.
  void set_columns(size_t columns) {
    if (columns > dense_.capacity()) {
      dense_ = LargeVector<Line>();
      dense_.reserve(2 * columns);
    }
    if (columns > dense_.size()) {
      dense_.resize(columns);
      touched_.resize(columns + 1);
      collected_.columns.resize(columns);
      collected_.coefficients.resize(columns);
    }
    touched_[end_] = 0;
    touched_[columns] = 1;
    first_ = all_touched_from_ = end_ = columns;
  }

  void Load(size_t lane, RowView<Small> row) {
    for (size_t i = 0; i < row.size; ++i) dense_[row.columns[i]].sums[lane] = row.coefficients[i];
    Touch(row);
  }

  // Subtracts from each lane its residue in `factors` times `row`.
  void Subtract(const Line& factors, RowView<Small> row) {
    kernel_.subtract(dense_.data(), factors, row, field_.characteristic());
    Touch(row);
    entries_ += row.size + 2 * kEntriesPerWork;
  }

  // Appends to each of `remainders` what the pivots leave of its lane.
  void Reduce(const Pivots<Small>& pivots, std::span<NewRow<Small>> remainders, Context& context) {
    Sweep(pivots, context, [&](uint32_t column, Line& residues) {
      leftovers_.push_back({column, {}});
      std::ranges::copy(residues.sums, leftovers_.back().residues.begin());
    });
    for (size_t lane = 0; lane < remainders.size(); ++lane) {
      size_t count = 0;
      for (const Leftover& leftover : leftovers_) {
        count = Collect(count, leftover.column, leftover.residues[lane]);
      }
      AppendCollected(count, remainders[lane]);
    }
    leftovers_.clear();
  }

  // Gaussian elimination: a lane whose first column has no pivot becomes that pivot.
  void Extend(Pivots<Small>& pivots, std::span<const NewRow<Small>> loaded,
              std::vector<NewRow<Small>>& found, Context& context) {
    Sweep(pivots, context, [&](uint32_t column, Line& residues) {
      size_t lane = 0;
      while (residues.sums[lane] == 0) ++lane;
      found.push_back(TakeMonic(lane, column, std::exchange(residues.sums[lane], 0)));
      found.back().source = loaded[lane].source;
      pivots[column] = ViewOf(found.back());
      Subtract(residues, pivots[column].Tail());
    });
  }

 private:
  using Sum = typename Line::Sum;

  // Entries that the kernel handles in one unit of work.
  static constexpr size_t kEntriesPerWork = 8;

  struct Leftover {
    uint32_t column;
    std::array<Small, Line::kCount> residues;
  };

  // A row is gathered in scratch space, so that it is allocated once. Returns the new count.
  size_t Collect(size_t count, size_t column, uint64_t residue) {
    collected_.columns[count] = static_cast<uint32_t>(column);
    collected_.coefficients[count] = static_cast<Small>(residue);
    return count + (residue != 0 ? 1 : 0);
  }
  void AppendCollected(size_t count, NewRow<Small>& row) const {
    row.columns.insert(row.columns.end(), collected_.columns.data(),
                       collected_.columns.data() + count);
    row.coefficients.insert(row.coefficients.end(), collected_.coefficients.data(),
                            collected_.coefficients.data() + count);
  }

  void Touch(RowView<Small> row) {
    if (row.size == 0 || row.columns[0] >= all_touched_from_) return;
    const size_t start = row.columns[0];
    first_ = std::min(first_, start);
    uint8_t* const touched = touched_.data();
    if (row.size * tuning::kDenseRatio >= all_touched_from_ - start) {
      std::fill(touched + start, touched + all_touched_from_, 1);
      all_touched_from_ = start;
    } else {
      for (size_t i = 0; i < row.size; ++i) touched[row.columns[i]] = 1;
    }
  }

  // The number of columns, if none from `column` on is touched.
  size_t NextTouched(size_t column) const {
    if (touched_[column] != 0) return column;
    const void* next = std::memchr(&touched_[column], 1, end_ + 1 - column);
    return static_cast<const uint8_t*>(next) - touched_.data();
  }

  // Clears the columns from left to right. Those without a pivot go to `without_pivot`.
  template <typename Handler>
  void Sweep(const Pivots<Small>& pivots, Context& context, const Handler& without_pivot) {
    const size_t end = end_;
    Line residues;
    for (size_t column = NextTouched(first_); column < end; column = NextTouched(column + 1)) {
      touched_[column] = 0;
      ++entries_;
      if (!kernel_.take_residues(dense_[column], residues, field_)) continue;
      if (const RowView<Small> pivot = pivots[column]; pivot.size != 0) {
        Subtract(residues, pivot.Tail());
      } else {
        without_pivot(static_cast<uint32_t>(column), residues);
      }
    }
    first_ = all_touched_from_ = end;
    context.Spend(1 + std::exchange(entries_, 0) / kEntriesPerWork);
  }

  // Removes a lane whose first entry, already cleared, was `leading` in `start`.
  NewRow<Small> TakeMonic(size_t lane, uint32_t start, Sum leading) {
    const uint64_t scale = field_.Inverse(static_cast<uint64_t>(leading));
    size_t count = Collect(0, start, 1);
    const auto take = [&, field = field_](size_t c) {
      const Sum sum = std::exchange(dense_[c].sums[lane], 0);
      if (sum != 0) count = Collect(count, c, field.Multiply(Line::Residue(sum, field), scale));
    };
    size_t c = NextTouched(start + 1);
    for (; c < all_touched_from_; c = NextTouched(c + 1), ++entries_) take(c);
    entries_ += end_ - c;
    for (const size_t end = end_; c < end; ++c) take(c);
    NewRow<Small> row;
    AppendCollected(count, row);
    return row;
  }

  PrimeField field_;
  Kernel<Small> kernel_;
  LargeVector<Line> dense_;
  std::vector<uint8_t> touched_ = {1};  // Whether a column may be non-zero; then a sentinel.
  size_t end_ = 0;
  size_t first_ = 0;  // No column before it is touched.
  size_t all_touched_from_ = 0;
  size_t entries_ = 0;
  std::vector<Leftover> leftovers_;
  NewRow<Small> collected_;
};

}  // namespace lasker::f4
