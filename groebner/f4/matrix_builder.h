// Symbolic preprocessing (Faugere 1999): from the rows to reduce to a matrix with their reducers.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "groebner/f4/matrix.h"
#include "groebner/f4/supports.h"

namespace lasker::f4 {

// Builds one matrix after another. Throws PackingOverflow.
class MatrixBuilder {
 public:
  // An element whose leading monomial divides the given one, if there is any.
  using FindReducer = std::function<std::optional<uint32_t>(const Word*)>;

  // Rows end before their first term of degree `corner`.
  MatrixBuilder(const Packing& packing, const Supports& supports, Exponent corner)
      : packing_(packing), supports_(supports), corner_(corner), words_(packing.words()) {}

  void Start();
  // These take the multiple of `element` that starts with `lead`.
  void AddRow(uint32_t element, const Word* lead);
  void AddReducer(uint32_t element, const Word* lead);
  // A row whose first column gets no reducer.
  void AddRowKeepingLead(uint32_t element);
  Matrix Finish(const FindReducer& find_reducer, Context& context);

  // After Finish.
  const Word* monomial_of_column(uint32_t column) const { return monomial(by_column_[column]); }

 private:
  static constexpr uint32_t kFree = UINT32_MAX;

  const Word* monomial(uint32_t number) const { return monomials_.data() + number * words_; }
  void Reserve(size_t more);
  Row Multiple(uint32_t element, const Word* lead);
  template <size_t kWords>
  void InsertProducts(std::span<const uint32_t> terms, uint32_t* numbers);
  void SortColumns(Context& context);

  const Packing& packing_;
  const Supports& supports_;
  Exponent corner_;
  size_t words_;
  Matrix matrix_;  // Until Finish, its rows hold the numbers of monomials and not columns.

  // A hash table, with linear probing, that numbers the monomials as they appear.
  std::vector<uint32_t> slots_;
  int shift_ = 0;
  std::vector<Word> monomials_;
  uint32_t count_ = 0;

  std::vector<bool> settled_;  // Whether a monomial needs no search for a reducer.
  std::vector<Word> multiplier_;
  std::vector<uint32_t> by_column_;
};

}  // namespace lasker::f4
