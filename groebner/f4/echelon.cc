#include "groebner/f4/echelon.h"

#include <algorithm>
#include <cstring>
#include <memory>
#include <mutex>
#include <span>

#include "groebner/f4/lanes.h"

namespace lasker::f4 {
namespace {

// Rows are reduced in parallel this many at a time; what is left of them then joins the pivots, so
// that most later rows vanish in the parallel part. Set by bench/f4 Katsura.
constexpr size_t kRowsInWave = 256;
// A row that fills one in this many of the remaining columns marks them all as touched.
constexpr size_t kDenseRatio = 32;
// Entries that the kernel handles in one unit of work.
constexpr size_t kEntriesPerWork = 8;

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

  Block(size_t columns, const PrimeField& field, bool allow_avx2)
      : field_(field),
        add_(ChooseKernel<Small>(allow_avx2)),
        dense_(columns),
        touched_(columns + 1),
        first_(columns),
        all_touched_from_(columns) {
    touched_.back() = 1;
  }

  void Load(size_t lane, RowView<Small> row) {
    for (size_t i = 0; i < row.size; ++i) dense_[row.columns[i]].sums[lane] = row.coefficients[i];
    Touch(row);
  }

  // Appends to each of `remainders` what the pivots leave of its lane.
  void Reduce(const Pivots<Small>& pivots, std::span<NewRow<Small>> remainders, Context& context) {
    Sweep(pivots, context, [&](uint32_t column, Line& residues) {
      for (size_t lane = 0; lane < remainders.size(); ++lane) {
        if (residues.sums[lane] == 0) continue;
        remainders[lane].columns.push_back(column);
        remainders[lane].coefficients.push_back(static_cast<Small>(residues.sums[lane]));
      }
    });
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
      Cancel(residues, pivots[column]);
    });
  }

 private:
  using Sum = typename Line::Sum;

  uint64_t Residue(Sum sum) const {
    if constexpr (sizeof(Sum) > sizeof(uint64_t)) {
      return field_.ReduceProduct(sum);
    } else {
      return field_.Reduce(sum);
    }
  }

  void Touch(RowView<Small> row) {
    if (row.size == 0 || row.columns[0] >= all_touched_from_) return;
    const size_t start = row.columns[0];
    first_ = std::min(first_, start);
    uint8_t* const touched = touched_.data();
    if (row.size * kDenseRatio >= all_touched_from_ - start) {
      std::fill(touched + start, touched + all_touched_from_, 1);
      all_touched_from_ = start;
    } else {
      for (size_t i = 0; i < row.size; ++i) touched[row.columns[i]] = 1;
    }
  }

  // The number of columns, if none from `column` on is touched.
  size_t NextTouched(size_t column) const {
    if (touched_[column] != 0) return column;
    const void* next = std::memchr(&touched_[column], 1, touched_.size() - column);
    return static_cast<const uint8_t*>(next) - touched_.data();
  }

  // Subtracts from each lane its residue times the tail of `pivot`.
  void Cancel(Line& residues, RowView<Small> pivot) {
    const auto p = static_cast<Sum>(field_.characteristic());
    for (Sum& residue : residues.sums) residue = residue == 0 ? 0 : p - residue;
    add_(dense_.data(), residues, pivot.Tail(), field_.characteristic());
    Touch(pivot.Tail());
    entries_ += pivot.size + 2 * kEntriesPerWork;
  }

  // Clears the columns from left to right. Those without a pivot go to `without_pivot`.
  template <typename Handler>
  void Sweep(const Pivots<Small>& pivots, Context& context, const Handler& without_pivot) {
    const size_t end = dense_.size();
    for (size_t column = NextTouched(first_); column < end; column = NextTouched(column + 1)) {
      touched_[column] = 0;
      ++entries_;
      Line& line = dense_[column];
      Sum any = 0;
      for (const Sum sum : line.sums) any |= sum;
      if (any == 0) continue;
      Line residues;
      any = 0;
      for (size_t lane = 0; lane < Line::kCount; ++lane) {
        any |= residues.sums[lane] = static_cast<Sum>(Residue(line.sums[lane]));
      }
      line = {};
      if (any == 0) continue;
      if (pivots[column].size != 0) {
        Cancel(residues, pivots[column]);
      } else {
        without_pivot(static_cast<uint32_t>(column), residues);
      }
    }
    first_ = all_touched_from_ = end;
    context.Spend(1 + std::exchange(entries_, 0) / kEntriesPerWork);
  }

  // Removes a lane whose first entry, already cleared, was `leading` in `start`.
  NewRow<Small> TakeMonic(size_t lane, uint32_t start, Sum leading) {
    NewRow<Small> row = {{start}, {1}};
    const uint64_t scale = field_.Inverse(static_cast<uint64_t>(leading));
    for (size_t c = NextTouched(start + 1); c < dense_.size(); c = NextTouched(c + 1)) {
      ++entries_;
      const Sum sum = std::exchange(dense_[c].sums[lane], 0);
      const uint64_t residue = sum == 0 ? 0 : Residue(sum);
      if (residue == 0) continue;
      row.columns.push_back(static_cast<uint32_t>(c));
      row.coefficients.push_back(static_cast<Small>(field_.Multiply(residue, scale)));
    }
    return row;
  }

  PrimeField field_;
  AddMultiples<Small> add_;
  std::vector<Line> dense_;
  std::vector<uint8_t> touched_;  // Whether a column may be non-zero; then a sentinel.
  size_t first_;                  // No column before it is touched.
  size_t all_touched_from_;
  size_t entries_ = 0;
};

