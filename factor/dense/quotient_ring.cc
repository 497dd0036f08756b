#include "factor/dense/quotient_ring.h"

#include <bit>
#include <cmath>

namespace lasker::factoring {
namespace {

// From this degree on, transforms beat the other products (benchmark UnivariateModular).
bool TransformsPay(const FiniteField& field, size_t degree) {
  return field.degree() == 1 && 2 * degree <= Ntt::kLongest &&
         degree >= 24 * Ntt::PrimeCount(field.prime_field(), 2 * degree);
}

constexpr size_t kLargestTable = size_t{1} << 24;  // In words.

}  // namespace

QuotientRing::QuotientRing(const FiniteField& field, Dense modulus, Context& context)
    : field_(field),
      context_(context),
      modulus_(std::move(modulus)),
      divisor_(field, modulus_, TransformsPay(field, degree()) ? 0 : degree()) {
  if (!TransformsPay(field, degree())) return;
  const size_t n = degree();
  const size_t length = std::bit_ceil(2 * n - 1);
  Ntt ntt(field.prime_field(), length, context.options());
  const Dense reciprocal = Reversed(InverseSeries(field, Reversed(modulus_, n + 1), n - 1), n - 1);
  Ntt::Spectrum reciprocal_spectrum = ntt.Transform(reciprocal, length);
  Ntt::Spectrum modulus_spectrum = ntt.Transform(modulus_, length / 2);
  transforms_ = {std::move(ntt), length, std::move(reciprocal_spectrum),
                 std::move(modulus_spectrum)};
}

Dense QuotientRing::ReduceProduct(const Dense& product) const {
  const size_t n = degree();
  context_.Spend((transforms_ ? 1 : 3) * ProductWork(field_, n));
  if (product.size() <= n) return product;
  if (!transforms_) return divisor_.Remainder(product);
  const auto& [ntt, length, reciprocal, modulus] = *transforms_;
  const Dense quotient =
      ntt.Convolve(ntt.Transform(Slice(product, n), length), reciprocal, n - 2, 2 * n - 3);
  // The remainder is short, so it is enough to know it modulo x^(length / 2) - 1.
  return Subtract(field_, Add(field_, Slice(product, 0, n), Slice(product, length / 2)),
                  ntt.Convolve(ntt.Transform(quotient, length / 2), modulus, 0, n));
}

QuotientRing::Multiplier QuotientRing::Prepare(Dense a) const {
  Multiplier prepared = {std::move(a), {}};
  // Short elements, such as x, are multiplied faster as they are.
  constexpr size_t kShort = 8;
  if (transforms_ && prepared.element.size() > kShort)
    prepared.spectrum = transforms_->ntt.Transform(prepared.element, transforms_->length);
  return prepared;
}

Dense QuotientRing::Times(const Dense& a, const Multiplier& b) const {
  if (!transforms_ || b.spectrum.empty()) return ReduceProduct(Multiply(field_, a, b.element));
  const Ntt& ntt = transforms_->ntt;
  return ReduceProduct(
      ntt.Convolve(ntt.Transform(a, transforms_->length), b.spectrum, 0, 2 * degree() - 1));
}

Dense QuotientRing::Square(const Dense& a) const {
  if (field_.characteristic() == 2) {
    Dense square(2 * a.size());
    for (size_t i = 0; i < a.size(); ++i) square[2 * i] = field_.Multiply(a[i], a[i]);
    Trim(square);
    return ReduceProduct(square);
  }
  if (!transforms_) return ReduceProduct(Multiply(field_, a, a));
  const Ntt::Spectrum spectrum = transforms_->ntt.Transform(a, transforms_->length);
  return ReduceProduct(transforms_->ntt.Convolve(spectrum, spectrum, 0, 2 * degree() - 1));
}

Dense QuotientRing::Power(const Dense& base, uint64_t exponent) const {
  if (exponent == 0) return {1};
  const Multiplier prepared = Prepare(base);
  Dense power = base;
  for (int bit = static_cast<int>(std::bit_width(exponent)) - 1; bit-- > 0;) {
    power = Square(power);
    if (((exponent >> bit) & 1) != 0) power = Times(power, prepared);
  }
  return power;
}

Substitution::Substitution(const QuotientRing& ring, const Dense& value, size_t uses)
    : ring_(ring) {
  const size_t n = ring.degree();
  const auto balanced = static_cast<size_t>(std::sqrt(static_cast<double>(n * uses)));
  powers_ = std::max<size_t>(1, std::min({balanced, n, kLargestTable / n}));
  table_.resize(n * powers_);
  const QuotientRing::Multiplier prepared = ring.Prepare(value);
  Dense power = {1};
  for (size_t k = 0; k < powers_; ++k) {
    for (size_t i = 0; i < power.size(); ++i) table_[i * powers_ + k] = power[i];
    power = ring.Times(power, prepared);
  }
  next_power_ = ring.Prepare(std::move(power));
}

Dense Substitution::Into(const Dense& f) const {
  const FiniteField& field = ring_.field();
  std::vector<Dense> blocks((f.size() + powers_ - 1) / powers_, Dense(ring_.degree()));
  for (size_t i = 0; i < ring_.degree(); ++i) {
    for (size_t k = 0; k < blocks.size(); ++k) {
      blocks[k][i] = field.Dot(&table_[i * powers_], &f[k * powers_],
                               std::min(powers_, f.size() - k * powers_));
    }
    ring_.context().Spend(1 + f.size() / 32);
  }
  Dense result;
  for (size_t k = blocks.size(); k-- > 0;) {
    if (!result.empty()) result = ring_.Times(result, next_power_);
    result = Add(field, std::move(blocks[k]), result);
  }
  return result;
}

}  // namespace lasker::factoring
