#include "factor/dense/ntt.h"

#include <array>
#include <bit>

namespace lasker::factoring {
namespace {

// Below 2^30, so that four residues fit in 32 bits, and 1 modulo Ntt::kLongest.
constexpr std::array<uint32_t, 6> kPrimes = {998244353, 985661441, 943718401,
                                             935329793, 918552577, 897581057};
constexpr size_t kBitsPerPrime = 29;

Roots RootTable(const PrimeField& field, uint64_t non_square, size_t length) {
  const auto q = static_cast<uint32_t>(field.characteristic());
  Roots roots = {q, {1}, {}};
  for (size_t order = 4; order <= length; order *= 2) {
    const uint64_t root = field.Pow(non_square, (q - 1) / order);
    for (size_t i = 0; i < order / 4; ++i)
      roots.values.push_back(field.Multiply(roots.values[i], root));
  }
  for (const uint32_t root : roots.values) roots.quotients.push_back(Twiddle::Of(root, q).quotient);
  return roots;
}

}  // namespace

size_t Ntt::PrimeCount(const PrimeField& field, size_t length) {
  const size_t bits = 2 * std::bit_width(field.characteristic() - 1) + std::bit_width(length - 1);
  return (bits + kBitsPerPrime - 1) / kBitsPerPrime;
}

Ntt::Ntt(const PrimeField& field, size_t length, const Options& options)
    : field_(field.characteristic()), butterflies_(ChooseButterflies(options.use_avx2)) {
  for (size_t k = 0; k < PrimeCount(field, length); ++k) {
    const PrimeField residues(kPrimes[k]);
    uint64_t non_square = 3;
    while (residues.Pow(non_square, (kPrimes[k] - 1) / 2) == 1) ++non_square;
    Prime prime = {RootTable(residues, non_square, length),
                   RootTable(residues, residues.Inverse(non_square), length),
                   {}};
    for (size_t j = 0; j < k; ++j)
      prime.earlier_inverses.push_back(residues.Inverse(residues.Reduce(kPrimes[j])));
    primes_.push_back(std::move(prime));
  }
}

Ntt::Spectrum Ntt::Transform(const Dense& a, size_t length) const {
  if (a.size() > length)
    return Transform(Add(field_, Slice(a, 0, length), Slice(a, length)), length);
  Spectrum spectrum(primes_.size() * length);
  for (size_t k = 0; k < primes_.size(); ++k) {
    const uint32_t q = kPrimes[k];
    uint32_t* values = &spectrum[k * length];
    if (field_.characteristic() <= q) {
      for (size_t i = 0; i < a.size(); ++i) values[i] = a[i];
    } else {
      const auto one = Twiddle::Of(1, q);
      const auto shift = Twiddle::Of((uint64_t{1} << 32) % q, q);
      for (size_t i = 0; i < a.size(); ++i)
        values[i] = one.Times(a[i], q) + shift.Times(a[i] >> 32, q);
    }
    butterflies_.forward(primes_[k].roots, values, length);
  }
  return spectrum;
}

Dense Ntt::Convolve(Spectrum a, const Spectrum& b, size_t begin, size_t end) const {
  const size_t length = a.size() / primes_.size();
  const size_t count = end - begin;
  const auto digits = [&](size_t k) { return &a[k * length + begin]; };
  for (size_t k = 0; k < primes_.size(); ++k) {
    const uint32_t q = kPrimes[k];
    butterflies_.multiply(&a[k * length], &b[k * length], length, q);
    butterflies_.backward(primes_[k].inverse_roots, &a[k * length], length);
    // Garner's algorithm: the residues become digits in the mixed radix of the primes.
    butterflies_.scale(digits(k), count, Twiddle::Of((uint64_t{1} << 32) / length, q), q);
    for (size_t j = 0; j < k; ++j) {
      uint32_t* next = digits(k);
      const uint32_t* earlier = digits(j);
      for (size_t i = 0; i < count; ++i) next[i] += 2 * q - earlier[i];
      butterflies_.scale(next, count, Twiddle::Of(primes_[k].earlier_inverses[j], q), q);
    }
  }
  // Two digits at a time, from the highest down.
  const PrimeField field = field_.prime_field();
  Dense product(count);
  for (size_t k = (primes_.size() + 1) / 2 * 2; k > 0;) {
    k -= 2;
    const bool single = k + 1 == primes_.size();
    const uint32_t* low = digits(k);
    const uint32_t* high = digits(single ? k : k + 1);
    const uint64_t place = single ? 0 : kPrimes[k];
    const uint64_t radix = uint64_t{kPrimes[k]} * kPrimes[k + 1];
    for (size_t i = 0; i < count; ++i) {
      const uint64_t pair = low[i] + place * high[i];
      product[i] = k + 2 >= primes_.size()
                       ? field.Reduce(pair)
                       : field.ReduceProduct(static_cast<__uint128_t>(product[i]) * radix + pair);
    }
  }
  Trim(product);
  return product;
}

}  // namespace lasker::factoring
