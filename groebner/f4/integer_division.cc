#include "groebner/f4/integer_division.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace lasker::f4 {

Integer MissingFactor(const Integer& entry, const Integer& lead) {
  if (lead.is_one()) return 1;
  const Integer rest = Mod(entry, lead);
  return rest.is_zero() ? 1 : ExactQuotient(Abs(lead), Gcd(rest, lead));
}

uint64_t ProductWork(const Integer& a, const Integer& b) {
  return a.limbs() + b.limbs() == 2 ? 1 : 6 + a.limbs() * b.limbs() / 16;
}

// `end_`, if there is none from `column` on.
size_t IntegerDivision::NextTouched(size_t column) const {
  if (column >= end_) return end_;
  if (touched_[column] != 0) return column;
  const void* const next = std::memchr(&touched_[column], 1, end_ - column);
  return next == nullptr ? end_ : static_cast<const uint8_t*>(next) - touched_.data();
}

bool IntegerDivision::Vanishes(const Row& row, const PivotRows& pivots, const ElementImages& images,
                               Context& context) {
  if (entries_.size() < pivots.size()) {
    entries_.resize(pivots.size());
    touched_.resize(pivots.size());
  }
  const Polynomial& f = images.element(row.element);
  for (size_t i = 0; i < row.columns.size(); ++i) {
    entries_[row.columns[i]] = f.numerator(i);
    touched_[row.columns[i]] = 1;
  }
  end_ = row.columns.back() + 1;
  bool exact = true;
  for (size_t column = row.columns[0]; column < end_; column = NextTouched(column + 1)) {
    touched_[column] = 0;
    if (entries_[column].is_zero()) continue;
    exact = exact && pivots[column] != nullptr;
    if (exact) {
      Cancel(*pivots[column], images.element(pivots[column]->element), context);
    } else {
      entries_[column] = 0;
    }
  }
  context.Spend(4 + row.columns.size() + (end_ - row.columns[0]) / 256);
  return exact;
}

void IntegerDivision::Cancel(const Row& pivot, const Polynomial& g, Context& context) {
  Integer factor = std::exchange(entries_[pivot.columns[0]], 0);
  if (pivot.columns.size() == 1) return;
  if (const Integer missing = MissingFactor(factor, g.numerator(0)); !missing.is_one()) {
    Scale(pivot.columns[0], missing, context);
    factor *= missing;
  }
  factor.DivideExactly(g.numerator(0));
  for (size_t i = 1; i < pivot.columns.size(); ++i) {
    entries_[pivot.columns[i]].SubtractProduct(factor, g.numerator(i));
    touched_[pivot.columns[i]] = 1;
  }
  end_ = std::max<size_t>(end_, pivot.columns.back() + 1);
  context.Spend(pivot.columns.size() * ProductWork(factor, g.numerator(1)));
}

void IntegerDivision::Scale(size_t from, const Integer& factor, Context& context) {
  size_t limbs = 0;
  for (size_t column = NextTouched(from); column < end_; column = NextTouched(column + 1)) {
    if (entries_[column].is_zero()) continue;
    limbs += entries_[column].limbs() + 12;
    entries_[column] *= factor;
  }
  context.Spend(limbs * factor.limbs() / 12);
}

}  // namespace lasker::f4
