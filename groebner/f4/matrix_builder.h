// Symbolic preprocessing (Faugere 1999): from the rows to reduce to a matrix with their reducers.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "groebner/f4/column_store.h"
#include "groebner/f4/matrix.h"
#include "groebner/f4/supports.h"

namespace lasker::f4 {

// Builds one matrix after another; each is valid until the next is started. Throws PackingOverflow.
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
  void Free() { store_ = {}; }

 private:
  static constexpr uint32_t kFree = UINT32_MAX;

  enum class Role : uint8_t { kRow, kRowKeepingLead, kReducer };
  // A multiple that is yet to be written out.
  struct Order {
    Word hash;            // Of the multiplier,
    uint32_t multiplier;  // which has this number in `multipliers_`.
    uint32_t element;
    Role role;
  };
  // The product of a term and the multiplier that had this turn.
  struct Product {
    uint32_t turn = 0;
    uint32_t number = 0;
  };

  const Word* monomial(uint32_t number) const { return monomials_.data() + number * words_; }
  void Reserve(size_t more);
  const Word* multiplier(const Order& order) const {
    return multipliers_.data() + order.multiplier * words_;
  }
  void Place(uint32_t element, const Word* lead, Role role);
  void FillOrders(Context& context);
  Row Multiple(const Order& order, bool shared);
  template <size_t kWords, bool kShared>
  void InsertProducts(std::span<const uint32_t> terms, const Word* multiplier, uint32_t* numbers);
  void SortColumns(Context& context);

  const Packing& packing_;
  const Supports& supports_;
  Exponent corner_;
  size_t words_;
  Matrix matrix_;  // Until Finish, its rows hold the numbers of monomials and not columns.
  ColumnStore store_;

  // A hash table, with linear probing, that numbers the monomials as they appear.
  LargeVector<uint32_t> slots_;
  int shift_ = 0;
  LargeVector<Word> monomials_;
  uint32_t count_ = 0;

  std::vector<bool> settled_;  // Whether a monomial needs no search for a reducer.
  std::vector<Order> orders_;
  std::vector<Word> multipliers_;
  std::vector<Product> products_;  // By term.
  uint32_t turn_ = 0;
  std::vector<Word> flips_;
  std::vector<uint32_t> by_column_;
};

}  // namespace lasker::f4
