#include "groebner/f4/trace.h"

#include <algorithm>

#include "groebner/f4/echelon.h"
#include "groebner/f4/skeleton.h"

namespace lasker::f4 {
namespace {

// Gives `row` the recorded columns, with zeros where it has no entry. False if it does not fit.
bool Conform(NewRow<uint32_t>& row, std::span<const uint32_t> recorded) {
  if (std::ranges::equal(row.columns, recorded)) return true;
  if (row.columns[0] != recorded[0] || !std::ranges::includes(recorded, row.columns)) return false;
  std::vector<uint32_t> padded(recorded.size());
  for (size_t i = 0, next = 0; next < row.columns.size(); ++i) {
    if (recorded[i] == row.columns[next]) padded[i] = row.coefficients[next++];
  }
  row.coefficients = std::move(padded);
  return true;
}

}  // namespace

void Step::KeepOnly(std::vector<uint32_t> rows) {
  Matrix kept;
  std::vector<uint8_t> needed(matrix.column_count);
  size_t entries = 0;
  for (const Row& row : results) entries += row.columns.size();
  const auto keep = [&](const Row& row, std::vector<Row>& list) {
    for (const uint32_t column : row.columns) needed[column] = 1;
    entries += row.columns.size();
    list.push_back(row);
  };
  std::ranges::sort(rows);
  for (const uint32_t row : rows) keep(matrix.rows[row], kept.rows);
  std::ranges::sort(matrix.reducers, {}, [](const Row& row) { return row.columns[0]; });
  for (const Row& reducer : matrix.reducers) {
    if (needed[reducer.columns[0]] != 0) keep(reducer, kept.reducers);
  }
  Columns renumbered(matrix.column_count);
  for (size_t column = 0; column < needed.size(); ++column) {
    if (needed[column] != 0) renumbered[column] = kept.column_count++;
  }
  std::span<uint32_t> room = store.Take(entries);
  for (std::vector<Row>* list : {&kept.reducers, &kept.rows, &results}) {
    for (Row& row : *list) {
      std::ranges::transform(row.columns, room.begin(), [&](uint32_t c) { return renumbered[c]; });
      row.columns = room.first(row.columns.size());
      room = room.subspan(row.columns.size());
    }
  }
  matrix = std::move(kept);
}

std::optional<Polynomials> Trace::Replay(const BasisRequest& request, const Ring& ring,
                                         const std::vector<uint32_t>& elements,
                                         Context& context) const {
  auto coefficients = MonicResidues<uint32_t>(Inputs(request), ring.field());
  const uint32_t last = elements.empty() ? 0 : std::ranges::max(elements);
  Echelon<uint32_t> echelon(ring.field(), context);
  for (const Step& step : steps) {
    if (coefficients.size() > last) break;
    auto rows = echelon.Of(step.matrix, coefficients);
    if (rows.size() != step.results.size()) return std::nullopt;
    for (size_t i = 0; i < rows.size(); ++i) {
      if (!Conform(rows[i], step.results[i].columns)) return std::nullopt;
      coefficients.push_back(std::move(rows[i].coefficients));
    }
  }
  Polynomials polynomials;
  for (const uint32_t element : elements) {
    polynomials.push_back(supports.WithResidues<uint32_t>(element, coefficients[element], ring));
  }
  return polynomials;
}

}  // namespace lasker::f4
