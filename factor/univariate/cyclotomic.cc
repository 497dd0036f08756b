// Every power series over Z that starts with 1 is in one way a product of powers of the binomials
// 1 - x^d. Up to sign, the product is finite just for products of cyclotomic polynomials, because
// 1 - x^d is the product of those whose order divides d.
#include "factor/univariate/cyclotomic.h"

#include <bit>
#include <map>

#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

// The order of a cyclotomic polynomial is below 7 times its degree, up to the degree 10^9.
constexpr size_t kOrderPerDegree = 7;

// Multiplies a truncated series by (1 - x^d)^exponent.
void MultiplyByBinomial(IntegerDense& series, size_t d, int64_t exponent, Context& context) {
  for (int64_t k = 0; k < exponent; ++k) {
    for (size_t i = series.size(); i-- > d;) series[i] -= series[i - d];
  }
  for (int64_t k = 0; k > exponent; --k) {
    for (size_t i = d; i < series.size(); ++i) series[i] += series[i - d];
  }
  context.Spend(std::abs(exponent) * series.size() / 4);
}

size_t Totient(size_t n) {
  for (const uint64_t prime : PrimeDivisors(n)) n = n / prime * (prime - 1);
  return n;
}

// By Moebius inversion.
IntegerDense Cyclotomic(size_t order, Context& context) {
  if (order == 1) return {-1, 1};
  const std::vector<uint64_t> primes = PrimeDivisors(order);
  IntegerDense series(Totient(order) + 1);
  series[0] = 1;
  for (size_t subset = 0; subset >> primes.size() == 0; ++subset) {
    size_t d = order;
    for (size_t i = 0; i < primes.size(); ++i) d /= ((subset >> i) & 1) != 0 ? primes[i] : 1;
    MultiplyByBinomial(series, d, std::popcount(subset) % 2 == 0 ? 1 : -1, context);
  }
  return series;
}

}  // namespace

std::optional<std::vector<IntegerDense>> FactorCyclotomic(const IntegerDense& f, Context& context) {
  if (!f.back().is_one() || !Abs(f[0]).is_one()) return std::nullopt;
  const size_t degree = f.size() - 1;
  for (size_t i = 0; i <= degree; ++i) {
    if (f[i] * f[0] != f[degree - i]) return std::nullopt;
  }
  IntegerDense series(f.rbegin(), f.rend());
  series.resize(kOrderPerDegree * degree);
  std::map<size_t, int64_t> multiplicities;  // By order.
  Integer binomials;
  for (size_t d = 1; d < series.size(); ++d) {
    if (series[d].is_zero()) continue;
    binomials += Abs(series[d]);
    if (binomials > tuning::kMostBinomials) return std::nullopt;
    const int64_t exponent = -series[d].small();
    MultiplyByBinomial(series, d, -exponent, context);
    for (size_t order = 1; order * order <= d; ++order) {
      if (d % order != 0) continue;
      multiplicities[order] += exponent;
      if (order * order != d) multiplicities[d / order] += exponent;
    }
  }
  // The product agrees with f beyond the degree of f, so they are equal if their degrees are.
  size_t product_degree = 0;
  for (const auto& [order, multiplicity] : multiplicities) {
    if (multiplicity != 0 && multiplicity != 1) return std::nullopt;
    product_degree += multiplicity * Totient(order);
  }
  if (product_degree != degree) return std::nullopt;
  std::vector<IntegerDense> factors;
  for (const auto& [order, multiplicity] : multiplicities) {
    if (multiplicity == 1) factors.push_back(Cyclotomic(order, context));
  }
  return factors;
}

}  // namespace lasker::factoring
