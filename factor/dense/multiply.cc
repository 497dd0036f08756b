// Products of dense polynomials: by the schoolbook, by Karatsuba's method, and by Kronecker's
// substitution of a power of two, which leaves the work to GMP.
#include <bit>
#include <cmath>

#include "factor/dense/dense.h"
#include "factor/tuning.h"

namespace lasker::factoring {
namespace {

size_t KroneckerFrom(const FiniteField& field) { return 12 + 2 * std::bit_width(field.order()); }

using Limbs = std::vector<mp_limb_t>;

template <typename Scalars>
DenseOver<Scalars> Schoolbook(const Scalars& scalars, const DenseOver<Scalars>& a,
                              const DenseOver<Scalars>& b, size_t length) {
  DenseOver<Scalars> product(length);
  for (size_t i = 0; i < length; ++i) product[i] = ProductCoefficient(scalars, a, b, i);
  Trim(product);
  return product;
}

Dense Karatsuba(const FiniteField& field, const Dense& a, const Dense& b) {
  const size_t half = (std::max(a.size(), b.size()) + 1) / 2;
  const Dense a_low = Slice(a, 0, half);
  const Dense a_high = Slice(a, half);
  const Dense b_low = Slice(b, 0, half);
  const Dense b_high = Slice(b, half);
  const Dense low = Multiply(field, a_low, b_low);
  const Dense high = Multiply(field, a_high, b_high);
  const Dense all = Multiply(field, Add(field, a_low, a_high), Add(field, b_low, b_high));
  const Dense middle = Subtract(field, Subtract(field, all, low), high);
  return Add(field, Add(field, low, high, 2 * half), middle, half);
}

// The product of two integers, followed by `padding` zeros. GMP squares if they are one object.
Limbs MultiplyLimbs(const Limbs& a, const Limbs& b, size_t padding) {
  if (a.size() < b.size()) return MultiplyLimbs(b, a, padding);
  Limbs product(a.size() + b.size() + padding);
  mpn_mul(product.data(), a.data(), static_cast<mp_size_t>(a.size()), b.data(),
          static_cast<mp_size_t>(b.size()));
  return product;
}

template <typename Polynomial, typename Pack>
Limbs PackedProduct(const Polynomial& a, const Polynomial& b, const Pack& pack) {
  constexpr size_t kPadding = 4;  // A slot is read a word at a time, past its end.
  const Limbs packed = pack(a);
  return &a == &b ? MultiplyLimbs(packed, packed, kPadding)
                  : MultiplyLimbs(packed, pack(b), kPadding);
}

// The `count` bits, at most 64, from bit `position` on.
uint64_t ReadBits(const Limbs& limbs, size_t position, size_t count) {
  const __uint128_t window =
      (static_cast<__uint128_t>(limbs[position / 64 + 1]) << 64) | limbs[position / 64];
  return static_cast<uint64_t>(window >> (position % 64)) & (UINT64_MAX >> (64 - count));
}

Dense Kronecker(const PrimeField field, const Dense& a, const Dense& b, size_t length) {
  const size_t slot = 2 * std::bit_width(field.characteristic() - 1) +
                      std::bit_width(std::min({a.size(), b.size(), length}));
  const Limbs limbs = PackedProduct(a, b, [&](const Dense& f) {
    const size_t count = std::min(f.size(), length);
    Limbs packed(count * slot / 64 + 2);
    for (size_t i = 0, position = 0; i < count; ++i, position += slot) {
      const __uint128_t shifted = static_cast<__uint128_t>(f[i]) << (position % 64);
      packed[position / 64] |= static_cast<uint64_t>(shifted);
      packed[position / 64 + 1] = static_cast<uint64_t>(shifted >> 64);
    }
    return packed;
  });
  const size_t top = (slot - 1) / 64 * 64;
  Dense product(length);
  for (size_t i = 0; i < length; ++i) {
    uint64_t residue = field.Reduce(ReadBits(limbs, i * slot + top, slot - top));
    for (size_t offset = top; offset > 0; offset -= 64) {
      residue = field.ReduceProduct((static_cast<__uint128_t>(residue) << 64) |
                                    ReadBits(limbs, i * slot + offset - 64, 64));
    }
    product[i] = residue;
  }
  Trim(product);
  return product;
}

IntegerDense Kronecker(const ResidueRing& ring, const IntegerDense& a, const IntegerDense& b,
                       size_t length) {
  const size_t slot = (2 * ring.modulus().bits() + std::bit_width(a.size()) + 63) / 64;
  const Limbs limbs = PackedProduct(a, b, [&](const IntegerDense& f) {
    const size_t count = std::min(f.size(), length);
    Limbs packed(count * slot);
    for (size_t i = 0; i < count; ++i) {
      const Integer::View view(f[i]);
      std::copy_n(mpz_limbs_read(view), mpz_size(view), &packed[i * slot]);
    }
    return packed;
  });
  IntegerDense product(length);
  for (size_t i = 0; i < length; ++i) {
    mpz_t sum;
    mpz_roinit_n(sum, &limbs[i * slot], static_cast<mp_size_t>(slot));
    product[i].Modify([&](mpz_ptr z) { mpz_mod(z, sum, Integer::View(ring.modulus())); });
  }
  Trim(product);
  return product;
}

uint64_t KroneckerWork(size_t length, size_t coefficient_bits) {
  const uint64_t limbs = 1 + length * (2 * coefficient_bits + 8) / 64;
  return 4 + length + limbs * std::bit_width(limbs);
}

}  // namespace

Dense Multiply(const FiniteField& field, const Dense& a, const Dense& b, size_t length) {
  if (a.empty() || b.empty()) return {};
  length = std::min(length, a.size() + b.size() - 1);
  const size_t shorter = std::min({a.size(), b.size(), length});
  if (field.degree() == 1 && shorter >= KroneckerFrom(field))
    return Kronecker(field.prime_field(), a, b, length);
  if (field.degree() > 1 && shorter > tuning::kKaratsubaAbove)
    return Slice(Karatsuba(field, Slice(a, 0, length), Slice(b, 0, length)), 0, length);
  return Schoolbook(field, a, b, length);
}

IntegerDense Multiply(const ResidueRing& ring, const IntegerDense& a, const IntegerDense& b,
                      size_t length) {
  if (a.empty() || b.empty()) return {};
  length = std::min(length, a.size() + b.size() - 1);
  return std::min({a.size(), b.size(), length}) >= tuning::kPackedProductFrom
             ? Kronecker(ring, a, b, length)
             : Schoolbook(ring, a, b, length);
}

uint64_t ProductWork(const FiniteField& field, size_t length) {
  if (field.degree() == 1) return KroneckerWork(length, std::bit_width(field.order()));
  return 4 + length * static_cast<uint64_t>(std::sqrt(static_cast<double>(length)));
}

uint64_t ProductWork(const ResidueRing& ring, size_t length) {
  return 8 * length + 2 * KroneckerWork(length, ring.modulus().bits());
}

}  // namespace lasker::factoring
