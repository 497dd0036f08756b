#include "groebner/f4/span_check.h"

#include <algorithm>
#include <atomic>
#include <bit>

#include "arith/chinese_remainder.h"
#include "groebner/f4/block.h"

namespace lasker::f4 {
namespace {

using Elements = std::vector<const Polynomial*>;
using PivotRows = std::vector<const Row*>;  // By column; null where there is none.

constexpr size_t kLanes = Lanes<uint32_t>::kCount;
// Residues pay once the reducers have this many terms on average. Set by bench/modular Katsura.
constexpr size_t kTermsForResidues = 20;

uint64_t ProductWork(const Integer& a, const Integer& b) {
  return a.limbs() + b.limbs() == 2 ? 1 : 6 + a.limbs() * b.limbs() / 16;
}

// The least factor that makes `entry` a multiple of `lead`.
Integer MissingFactor(const Integer& entry, const Integer& lead) {
  if (lead.is_one()) return 1;
  const Integer rest = Mod(entry, lead);
  return rest.is_zero() ? 1 : ExactQuotient(Abs(lead), Gcd(rest, lead));
}

// MonicResidues, for a prime below 2^31. GMP would prepare its divisor anew for each coefficient.
std::vector<uint32_t> MonicResiduesOfLarge(const Polynomial& f, const PrimeField& field) {
  const uint64_t base = field.Pow(2, GMP_NUMB_BITS);
  std::vector<uint64_t> limb_values = {field.Inverse(field.From(f.numerator(0)))};
  std::vector<uint32_t> residues;
  residues.reserve(f.size());
  for (const Integer& numerator : f.numerators()) {
    const Integer::View view(numerator);
    const size_t size = mpz_size(view);
    while (limb_values.size() < size)
      limb_values.push_back(field.Multiply(limb_values.back(), base));
    __uint128_t sum = 0;
    for (size_t i = 0; i < size; ++i) {
      sum +=
          static_cast<__uint128_t>(mpz_getlimbn(view, static_cast<mp_size_t>(i))) * limb_values[i];
    }
    const uint64_t residue = field.Reduce(field.Reduce(static_cast<uint64_t>(sum >> 64)) * base +
                                          field.Reduce(static_cast<uint64_t>(sum)));
    residues.push_back(
        static_cast<uint32_t>(numerator.sign() < 0 ? field.Negate(residue) : residue));
  }
  return residues;
}

// A dense row of integers. It is scaled whenever a pivot does not divide its entry, by as little
// as possible, so it only ever carries the common denominator of the multipliers.
class DenseRow {
 public:
  DenseRow(const PivotRows& pivots, const Elements& elements)
      : pivots_(pivots), elements_(elements), entries_(pivots.size()) {}

  // Leaves the dense row zero again if it returns true.
  bool Vanishes(const Row& row, Context& context) {
    const Polynomial& f = *elements_[row.element];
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
    const Polynomial& g = *elements_[pivot.element];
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
  const Elements& elements_;
  std::vector<Integer> entries_;
};

}  // namespace

// Divides a few rows as DenseRow would, but modulo primes, where a row operation is some ten times
// cheaper. Only the entries under pivots are rebuilt as integers. They give the scale of the row,
// and a bound on all its entries; as long as the primes exceed that bound, the residues are exact.
class SpanCheck::ResidueRows {
 public:
  ResidueRows(SpanCheck& check, const PivotRows& pivots, std::span<const Row> rows,
              Context& context)
      : check_(check),
        pivots_(pivots),
        rows_(rows),
        context_(context),
        block_(PrimeField(2), context.options().use_avx2),
        slack_(std::bit_width(pivots.size()) + 2) {
    block_.set_columns(pivots.size());
    for (const Row& row : rows) {
      lanes_.push_back(
          {.scale = check.elements_[row.element]->numerator(0), .bits = check.bits_[row.element]});
    }
  }

  bool Vanish() {
    do {
      size_t bits = slack_ + std::ranges::max(lanes_, {}, &Lane::bits).bits;
      bits += bits / 16;
      while (primes_.size() * kBitsOfPrime < bits) {
        if (!DivideModuloNextPrime()) return false;
      }
    } while (!FollowQuotients());
    return true;
  }

 private:
  // The exact division of one row, as far as it has got.
  struct Lane {
    uint32_t next_column = 0;
    Integer scale;  // Times the monic row, it is the row of integers.
    size_t bits;    // Of the largest of the products that make up an entry.
    ChineseRemainder::Weights weights;
  };
  struct Quotient {
    uint32_t column;
    std::array<uint32_t, kLanes> residues;
  };
  struct PivotTable {
    RowView<uint32_t> operator[](size_t column) const {
      return rows[column] == nullptr ? RowView<uint32_t>() : View(*rows[column]);
    }
    RowView<uint32_t> View(const Row& row) const {
      return {row.columns.data(), check.Residues(image, row.element), row.columns.size()};
    }

    const PivotRows& rows;
    const SpanCheck& check;
    Image& image;
  };

  bool DivideModuloNextPrime() {
    const PivotTable table = {pivots_, check_, check_.ImageAt(primes_.size())};
    primes_.push_back(static_cast<uint32_t>(table.image.field.characteristic()));
    block_.set_field(table.image.field);
    for (size_t lane = 0; lane < rows_.size(); ++lane) block_.Load(lane, table.View(rows_[lane]));
    std::vector<Quotient> quotients;
    if (!quotients_.empty()) quotients.reserve(quotients_.back().size());
    const auto note = [&](uint32_t column, const Lanes<uint32_t>& residues) {
      quotients.push_back({column, {}});
      std::ranges::copy(residues.sums, quotients.back().residues.begin());
    };
    const bool exact = block_.Divide(table, note, context_);
    quotients_.push_back(std::move(quotients));
    return exact;
  }

