#include "factor/dense/ntt.h"

#include <array>
#include <bit>

namespace lasker::factoring {
namespace {

// Just below 2^62, so that four residues fit in a word, and 1 modulo 2^32.
constexpr std::array<uint64_t, 3> kPrimes = {0x3fffffee00000001, 0x3fffffb400000001,
                                             0x3fffffa000000001};
constexpr size_t kBitsPerPrime = 61;

// Takes a value below twice the bound to one below the bound, without a branch.
uint64_t Fold(uint64_t value, uint64_t bound) { return std::min(value, value - bound); }

}  // namespace

Ntt::Multiplier::Multiplier(uint64_t residue, uint64_t prime)
    : value(residue),
      ratio(static_cast<uint64_t>((static_cast<__uint128_t>(residue) << 64) / prime)) {}

Ntt::Ntt(const PrimeField& field, size_t length) : field_(field) {
  const size_t bits = 2 * std::bit_width(field.characteristic() - 1) + std::bit_width(length);
  for (size_t k = 0; k * kBitsPerPrime < bits; ++k) {
    const uint64_t q = kPrimes[k];
    Prime prime = {PrimeField(q), {{1, q}}, {{1, q}}, {}};
    uint64_t non_square = 2;
    while (prime.field.Pow(non_square, (q - 1) / 2) == 1) ++non_square;
    const auto double_table = [&](std::vector<Multiplier>& table, uint64_t root) {
      for (size_t i = 0, size = table.size(); i < size; ++i)
        table.emplace_back(prime.field.Multiply(table[i].value, root), q);
    };
    for (size_t order = 4; order <= length; order *= 2) {
      const uint64_t root = prime.field.Pow(non_square, (q - 1) / order);
      double_table(prime.roots, root);
      double_table(prime.inverse_roots, prime.field.Inverse(root));
    }
    for (size_t j = 0; j < k; ++j)
      prime.earlier_inverses.push_back(prime.field.Inverse(prime.field.Reduce(kPrimes[j])));
    primes_.push_back(std::move(prime));
  }
}

// Each butterfly splits a residue modulo x^(2 half) - root^2 in two. Values stay below 4q.
void Ntt::Forward(const Prime& prime, uint64_t* values, size_t length) {
  const uint64_t q = prime.field.characteristic();
  for (size_t half = length / 2; half > 0; half /= 2) {
    const Multiplier* roots = prime.roots.data();
    for (uint64_t* block = values; block != values + length; block += 2 * half) {
      const Multiplier root = *roots++;
      for (size_t i = 0; i < half; ++i) {
        const uint64_t low = Fold(block[i], 2 * q);
        const uint64_t high = root.Times(block[half + i], q);
        block[i] = low + high;
        block[half + i] = low - high + 2 * q;
      }
    }
  }
}

// Undoes Forward but for a factor of `length`. Values stay below 2q.
void Ntt::Backward(const Prime& prime, uint64_t* values, size_t length) {
  const uint64_t q = prime.field.characteristic();
  for (size_t half = 1; half < length; half *= 2) {
    const Multiplier* roots = prime.inverse_roots.data();
    for (uint64_t* block = values; block != values + length; block += 2 * half) {
      const Multiplier root = *roots++;
      for (size_t i = 0; i < half; ++i) {
        const uint64_t difference = block[i] - block[half + i] + 2 * q;
        block[i] = Fold(block[i] + block[half + i], 2 * q);
        block[half + i] = root.Times(difference, q);
      }
    }
  }
}

Ntt::Spectrum Ntt::Transform(const Dense& a, size_t length) const {
  Spectrum spectrum(primes_.size() * length);
  std::copy_n(a.begin(), std::min(a.size(), length), spectrum.begin());
  for (size_t i = length; i < a.size(); ++i)
    spectrum[i & (length - 1)] = field_.Add(spectrum[i & (length - 1)], a[i]);
  for (size_t k = primes_.size(); k-- > 0;) {
    if (k > 0) std::copy_n(spectrum.data(), length, &spectrum[k * length]);
    Forward(primes_[k], &spectrum[k * length], length);
  }
  return spectrum;
}

Dense Ntt::Convolve(Spectrum a, const Spectrum& b, size_t begin, size_t end) const {
  const size_t length = a.size() / primes_.size();
  const PrimeField field = field_;
  Dense product(end - begin);
  uint64_t place = 1;
  for (size_t k = 0; k < primes_.size(); ++k) {
    const Prime& prime = primes_[k];
    const uint64_t q = kPrimes[k];
    uint64_t* values = &a[k * length];
    // Montgomery's product, which divides by 2^64. Since q = 1 + c 2^32, 1 / q = 2 - q in a word.
    for (size_t i = 0; i < length; ++i) {
      const __uint128_t full =
          static_cast<__uint128_t>(Fold(Fold(values[i], 2 * q), q)) * b[k * length + i];
      const uint64_t multiple = static_cast<uint64_t>(full) * (2 - q);
      values[i] = static_cast<uint64_t>(full >> 64) + q -
                  static_cast<uint64_t>((static_cast<__uint128_t>(multiple) * q) >> 64);
    }
    Backward(prime, values, length);
    const Multiplier scale(prime.field.Pow(2, 64 - std::countr_zero(length)), q);
    // Garner's algorithm: `values` become the next digits in the mixed radix of the primes.
    for (size_t i = begin; i < end; ++i) values[i] = Fold(scale.Times(values[i], q), q);
    for (size_t j = 0; j < k; ++j) {
      const Multiplier inverse(prime.earlier_inverses[j], q);
      for (size_t i = begin; i < end; ++i)
        values[i] = Fold(inverse.Times(values[i] + 2 * q - a[j * length + i], q), q);
    }
    for (size_t i = begin; i < end; ++i) {
      uint64_t& sum = product[i - begin];
      sum = k == 0 ? field.Reduce(values[i])
                   : field.ReduceProduct(static_cast<__uint128_t>(values[i]) * place + sum);
    }
    place = field.Multiply(place, field.Reduce(q));
  }
  Trim(product);
  return product;
}

}  // namespace lasker::factoring
