#include "factor/dense/quotient_ring.h"

#include <bit>
#include <cmath>

#include "factor/dense/euclid.h"
#include "factor/tuning.h"
#include "factor/univariate/distinct_degree.h"

namespace lasker::factoring {
namespace {

// From this degree on, transforms beat the other products (benchmark UnivariateModular).
bool TransformsPay(const FiniteField& field, size_t degree) {
  return field.degree() == 1 && 2 * degree <= Ntt::kLongest &&
         degree >= 24 * Ntt::PrimeCount(field.prime_field(), 2 * degree);
}

constexpr size_t kLargestTable = size_t{1} << 24;  // In words.

}  // namespace

QuotientRing::Data::Data(FiniteField own_base, Dense own_modulus, const Options& options)
    : base(std::move(own_base)),
      modulus(std::move(own_modulus)),
      divisor(base, modulus, TransformsPay(base, Degree(modulus)) ? 0 : Degree(modulus)) {
  const size_t n = Degree(modulus);
  if (!TransformsPay(base, n)) return;
  const size_t length = std::bit_ceil(2 * n - 1);
  Ntt ntt(base.prime_field(), length, options);
  const Dense reciprocal = Reversed(InverseSeries(base, Reversed(modulus, n + 1), n - 1), n - 1);
  Ntt::Spectrum reciprocal_spectrum = ntt.Transform(reciprocal, length);
  Ntt::Spectrum modulus_spectrum = ntt.Transform(modulus, length / 2);
  transforms = {std::move(ntt), length, std::move(reciprocal_spectrum),
                std::move(modulus_spectrum)};
}

QuotientRing::QuotientRing(const FiniteField& base, Dense modulus, const Options& options)
    : data_(std::make_shared<const Data>(base, std::move(modulus), options)) {}

QuotientRing QuotientRing::FieldOfDegree(uint64_t p, int degree, Random& random, Context& context) {
  const FiniteField base(p);
  Dense modulus(degree + 1);
  modulus.back() = 1;
  while (degree > 1 && !(IsSquareFree(base, modulus, context) &&
                         FactorDegrees(SplitByDegree(base, modulus, context)).size() == 1)) {
    for (int i = 0; i < degree; ++i) modulus[i] = random.Below(p);
  }
  return {base, std::move(modulus)};
}

Dense QuotientRing::RandomElement(Random& random) const {
  Dense a(degree());
  for (uint64_t& coefficient : a) coefficient = base().RandomElement(random);
  Trim(a);
  return a;
}

Dense QuotientRing::Reduce(Dense product) const {
  const size_t n = degree();
  Trim(product);
  if (product.size() <= n) return product;
  if (!data_->transforms) return data_->divisor.Remainder(product);
  const auto& [ntt, length, reciprocal, modulus] = *data_->transforms;
  const Dense quotient =
      ntt.Convolve(ntt.Transform(Slice(product, n), length), reciprocal, n - 2, 2 * n - 3);
  // The remainder is short, so it is enough to know it modulo x^(length / 2) - 1.
  return Subtract(base(), Add(Slice(product, 0, n), Slice(product, length / 2)),
                  ntt.Convolve(ntt.Transform(quotient, length / 2), modulus, 0, n));
}

Dense QuotientRing::Reduce(Dense product, Context& context) const {
  context.Spend((data_->transforms ? 1 : 3) * ProductWork(base(), degree()));
  return Reduce(std::move(product));
}

Dense QuotientRing::Multiply(const Dense& a, const Dense& b) const {
  return a.empty() || b.empty() ? Dense() : Reduce(factoring::Multiply(base(), a, b));
}

Dense QuotientRing::Inverse(const Dense& a, Context& context) const {
  if (a.size() == 1) return {base().Inverse(a[0])};
  return InverseModulo(base(), a, modulus(), context).value();
}

QuotientRing::Multiplier QuotientRing::Prepare(Dense a) const {
  Multiplier prepared = {std::move(a), {}};
  if (data_->transforms && prepared.element.size() > tuning::kPackedProductFrom)
    prepared.spectrum =
        data_->transforms->ntt.Transform(prepared.element, data_->transforms->length);
  return prepared;
}

Dense QuotientRing::Times(const Dense& a, const Multiplier& b, Context& context) const {
  if (b.spectrum.empty()) return Reduce(factoring::Multiply(base(), a, b.element), context);
  const Ntt& ntt = data_->transforms->ntt;
  const Ntt::Spectrum spectrum = ntt.Transform(a, data_->transforms->length);
  return Reduce(ntt.Convolve(spectrum, b.spectrum, 0, 2 * degree() - 1), context);
}

Dense QuotientRing::Square(const Dense& a, Context& context) const {
  if (base().characteristic() == 2) {
    Dense square(2 * a.size());
    for (size_t i = 0; i < a.size(); ++i) square[2 * i] = base().Multiply(a[i], a[i]);
    return Reduce(std::move(square), context);
  }
  if (!data_->transforms) return Reduce(factoring::Multiply(base(), a, a), context);
  const Ntt& ntt = data_->transforms->ntt;
  const Ntt::Spectrum spectrum = ntt.Transform(a, data_->transforms->length);
  return Reduce(ntt.Convolve(spectrum, spectrum, 0, 2 * degree() - 1), context);
}

Dense QuotientRing::Power(const Dense& a, uint64_t exponent, Context& context) const {
  if (exponent == 0) return {1};
  const Multiplier prepared = Prepare(a);
  Dense power = a;
  for (int bit = static_cast<int>(std::bit_width(exponent)) - 1; bit-- > 0;) {
    power = Square(power, context);
    if (((exponent >> bit) & 1) != 0) power = Times(power, prepared, context);
  }
  return power;
}

Substitution::Substitution(const QuotientRing& ring, const Dense& value, size_t uses,
                           Context& context)
    : ring_(ring), context_(context) {
  const size_t n = ring.degree();
  const auto balanced = static_cast<size_t>(std::sqrt(static_cast<double>(n * uses)));
  powers_ = std::max<size_t>(1, std::min({balanced, n, kLargestTable / n}));
  table_.resize(n * powers_);
  const QuotientRing::Multiplier prepared = ring.Prepare(value);
  Dense power = {1};
  for (size_t k = 0; k < powers_; ++k) {
    for (size_t i = 0; i < power.size(); ++i) table_[i * powers_ + k] = power[i];
    power = ring.Times(power, prepared, context);
  }
  next_power_ = ring.Prepare(std::move(power));
}

Dense Substitution::Into(const Dense& f) const {
  const FiniteField& field = ring_.base();
  std::vector<Dense> blocks((f.size() + powers_ - 1) / powers_, Dense(ring_.degree()));
  for (size_t i = 0; i < ring_.degree(); ++i) {
    for (size_t k = 0; k < blocks.size(); ++k) {
      blocks[k][i] = field.Dot(&table_[i * powers_], &f[k * powers_],
                               std::min(powers_, f.size() - k * powers_));
    }
    context_.Spend(1 + f.size() / 32);
  }
  Dense result;
  for (size_t k = blocks.size(); k-- > 0;) {
    if (!result.empty()) result = ring_.Times(result, next_power_, context_);
    result = Add(field, std::move(blocks[k]), result);
  }
  return result;
}

}  // namespace lasker::factoring
