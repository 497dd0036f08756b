#include "factor/multivariate/bivariate.h"

#include "factor/dense/euclid.h"
#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

// Taylor's shift by one amount.
class Shift {
 public:
  Shift(const FiniteField& field, uint64_t amount, size_t length) : field_(field) {
    // Each row is the next power of y + amount.
    for (Dense power = {1}; powers_.size() < std::min(length, tuning::kSplitShiftFrom + 1);) {
      powers_.push_back(power);
      power.insert(power.begin(), 0);
      field.AddMultiple(power.data(), amount, powers_.back().data(), powers_.back().size());
    }
    for (size_t half = tuning::kSplitShiftFrom; half < length; half *= 2) {
      squares_.push_back(squares_.empty() ? powers_.back()
                                          : Multiply(field, squares_.back(), squares_.back()));
    }
  }

  Dense Apply(const Dense& a, Context& context) const {
    if (a.size() > tuning::kSplitShiftFrom) {
      size_t level = 0;
      while (2 * (tuning::kSplitShiftFrom << level) < a.size()) ++level;
      const size_t half = tuning::kSplitShiftFrom << level;
      context.Spend(ProductWork(field_, half));
      return Add(field_, Multiply(field_, Apply(Slice(a, half), context), squares_[level]),
                 Apply(Slice(a, 0, half), context));
    }
    Dense shifted(a.size());
    for (size_t i = 0; i < a.size(); ++i)
      field_.AddMultiple(shifted.data(), a[i], powers_[i].data(), i + 1);
    context.Spend(a.size() * a.size() / 16);
    return shifted;
  }

 private:
  const FiniteField& field_;
  std::vector<Dense> powers_;
  std::vector<Dense> squares_;  // The powers with the exponents tuning::kSplitShiftFrom * 2^level.
};

}  // namespace

int DegreeInY(const Bivariate& f) {
  int degree = -1;
  for (const Dense& row : f) degree = std::max(degree, Degree(row));
  return degree;
}

Bivariate Transposed(const Bivariate& f) {
  Bivariate transposed(DegreeInY(f) + 1);
  for (size_t i = f.size(); i-- > 0;) {
    for (size_t j = 0; j < f[i].size(); ++j) {
      if (f[i][j] == 0) continue;
      if (transposed[j].empty()) transposed[j].resize(i + 1);
      transposed[j][i] = f[i][j];
    }
  }
  return transposed;
}

Dense EvaluateX(const FiniteField& field, const Bivariate& f, uint64_t x) {
  Dense value(DegreeInY(f) + 1);
  uint64_t power = 1;
  for (const Dense& row : f) {
    field.AddMultiple(value.data(), power, row.data(), row.size());
    power = field.Multiply(power, x);
  }
  Trim(value);
  return value;
}

Dense EvaluateY(const FiniteField& field, const Bivariate& f, uint64_t y) {
  const Dense powers = Powers(field, y, DegreeInY(f) + 1);
  Dense value(f.size());
  for (size_t i = 0; i < f.size(); ++i)
    value[i] = field.Dot(f[i].data(), powers.data(), f[i].size());
  Trim(value);
  return value;
}

Bivariate ShiftY(const FiniteField& field, Bivariate f, uint64_t shift, Context& context) {
  const Shift taylor(field, shift, DegreeInY(f) + 1);
  for (Dense& row : f) {
    if (row.size() > 1) row = taylor.Apply(row, context);
  }
  return f;
}

Bivariate MultiplyByY(const FiniteField& field, Bivariate f, const Dense& factor, Context& context,
                      size_t length) {
  for (Dense& row : f) {
    row = Multiply(field, row, factor, length);
    context.Spend(ProductWork(field, row.size()));
  }
  return f;
}

Dense ContentInY(const FiniteField& field, const Bivariate& f, Dense start, Context& context) {
  for (size_t i = f.size(); i-- > 0 && Degree(start) != 0;)
    start = Gcd(field, std::move(start), f[i], context);
  return Monic(field, std::move(start));
}

Bivariate PrimitivePart(const FiniteField& field, Bivariate f, Context& context) {
  const Dense content = ContentInY(field, f, {}, context);
  if (Degree(content) <= 0) return f;
  const Divisor<FiniteField> divisor(field, content, DegreeInY(f) + 1);
  for (Dense& row : f) row = divisor.Quotient(row);
  return f;
}

}  // namespace lasker::factoring
