#include "groebner/f4/span_check.h"

#include <algorithm>
#include <atomic>

namespace lasker::f4 {
namespace {

// Residues pay once the reducers have this many terms on average. Set by bench/modular Katsura.
constexpr size_t kTermsForResidues = 20;
constexpr size_t kRowsInTask = 8;
// The rows of a wave share the residues of the elements, and all keep their multiples until they
// are done. So their number times that of the columns is limited. Set by bench/modular Cyclic.
constexpr size_t kEntriesInWave = size_t{1} << 20;
constexpr size_t kLeastRowsInWave = 64;

using Remainder = ResidueDivision::Remainder;

// A dense row of integers. It is scaled whenever a pivot does not divide its entry, by as little
// as possible, so it only ever carries the common denominator of the multipliers.
class DenseRow {
 public:
  DenseRow(const PivotRows& pivots, const ElementImages& images)
      : pivots_(pivots), images_(images), entries_(pivots.size()) {}

  // Leaves the dense row zero again if it returns true.
  bool Vanishes(const Row& row, Context& context) {
    const Polynomial& f = images_.element(row.element);
    for (size_t i = 0; i < row.columns.size(); ++i) entries_[row.columns[i]] = f.numerator(i);
    for (size_t column = row.columns[0]; column < entries_.size(); ++column) {
      if (entries_[column].is_zero()) continue;
      if (pivots_[column] == nullptr) return false;
      Cancel(*pivots_[column], context);
    }
    context.Spend(entries_.size() / 16);
    return true;
  }

 private:
  void Cancel(const Row& pivot, Context& context) {
    const Polynomial& g = images_.element(pivot.element);
    Integer factor = std::exchange(entries_[pivot.columns[0]], 0);
    if (pivot.columns.size() == 1) return;
    if (const Integer missing = MissingFactor(factor, g.numerator(0)); !missing.is_one()) {
      Scale(pivot.columns[0], missing, context);
      factor *= missing;
    }
    factor.DivideExactly(g.numerator(0));
    for (size_t i = 1; i < pivot.columns.size(); ++i) {
      entries_[pivot.columns[i]].SubtractProduct(factor, g.numerator(i));
    }
    context.Spend(pivot.columns.size() * ProductWork(factor, g.numerator(1)));
  }

  void Scale(size_t from, const Integer& factor, Context& context) {
    size_t limbs = 0;
    for (size_t column = from; column < entries_.size(); ++column) {
      if (entries_[column].is_zero()) continue;
      limbs += entries_[column].limbs() + 12;
      entries_[column] *= factor;
    }
    context.Spend(limbs * factor.limbs() / 12);
  }

  const PivotRows& pivots_;
  const ElementImages& images_;
  std::vector<Integer> entries_;
};

}  // namespace

bool SpanCheck::RowsVanish(const Matrix& matrix, const std::vector<Row>& more_reducers,
                           Context& context) {
  PivotRows pivots(matrix.column_count);
  size_t terms = 0;
  for (const std::vector<Row>* list : {&matrix.reducers, &more_reducers}) {
    for (const Row& row : *list) {
      pivots[row.columns[0]] = &row;
      terms += row.columns.size();
    }
  }
  std::vector<const Row*> undecided;
  if (terms <= kTermsForResidues * (matrix.reducers.size() + more_reducers.size())) {
    for (const Row& row : matrix.rows) undecided.push_back(&row);
    return VanishOverZ(undecided, pivots, context);
  }
  const size_t width = std::max(kLeastRowsInWave, kEntriesInWave / matrix.column_count);
  for (size_t begin = 0; begin < matrix.rows.size(); begin += width) {
    const auto wave =
        std::span(matrix.rows).subspan(begin, std::min(width, matrix.rows.size() - begin));
    const std::vector<Remainder> remainders = division_.Divide(wave, pivots, context);
    for (size_t i = 0; i < wave.size(); ++i) {
      if (remainders[i] == Remainder::kNonZero) return false;
      if (remainders[i] == Remainder::kUnknown) undecided.push_back(&wave[i]);
    }
  }
  return VanishOverZ(undecided, pivots, context);
}

bool SpanCheck::VanishOverZ(const std::vector<const Row*>& rows, const PivotRows& pivots,
                            Context& context) const {
  std::atomic<bool> all = true;
  context.ParallelFor(
      (rows.size() + kRowsInTask - 1) / kRowsInTask, [&](size_t task, Context& inner) {
        const size_t begin = task * kRowsInTask;
        DenseRow dense(pivots, images_);
        if (!std::ranges::all_of(
                std::span(rows).subspan(begin, std::min(kRowsInTask, rows.size() - begin)),
                [&](const Row* row) { return dense.Vanishes(*row, inner); }))
          all = false;
      });
  return all;
}

}  // namespace lasker::f4
