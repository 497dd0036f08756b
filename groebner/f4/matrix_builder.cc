#include "groebner/f4/matrix_builder.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace lasker::f4 {
namespace {

// Nearly every look-up finds its monomial, and in a table this sparse it does so at the first
// probe. Set by bench/f4 Noon.
constexpr size_t kSlotsPerMonomial = 4;

// The slot is taken from the top bits.
Word MixIn(Word hash, Word word) { return (std::rotl(hash, 32) ^ word) * 0x9e3779b97f4a7c15; }

}  // namespace

void MatrixBuilder::Start() {
  matrix_ = {};
  count_ = 0;
  slots_.clear();
  settled_.clear();
  multiplier_.resize(words_);
}

void MatrixBuilder::Reserve(size_t more) {
  const size_t needed = (count_ + more + 1) * kSlotsPerMonomial;
  if (needed <= slots_.size()) return;
  if (count_ + more >= kFree) throw LimitError("a matrix has 2^32 columns");
  slots_.assign(std::bit_ceil(std::max<size_t>(needed, 256)), kFree);
  shift_ = std::countl_zero(slots_.size()) + 1;
  monomials_.resize(slots_.size() / kSlotsPerMonomial * words_);
  settled_.resize(slots_.size() / kSlotsPerMonomial);
  for (uint32_t number = 0; number < count_; ++number) {
    size_t slot = std::accumulate(monomial(number), monomial(number + 1), Word{0}, MixIn) >> shift_;
    while (slots_[slot] != kFree) slot = (slot + 1) & (slots_.size() - 1);
    slots_[slot] = number;
  }
}

// kWords is the length of a monomial, or 0 if that is left to run time.
template <size_t kWords>
void MatrixBuilder::InsertProducts(std::span<const uint32_t> terms, uint32_t* numbers) {
  const size_t words = kWords == 0 ? words_ : kWords;
  const Word* const pool = supports_.monomial(0);
  const Word* const multiplier = multiplier_.data();
  Word* const monomials = monomials_.data();
  uint32_t* const slots = slots_.data();
  const size_t mask = slots_.size() - 1;
  const int shift = shift_;
  uint32_t count = count_;
  for (const uint32_t term : terms) {
    const Word* const m = pool + term * words;
    Word hash = 0;
    for (size_t w = 0; w < words; ++w) hash = MixIn(hash, m[w] + multiplier[w]);
    for (size_t slot = hash >> shift;; slot = (slot + 1) & mask) {
      if (slots[slot] == kFree) {
        if (!packing_.Multiply(m, multiplier, monomials + count * words)) throw PackingOverflow();
        *numbers++ = slots[slot] = count++;
        break;
      }
      const Word* const other = monomials + slots[slot] * words;
      Word difference = 0;
      for (size_t w = 0; w < words; ++w) difference |= other[w] ^ (m[w] + multiplier[w]);
      if (difference == 0) {
        *numbers++ = slots[slot];
        break;
      }
    }
  }
  count_ = count;
}

Row MatrixBuilder::Multiple(uint32_t element, const Word* lead) {
  std::span<const uint32_t> terms = supports_.terms(element);
  packing_.Divide(lead, supports_.lead(element), multiplier_.data());
  if (corner_ != kNoCorner) {
    const Exponent bound = corner_ - packing_.TotalDegree(multiplier_.data());
    terms = {terms.begin(), std::ranges::partition_point(terms, [&](uint32_t term) {
               return packing_.TotalDegree(supports_.monomial(term)) < bound;
             })};
  }
  Reserve(terms.size());
  Row row = {element, Columns(terms.size())};
  if (words_ == 1) {
    InsertProducts<1>(terms, row.columns.data());
  } else if (words_ == 2) {
    InsertProducts<2>(terms, row.columns.data());
  } else {
    InsertProducts<0>(terms, row.columns.data());
  }
  return row;
}

void MatrixBuilder::AddRow(uint32_t element, const Word* lead) {
  matrix_.rows.push_back(Multiple(element, lead));
}

void MatrixBuilder::AddReducer(uint32_t element, const Word* lead) {
  matrix_.reducers.push_back(Multiple(element, lead));
  settled_[matrix_.reducers.back().columns[0]] = true;
}

void MatrixBuilder::AddRowKeepingLead(uint32_t element) {
  AddRow(element, supports_.lead(element));
  settled_[matrix_.rows.back().columns[0]] = true;
}

Matrix MatrixBuilder::Finish(const FindReducer& find_reducer, Context& context) {
  for (uint32_t number = 0; number < count_; ++number) {
    if (settled_[number]) continue;
    context.Spend(16);
    if (const std::optional<uint32_t> element = find_reducer(monomial(number))) {
      AddReducer(*element, monomial(number));
      context.Spend(supports_.terms(*element).size() * words_ / 4);
    }
  }
  SortColumns(context);
  // Neighbours need the same reducers, and the linear algebra takes neighbours together.
  std::ranges::stable_sort(matrix_.rows, [](const Row& a, const Row& b) {
    return a.columns[0] != b.columns[0] ? a.columns[0] > b.columns[0]
                                        : a.columns.size() < b.columns.size();
  });
  return std::move(matrix_);
}

void MatrixBuilder::SortColumns(Context& context) {
  matrix_.column_count = count_;
  by_column_.resize(count_);
  std::iota(by_column_.begin(), by_column_.end(), 0);
  std::ranges::sort(by_column_, [&](uint32_t a, uint32_t b) {
    return packing_.Compare(monomial(a), monomial(b)) > 0;
  });
  // The table has done its job, and makes room for the inverse of that permutation.
  for (uint32_t column = 0; column < count_; ++column) slots_[by_column_[column]] = column;
  const uint32_t* const column_of = slots_.data();
  for (std::vector<Row>* rows : {&matrix_.reducers, &matrix_.rows}) {
    for (Row& row : *rows) {
      for (uint32_t& entry : row.columns) entry = column_of[entry];
      context.Spend(8 + row.columns.size() / 16);
    }
  }
}

}  // namespace lasker::f4