template <typename Small>
class Elimination {
 public:
  Elimination(const Matrix& matrix, const Coefficients<Small>& coefficients,
              const PrimeField& field, Context& context)
      : matrix_(matrix),
        coefficients_(coefficients),
        field_(field),
        context_(context),
        pivots_(matrix.column_count) {
    for (const Row& reducer : matrix.reducers) pivots_[reducer.columns[0]] = View(reducer);
  }

  std::vector<NewRow<Small>> Run(size_t rank) {
    for (size_t begin = 0; begin < matrix_.rows.size() && found_.size() < rank;
         begin += kRowsInWave) {
      std::vector<NewRow<Small>> wave(std::min(kRowsInWave, matrix_.rows.size() - begin));
      for (size_t i = 0; i < wave.size(); ++i) wave[i].source = static_cast<uint32_t>(begin + i);
      ReduceInParallel(wave, [&](size_t i) { return View(matrix_.rows[begin + i]); });
      std::erase_if(wave, [](const NewRow<Small>& row) { return row.columns.empty(); });
      AddPivots(wave);
    }
    SubstituteBack();
    return std::move(found_);
  }

 private:
  static constexpr size_t kLanes = Lanes<Small>::kCount;

  RowView<Small> View(const Row& row) const {
    return {row.columns.data(), coefficients_[row.element].data(), row.columns.size()};
  }

  // Blocks are large, so they are lent out and used again.
  template <typename Use>
  void WithBlock(const Use& use) {
    std::unique_lock lock(mutex_);
    std::unique_ptr<Block<Small>> block;
    if (!idle_.empty()) {
      block = std::move(idle_.back());
      idle_.pop_back();
    }
    lock.unlock();
    if (!block) {
      block = std::make_unique<Block<Small>>(pivots_.size(), field_, context_.options().use_avx2);
    }
    use(*block);
    lock.lock();
    idle_.push_back(std::move(block));
  }

  // Appends to results[i] the remainder of `input(i)`.
  template <typename Input>
  void ReduceInParallel(std::span<NewRow<Small>> results, const Input& input) {
    context_.ParallelFor((results.size() + kLanes - 1) / kLanes, [&](size_t index, Context& inner) {
      const size_t begin = index * kLanes;
      const size_t count = std::min(kLanes, results.size() - begin);
      WithBlock([&](Block<Small>& block) {
        for (size_t lane = 0; lane < count; ++lane) block.Load(lane, input(begin + lane));
        block.Reduce(pivots_, results.subspan(begin, count), inner);
      });
    });
  }

  void AddPivots(std::span<const NewRow<Small>> rows) {
    WithBlock([&](Block<Small>& block) {
      for (size_t begin = 0; begin < rows.size(); begin += kLanes) {
        const auto loaded = rows.subspan(begin, std::min(kLanes, rows.size() - begin));
        for (size_t lane = 0; lane < loaded.size(); ++lane) block.Load(lane, ViewOf(loaded[lane]));
        block.Extend(pivots_, loaded, found_, context_);
      }
    });
  }

  // From the last pivot up, a wave at a time, so that finished rows serve the earlier ones.
  void SubstituteBack() {
    std::sort(found_.begin(), found_.end(), [](const NewRow<Small>& a, const NewRow<Small>& b) {
      return a.columns[0] < b.columns[0];
    });
    const auto has_pivot = [&](uint32_t column) { return pivots_[column].size != 0; };
    for (size_t next = found_.size(); next > 0;) {
      std::vector<NewRow<Small>*> unfinished;
      std::vector<NewRow<Small>> finished;
      while (next > 0 && unfinished.size() < kRowsInWave / 4) {
        NewRow<Small>& row = found_[--next];
        if (std::none_of(row.columns.begin() + 1, row.columns.end(), has_pivot)) continue;
        unfinished.push_back(&row);
        finished.push_back({{row.columns[0]}, {1}, row.source});
      }
      ReduceInParallel(finished, [&](size_t i) { return ViewOf(*unfinished[i]).Tail(); });
      for (size_t i = 0; i < finished.size(); ++i) {
        *unfinished[i] = std::move(finished[i]);
        pivots_[unfinished[i]->columns[0]] = ViewOf(*unfinished[i]);
      }
    }
  }

  const Matrix& matrix_;
  const Coefficients<Small>& coefficients_;
  const PrimeField& field_;
  Context& context_;
  Pivots<Small> pivots_;
  std::vector<NewRow<Small>> found_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Block<Small>>> idle_;
};

}  // namespace

template <typename Small>
std::vector<NewRow<Small>> Echelon(const Matrix& matrix, const Coefficients<Small>& coefficients,
                                   const PrimeField& field, Context& context, size_t rank) {
  return Elimination<Small>(matrix, coefficients, field, context).Run(rank);
}

template std::vector<NewRow<uint16_t>> Echelon(const Matrix&, const Coefficients<uint16_t>&,
                                               const PrimeField&, Context&, size_t);
template std::vector<NewRow<uint32_t>> Echelon(const Matrix&, const Coefficients<uint32_t>&,
                                               const PrimeField&, Context&, size_t);
template std::vector<NewRow<uint64_t>> Echelon(const Matrix&, const Coefficients<uint64_t>&,
                                               const PrimeField&, Context&, size_t);

}  // namespace lasker::f4
