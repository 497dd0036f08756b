#include "arith/linalg/smith.h"

#include <algorithm>
#include <optional>

namespace lasker {
namespace {

using Row = std::vector<Integer>;

void SubtractMultiple(Row& row, const Integer& times, const Row& other) {
  for (size_t j = 0; j < row.size(); ++j) row[j].SubtractProduct(times, other[j]);
}

// Diagonalises by row and column operations, of which only the first need a record.
class Diagonalization {
 public:
  explicit Diagonalization(const IntegerRows& rows)
      : matrix_(rows), record_(rows.size(), Row(rows.size())) {
    for (size_t i = 0; i < rows.size(); ++i) record_[i][i] = 1;
  }

  // Returns the k-th divisor, or nothing if the rest of the matrix is zero.
  std::optional<Integer> Settle(size_t k) {
    while (BringSmallestTo(k)) {
      if (ClearCross(k) && DividesRest(k)) return matrix_[k][k];
    }
    return std::nullopt;
  }
  const Row& record(size_t k) const { return record_[k]; }

 private:
  void SubtractRow(size_t row, const Integer& times, size_t other) {
    SubtractMultiple(matrix_[row], times, matrix_[other]);
    SubtractMultiple(record_[row], times, record_[other]);
  }

  bool BringSmallestTo(size_t k) {
    std::optional<std::pair<size_t, size_t>> best;
    for (size_t i = k; i < matrix_.size(); ++i) {
      for (size_t j = k; j < matrix_[i].size(); ++j) {
        if (!matrix_[i][j].is_zero() &&
            (!best || Abs(matrix_[i][j]) < Abs(matrix_[best->first][best->second])))
          best = {i, j};
      }
    }
    if (!best) return false;
    std::swap(matrix_[k], matrix_[best->first]);
    std::swap(record_[k], record_[best->first]);
    for (Row& row : matrix_) std::swap(row[k], row[best->second]);
    if (matrix_[k][k].sign() < 0) {
      for (Row& row : matrix_) row[k] = -row[k];
    }
    return true;
  }

  // Whether the pivot's row and column end up zero, rather than with smaller remainders.
  bool ClearCross(size_t k) {
    bool clear = true;
    for (size_t i = k + 1; i < matrix_.size(); ++i) {
      if (!matrix_[i][k].is_zero()) SubtractRow(i, FloorQuotient(matrix_[i][k], matrix_[k][k]), k);
      clear = clear && matrix_[i][k].is_zero();
    }
    if (!clear) return false;
    for (size_t j = k + 1; j < matrix_[k].size(); ++j) {
      matrix_[k][j] = Mod(matrix_[k][j], matrix_[k][k]);
      clear = clear && matrix_[k][j].is_zero();
    }
    return clear;
  }

  // If not, leaves a smaller remainder in the pivot's row.
  bool DividesRest(size_t k) {
    for (size_t i = k + 1; i < matrix_.size() && !matrix_[k][k].is_one(); ++i) {
      if (std::all_of(matrix_[i].begin(), matrix_[i].end(),
                      [&](const Integer& entry) { return Divides(matrix_[k][k], entry); }))
        continue;
      SubtractRow(k, -1, i);
      return ClearCross(k);
    }
    return true;
  }

  IntegerRows matrix_;
  IntegerRows record_;
};

}  // namespace

SmithForm ComputeSmithForm(const IntegerRows& rows) {
  SmithForm form;
  Diagonalization diagonalization(rows);
  while (const std::optional<Integer> divisor = diagonalization.Settle(form.divisors.size())) {
    const Row& combination = diagonalization.record(form.divisors.size());
    Row vector(rows.front().size());
    for (size_t i = 0; i < rows.size(); ++i) SubtractMultiple(vector, -combination[i], rows[i]);
    for (Integer& entry : vector) entry.DivideExactly(*divisor);
    form.divisors.push_back(*divisor);
    form.basis.push_back(std::move(vector));
    form.combinations.push_back(combination);
  }
  return form;
}

}  // namespace lasker