  // Takes each lane as far as the primes allow. True if that is to the end.
  bool FollowQuotients() {
    const ChineseRemainder remainders(primes_);
    const auto fits = [&](const Lane& lane) {
      return lane.bits + slack_ <= remainders.modulus().bits();
    };
    for (Lane& lane : lanes_) {
      lane.weights = remainders.unit_weights();
      remainders.Scale(lane.weights, lane.scale);
    }
    std::vector<size_t> positions(primes_.size());
    std::vector<uint32_t> residues(kLanes * primes_.size());
    const uint32_t start = std::ranges::min(lanes_, {}, &Lane::next_column).next_column;
    for (size_t k = 0; k < primes_.size(); ++k) {
      positions[k] = std::ranges::lower_bound(quotients_[k], start, {}, &Quotient::column) -
                     quotients_[k].begin();
    }
    while (const std::optional<uint32_t> column = NextColumn(positions, residues)) {
      for (size_t i = 0; i < lanes_.size(); ++i) {
        if (lanes_[i].next_column > *column || !fits(lanes_[i])) continue;
        lanes_[i].next_column = *column + 1;
        const auto own = std::span(residues).subspan(i * primes_.size(), primes_.size());
        if (std::ranges::max(own) != 0) Follow(lanes_[i], *column, own, remainders);
      }
      if (std::ranges::none_of(lanes_, fits)) break;
    }
    return std::ranges::all_of(lanes_, fits);
  }

  // The next column with a quotient at some prime, and its residues by lane and prime.
  std::optional<uint32_t> NextColumn(std::vector<size_t>& positions,
                                     std::vector<uint32_t>& residues) const {
    const size_t count = primes_.size();
    const auto column_at = [&](size_t k) {
      return positions[k] < quotients_[k].size() ? quotients_[k][positions[k]].column : UINT32_MAX;
    };
    uint32_t column = UINT32_MAX;
    for (size_t k = 0; k < count; ++k) column = std::min(column, column_at(k));
    if (column == UINT32_MAX) return std::nullopt;
    for (size_t k = 0; k < count; ++k) {
      const Quotient quotient = column_at(k) == column ? quotients_[k][positions[k]++] : Quotient();
      for (size_t i = 0; i < kLanes; ++i) residues[i * count + k] = quotient.residues[i];
    }
    return column;
  }

  void Follow(Lane& lane, uint32_t column, std::span<const uint32_t> residues,
              const ChineseRemainder& remainders) {
    const uint32_t element = pivots_[column]->element;
    const Integer& lead = check_.elements_[element]->numerator(0);
    Integer entry = remainders.Combine(residues, lane.weights);
    context_.Spend(10 + residues.size() + 2 * ProductWork(entry, entry));
    if (const Integer factor = MissingFactor(entry, lead); !factor.is_one()) {
      entry *= factor;
      lane.scale *= factor;
      lane.bits += factor.bits();
      remainders.Scale(lane.weights, factor);
    }
    lane.bits = std::max(lane.bits, entry.bits() + 1 - lead.bits() + check_.bits_[element]);
  }

  SpanCheck& check_;
  const PivotRows& pivots_;
  std::span<const Row> rows_;
  Context& context_;
  Block<uint32_t> block_;
  size_t slack_;  // For the number of products in an entry, and its sign.
  std::vector<Lane> lanes_;
  std::vector<uint32_t> primes_;
  std::vector<std::vector<Quotient>> quotients_;  // By prime.
};

SpanCheck::SpanCheck(Elements elements) : elements_(std::move(elements)) {
  for (const Polynomial* f : elements_) bits_.push_back(f->CoefficientBits());
}

SpanCheck::Image& SpanCheck::ImageAt(size_t index) {
  const std::lock_guard lock(mutex_);
  while (images_.size() <= index) {
    last_prime_ = NextPrime(last_prime_);
    const auto loses_lead = [&](const Polynomial* f) {
      return f->numerator(0).Residue(last_prime_) == 0;
    };
    if (std::ranges::none_of(elements_, loses_lead))
      images_.emplace_back(last_prime_, elements_.size());
  }
  return images_[index];
}

const uint32_t* SpanCheck::Residues(Image& image, uint32_t element) const {
  if (!image.ready[element].load(std::memory_order_acquire)) {
    const std::lock_guard lock(image.mutex);
    if (image.residues[element].empty()) {
      image.residues[element] = MonicResiduesOfLarge(*elements_[element], image.field);
    }
    image.ready[element].store(true, std::memory_order_release);
  }
  return image.residues[element].data();
}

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
      terms > kTermsForResidues * (matrix.reducers.size() + more_reducers.size());
  std::atomic<bool> all = true;
  context.ParallelFor((matrix.rows.size() + kLanes - 1) / kLanes, [&](size_t task, Context& inner) {
    const size_t begin = task * kLanes;
    const auto rows =
        std::span(matrix.rows).subspan(begin, std::min(kLanes, matrix.rows.size() - begin));
    if (by_residues) {
      if (!ResidueRows(*this, pivots, rows, inner).Vanish()) all = false;
    } else {
      DenseRow dense(pivots, elements_);
      if (!std::ranges::all_of(rows, [&](const Row& row) { return dense.Vanishes(row, inner); }))
        all = false;
    }
  });
  return all;
}

}  // namespace lasker::f4
