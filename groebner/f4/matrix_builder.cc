#include "groebner/f4/matrix_builder.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

#include "groebner/tuning.h"

namespace lasker::f4 {
namespace {

// Nearly every look-up finds its monomial, and in a table this sparse it does so at the first
// probe. Set by bench/f4 Noon.
constexpr size_t kSlotsPerMonomial = 4;
// Fewer rows than this take two passes over the reducers at most, in whatever order they are.
constexpr size_t kRowsForParts = 17;

// The slot is taken from the top bits.
Word MixIn(Word hash, Word word) { return (std::rotl(hash, 32) ^ word) * 0x9e3779b97f4a7c15; }

// A monomial by its number, and one word of it in which larger means earlier.
struct Keyed {
  Word key;
  uint32_t number;
};

// The bits of a word of a monomial that compare downwards.
Word FlipsOf(const Packing& packing, size_t word) {
  const std::vector<Word> one(packing.words());
  std::vector<Word> other = one;
  Word flips = 0;
  for (int shift = 0; shift < 64; shift += packing.bits()) {
    other[word] = Word{1} << shift;
    if (packing.Compare(other.data(), one.data()) < 0)
      flips |= ~Word{0} >> (64 - packing.bits()) << shift;
  }
  return flips;
}

// Sorts by one word, and then each run of ties by the next, so that no comparison leaves the list.
void SortByWords(std::span<Keyed> list, const Word* monomials, std::span<const Word> flips,
                 size_t word) {
  for (Keyed& entry : list) entry.key = monomials[entry.number * flips.size() + word] ^ flips[word];
  std::ranges::sort(list, std::greater(), &Keyed::key);
  if (word + 1 == flips.size()) return;
  for (size_t begin = 0, end = 0; begin < list.size(); begin = end) {
    while (end < list.size() && list[end].key == list[begin].key) ++end;
    if (end - begin > 1) SortByWords(list.subspan(begin, end - begin), monomials, flips, word + 1);
  }
}

// Connected components, named by their last column. They only guide the order of the rows, so a
// few entries of each row are enough.
void FindParts(Matrix& matrix) {
  std::vector<uint32_t> parents(matrix.column_count);
  std::iota(parents.begin(), parents.end(), 0);
  const auto root = [&](uint32_t column) {
    while (parents[column] != column) column = parents[column] = parents[parents[column]];
    return column;
  };
  for (const std::vector<Row>* rows : {&matrix.reducers, &matrix.rows}) {
    for (const Row& row : *rows) {
      const size_t size = row.columns.size();
      for (const size_t i : {std::min<size_t>(1, size - 1), size / 2, size - 1}) {
        const uint32_t a = root(row.columns[0]);
        const uint32_t b = root(row.columns[i]);
        parents[std::min(a, b)] = std::max(a, b);
      }
    }
  }
  for (Row& row : matrix.rows) row.part = root(row.columns[0]);
}

}  // namespace

// The table starts at half the size that the last matrix needed.
void MatrixBuilder::Start() {
  matrix_ = {};
  orders_.clear();
  store_.Reset();
  slots_.clear();
  const size_t last = std::exchange(count_, 0);
  Reserve(last / 2);
  settled_.assign(settled_.size(), false);
  products_.resize(supports_.term_count());
}

void MatrixBuilder::Reserve(size_t more) {
  const size_t needed = (count_ + more + 1) * kSlotsPerMonomial;
  if (needed <= slots_.size()) return;
  if (count_ + more >= kFree) throw LimitError("a matrix has 2^32 columns");
  slots_.assign(std::bit_ceil(std::max<size_t>(needed, 256)), kFree);
  shift_ = std::countl_zero(slots_.size()) + 1;
  if (const size_t room = slots_.size() / kSlotsPerMonomial; room > settled_.size()) {
    monomials_.resize(room * words_);
    settled_.resize(room);
  }
  for (uint32_t number = 0; number < count_; ++number) {
    size_t slot = std::accumulate(monomial(number), monomial(number + 1), Word{0}, MixIn) >> shift_;
    while (slots_[slot] != kFree) slot = (slot + 1) & (slots_.size() - 1);
    slots_[slot] = number;
  }
}

// kWords is the length of a monomial, or 0 if that is left to run time. With kShared, products are
// remembered for the other rows of this turn.
template <size_t kWords, bool kShared>
void MatrixBuilder::InsertProducts(std::span<const uint32_t> terms, const Word* multiplier,
                                   uint32_t* numbers) {
  const size_t words = kWords == 0 ? words_ : kWords;
  const Word* const pool = supports_.monomial(0);
  Word* const monomials = monomials_.data();
  uint32_t* const slots = slots_.data();
  Product* const products = products_.data();
  const size_t mask = slots_.size() - 1;
  const int shift = shift_;
  const uint32_t turn = turn_;
  uint32_t count = count_;
  for (const uint32_t term : terms) {
    if (kShared && products[term].turn == turn) {
      *numbers++ = products[term].number;
      continue;
    }
    const Word* const m = pool + term * words;
    Word hash = 0;
    for (size_t w = 0; w < words; ++w) hash = MixIn(hash, m[w] + multiplier[w]);
    uint32_t number = 0;
    for (size_t slot = hash >> shift;; slot = (slot + 1) & mask) {
      number = slots[slot];
      if (number == kFree) {
        if (!packing_.Multiply(m, multiplier, monomials + count * words)) throw PackingOverflow();
        number = slots[slot] = count++;
        break;
      }
      const Word* const other = monomials + number * words;
      Word difference = 0;
      for (size_t w = 0; w < words; ++w) difference |= other[w] ^ (m[w] + multiplier[w]);
      if (difference == 0) break;
    }
    *numbers++ = number;
    if (kShared) products[term] = {turn, number};
  }
  count_ = count;
}

Row MatrixBuilder::Multiple(const Order& order, bool shared) {
  std::span<const uint32_t> terms = supports_.terms(order.element);
  if (corner_ != kNoCorner) {
    const Exponent bound = corner_ - packing_.TotalDegree(multiplier(order));
    terms = {terms.begin(), std::ranges::partition_point(terms, [&](uint32_t term) {
               return packing_.TotalDegree(supports_.monomial(term)) < bound;
             })};
  }
  Reserve(terms.size());
  const Row row = {.element = order.element, .columns = store_.Take(terms.size())};
  const auto insert = [&]<size_t kWords>() {
    if (shared) {
      InsertProducts<kWords, true>(terms, multiplier(order), row.columns.data());
    } else {
      InsertProducts<kWords, false>(terms, multiplier(order), row.columns.data());
    }
  };
  if (words_ == 1) {
    insert.operator()<1>();
  } else if (words_ == 2) {
    insert.operator()<2>();
  } else {
    insert.operator()<0>();
  }
  return row;
}

void MatrixBuilder::Place(uint32_t element, const Word* lead, Role role) {
  const auto number = static_cast<uint32_t>(orders_.size());
  multipliers_.resize((orders_.size() + 1) * words_);
  Word* const multiplier = multipliers_.data() + number * words_;
  packing_.Divide(lead, supports_.lead(element), multiplier);
  orders_.push_back(
      {std::accumulate(multiplier, multiplier + words_, Word{0}, MixIn), number, element, role});
}

// Elements have most of their terms in common, so those with one multiplier take a turn together.
void MatrixBuilder::FillOrders(Context& context) {
  const auto is_long = [&](const Order& order) {
    return supports_.terms(order.element).size() >= tuning::kTermsForSharing;
  };
  const auto long_end = std::partition(orders_.begin(), orders_.end(), is_long);
  const size_t long_count = long_end - orders_.begin();
  std::ranges::sort(orders_.begin(), long_end, {},
                    [](const Order& order) { return std::pair(order.hash, order.element); });
  bool shares_with_last = false;
  for (size_t i = 0; i < orders_.size(); ++i) {
    const Order& order = orders_[i];
    const bool shares_with_next =
        i + 1 < long_count && packing_.Equal(multiplier(order), multiplier(orders_[i + 1]));
    if (shares_with_next && !shares_with_last && ++turn_ == 0) {
      std::ranges::fill(products_, Product());
      turn_ = 1;
    }
    const Row row = Multiple(order, shares_with_last || shares_with_next);
    shares_with_last = shares_with_next;
    (order.role == Role::kReducer ? matrix_.reducers : matrix_.rows).push_back(row);
    if (order.role != Role::kRow) settled_[row.columns[0]] = true;
    context.Spend(row.columns.size() * words_ / 4);
  }
  orders_.clear();
}

void MatrixBuilder::AddRow(uint32_t element, const Word* lead) { Place(element, lead, Role::kRow); }

void MatrixBuilder::AddReducer(uint32_t element, const Word* lead) {
  Place(element, lead, Role::kReducer);
}

void MatrixBuilder::AddRowKeepingLead(uint32_t element) {
  Place(element, supports_.lead(element), Role::kRowKeepingLead);
}

Matrix MatrixBuilder::Finish(const FindReducer& find_reducer, Context& context) {
  for (uint32_t number = 0; !orders_.empty();) {
    FillOrders(context);
    for (; number < count_; ++number) {
      if (settled_[number]) continue;
      context.Spend(16);
      if (const std::optional<uint32_t> element = find_reducer(monomial(number)))
        AddReducer(*element, monomial(number));
    }
  }
  SortColumns(context);
  if (matrix_.rows.size() >= kRowsForParts) FindParts(matrix_);
  // Neighbours need the same reducers, and the linear algebra takes neighbours together.
  std::ranges::sort(matrix_.rows, {}, [](const Row& row) {
    return std::tuple(~row.part, ~row.columns[0], row.columns.size(), row.element);
  });
  return std::move(matrix_);
}

void MatrixBuilder::SortColumns(Context& context) {
  matrix_.column_count = count_;
  while (flips_.size() < words_) flips_.push_back(FlipsOf(packing_, flips_.size()));
  std::vector<Keyed> sorted(count_);
  for (uint32_t number = 0; number < count_; ++number) sorted[number].number = number;
  SortByWords(sorted, monomials_.data(), flips_, 0);
  by_column_.resize(count_);
  std::ranges::transform(sorted, by_column_.begin(), &Keyed::number);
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
