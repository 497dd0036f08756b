#include "groebner/f4/span_check.h"

#include <algorithm>
#include <atomic>

#include "base/saved/saved.h"
#include "groebner/f4/saved_rows.h"
#include "groebner/tuning.h"

namespace lasker::f4 {
namespace {

// The rows of a wave share the residues of the elements, and all keep their multiples until they
// are done. So their number times that of the columns is limited. Set by bench/modular Cyclic.
constexpr size_t kEntriesInWave = size_t{1} << 20;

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
  const bool by_residues =
      terms > tuning::kTermsForResidues * (matrix.reducers.size() + more_reducers.size());
  const size_t width = by_residues
                           ? std::max(tuning::kFirstWave, kEntriesInWave / matrix.column_count)
                           : tuning::kRowsInSparseWave;
  const size_t waves = (matrix.rows.size() + width - 1) / width;
  const auto vanishes = [&](size_t i, Context& inner) {
    const auto rest = std::span(matrix.rows).subspan(i * width);
    return WaveVanishes(rest.first(std::min(width, rest.size())), pivots, by_residues, inner);
  };
  const auto write = [](ByteWriter& writer, bool verdict) { writer.Number(verdict ? 1 : 0); };
  const auto read = [](ByteReader& reader) { return reader.Number() != 0; };
  std::optional<uint64_t> known_key;
  const auto key = [&] {
    if (!known_key) known_key = HashCombine(KeyOf(matrix, more_reducers), width);
    return *known_key;
  };
  if (context.options().backend != nullptr && IsOutermost(context) &&
      matrix.rows.size() * terms >= tuning::kEntriesForTasks) {
    return std::ranges::count(RunTasks("proof", key, waves, vanishes, write, read, context),
                              false) == 0;
  }
  // One wave at a time needs least memory.
  for (size_t i = 0; i < waves; ++i) {
    const auto decide = [&] { return vanishes(i, context); };
    if (!RememberVerdict([&] { return HashCombine(key(), i); }, decide, context)) return false;
  }
  return true;
}

bool SpanCheck::WaveVanishes(std::span<const Row> wave, const PivotRows& pivots, bool by_residues,
                             Context& context) {
  const std::vector<Remainder> remainders = by_residues
                                                ? residue_division_.Divide(wave, pivots, context)
                                                : std::vector(wave.size(), Remainder::kUnknown);
  std::vector<const Row*> undecided;
  for (size_t i = 0; i < wave.size(); ++i) {
    if (remainders[i] == Remainder::kNonZero) return false;
    if (remainders[i] == Remainder::kUnknown) undecided.push_back(&wave[i]);
  }
  return VanishOverZ(undecided, pivots, context);
}

uint64_t SpanCheck::KeyOf(const Matrix& matrix, const std::vector<Row>& more_reducers) {
  std::call_once(has_key_, [&] {
    for (uint32_t i = 0; i < count_; ++i) key_ = HashCombine(key_, images_.element(i).Hash());
  });
  return HashCombine(HashCombine(key_, ShapeOf(matrix)), ShapeOf(more_reducers));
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
