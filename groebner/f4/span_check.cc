#include "groebner/f4/span_check.h"

#include <algorithm>
#include <atomic>

namespace lasker::f4 {
namespace {

// Residues pay once the reducers have this many terms on average. Set by bench/modular Katsura.
constexpr size_t kTermsForResidues = 20;
// The rows of a wave share the residues of the elements, and all keep their multiples until they
// are done. So their number times that of the columns is limited. Set by bench/modular Cyclic.
constexpr size_t kEntriesInWave = size_t{1} << 20;
constexpr size_t kLeastRowsInWave = 64;

using Remainder = ResidueDivision::Remainder;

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
    const std::vector<Remainder> remainders = residue_division_.Divide(wave, pivots, context);
    for (size_t i = 0; i < wave.size(); ++i) {
      if (remainders[i] == Remainder::kNonZero) return false;
      if (remainders[i] == Remainder::kUnknown) undecided.push_back(&wave[i]);
    }
  }
  return VanishOverZ(undecided, pivots, context);
}

bool SpanCheck::VanishOverZ(const std::vector<const Row*>& rows, const PivotRows& pivots,
                            Context& context) {
  std::atomic<bool> all = true;
  context.ParallelFor(rows.size(), [&](size_t i, Context& inner) {
    integer_divisions_.Lend([&](IntegerDivision& division) {
      if (!division.Vanishes(*rows[i], pivots, images_, inner)) all = false;
    });
  });
  return all;
}

}  // namespace lasker::f4
