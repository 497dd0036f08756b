// Long division, and division through the inverse of the reversed divisor as a power series.
#include <bit>

#include "factor/dense/dense.h"

namespace lasker::factoring {
namespace {

// Lengths of divisor and quotient from which Newton's iteration wins (benchmark DenseQuotient).
size_t NewtonFrom(const FiniteField& field) {
  return field.degree() > 1 ? 128 : 250 + 50 * std::bit_width(field.order());
}
size_t NewtonFrom(const ResidueRing& /*ring*/) { return 24; }

}  // namespace

template <typename Scalars>
DenseOver<Scalars> InverseSeries(const Scalars& scalars, const DenseOver<Scalars>& a,
                                 size_t length) {
  if (length <= 1) return {scalars.Inverse(a[0])};
  const size_t half = (length + 1) / 2;
  DenseOver<Scalars> inverse = InverseSeries(scalars, a, half);
  const auto error = Slice(Multiply(scalars, a, inverse, length), half);
  const auto correction = Subtract(scalars, {}, Multiply(scalars, inverse, error, length - half));
  return Add(scalars, std::move(inverse), correction, half);
}

template <typename Scalars>
Divisor<Scalars>::Divisor(const Scalars& scalars, const Polynomial& divisor, size_t quotient_length)
    : scalars_(scalars), divisor_(divisor), leading_inverse_(scalars.Inverse(divisor.back())) {
  if (std::min(quotient_length, divisor.size()) >= NewtonFrom(scalars))
    reversed_inverse_ = InverseSeries(scalars, Reversed(divisor, divisor.size()), quotient_length);
}

template <typename Scalars>
DenseOver<Scalars> Divisor<Scalars>::Quotient(const Polynomial& a) const {
  if (a.size() < divisor_.size()) return {};
  const size_t degree = divisor_.size() - 1;
  const size_t length = a.size() - degree;
  if (!reversed_inverse_.empty()) {
    const Polynomial top = Reversed(Slice(a, degree), length);
    return Reversed(Multiply(scalars_, top, reversed_inverse_, length), length);
  }
  Polynomial quotient(length);
  for (size_t i = length; i-- > 0;) {
    // quotient[i] is still zero, so this is what the higher terms have contributed.
    const auto known = ProductCoefficient(scalars_, quotient, divisor_, i + degree);
    quotient[i] = scalars_.Subtract(a[i + degree], known);
    if (leading_inverse_ != 1) quotient[i] = scalars_.Multiply(quotient[i], leading_inverse_);
  }
  return quotient;
}

template <typename Scalars>
DenseOver<Scalars> Divisor<Scalars>::Remainder(const Polynomial& a,
                                               const Polynomial& quotient) const {
  const size_t degree = divisor_.size() - 1;
  return Subtract(scalars_, Slice(a, 0, degree), Multiply(scalars_, quotient, divisor_, degree));
}

template Dense InverseSeries(const FiniteField&, const Dense&, size_t);
template class Divisor<FiniteField>;
template class Divisor<ResidueRing>;

}  // namespace lasker::factoring
