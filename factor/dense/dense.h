// Dense polynomials in one variable: the coefficients from the constant up, with no leading zero.
//
// `Scalars` is FiniteField or ResidueRing. Products and quotients take subquadratic time.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "arith/finite_field.h"
#include "arith/residue_ring.h"
#include "base/context.h"

namespace lasker::factoring {

template <typename Scalars>
using DenseOver = std::vector<typename Scalars::Element>;
using Dense = DenseOver<FiniteField>;
using IntegerDense = std::vector<Integer>;

// Throws LimitError if so many coefficients are too many to store.
inline void CheckDenseSize(uint64_t size) {
  constexpr uint64_t kLargestDenseSize = uint64_t{1} << 26;
  if (size > kLargestDenseSize)
    throw LimitError("the degrees are too high for a factorization or a gcd");
}

// -1 for zero.
template <typename Element>
int Degree(const std::vector<Element>& a) {
  return static_cast<int>(a.size()) - 1;
}

template <typename Element>
void Trim(std::vector<Element>& a) {
  while (!a.empty() && a.back() == Element()) a.pop_back();
}

// The coefficients of the powers from `begin` up to `end`, moved down to the constant.
template <typename Element>
std::vector<Element> Slice(const std::vector<Element>& a, size_t begin, size_t end = SIZE_MAX) {
  std::vector<Element> slice(a.data() + std::min(begin, a.size()),
                             a.data() + std::min(end, a.size()));
  Trim(slice);
  return slice;
}

// x^(length - 1) a(1/x), for a with at most `length` coefficients.
template <typename Element>
std::vector<Element> Reversed(std::vector<Element> a, size_t length) {
  a.resize(length);
  std::reverse(a.begin(), a.end());
  Trim(a);
  return a;
}

template <typename Scalars>
DenseOver<Scalars> Reduce(const Scalars& scalars, const IntegerDense& a) {
  DenseOver<Scalars> image(a.size());
  for (size_t i = 0; i < a.size(); ++i) image[i] = scalars.From(a[i]);
  Trim(image);
  return image;
}

// Of a polynomial over a prime field.
inline IntegerDense ToIntegers(const Dense& a) {
  IntegerDense integers(a.size());
  for (size_t i = 0; i < a.size(); ++i) integers[i] = static_cast<int64_t>(a[i]);
  return integers;
}

// a + x^shift b.
template <typename Scalars>
DenseOver<Scalars> Add(const Scalars& scalars, DenseOver<Scalars> a, const DenseOver<Scalars>& b,
                       size_t shift = 0) {
  a.resize(std::max(a.size(), b.size() + shift));
  for (size_t i = 0; i < b.size(); ++i) a[shift + i] = scalars.Add(std::move(a[shift + i]), b[i]);
  Trim(a);
  return a;
}

template <typename Scalars>
DenseOver<Scalars> Subtract(const Scalars& scalars, DenseOver<Scalars> a,
                            const DenseOver<Scalars>& b) {
  a.resize(std::max(a.size(), b.size()));
  for (size_t i = 0; i < b.size(); ++i) a[i] = scalars.Subtract(std::move(a[i]), b[i]);
  Trim(a);
  return a;
}

template <typename Scalars>
DenseOver<Scalars> Scale(const Scalars& scalars, DenseOver<Scalars> a,
                         const typename Scalars::Element& scalar) {
  if (scalar == 1) return a;
  for (auto& coefficient : a) coefficient = scalars.Multiply(coefficient, scalar);
  Trim(a);
  return a;
}

// Zero stays zero.
template <typename Scalars>
DenseOver<Scalars> Monic(const Scalars& scalars, DenseOver<Scalars> a) {
  if (a.empty()) return a;
  const auto inverse = scalars.Inverse(a.back());
  return Scale(scalars, std::move(a), inverse);
}

template <typename Scalars>
DenseOver<Scalars> Derivative(const Scalars& scalars, const DenseOver<Scalars>& a) {
  DenseOver<Scalars> derivative = Slice(a, 1);
  for (int i = 1; i <= Degree(a); ++i) derivative[i - 1] = scalars.Multiply(a[i], scalars.From(i));
  Trim(derivative);
  return derivative;
}

// The coefficient of x^power in a * b.
template <typename Scalars>
typename Scalars::Element ProductCoefficient(const Scalars& scalars, const DenseOver<Scalars>& a,
                                             const DenseOver<Scalars>& b, size_t power) {
  const size_t begin = power < b.size() ? 0 : power - b.size() + 1;
  const size_t end = std::min(power + 1, a.size());
  if (begin >= end) return 0;
  return scalars.DotReversed(&a[begin], &b[power - begin], end - begin);
}

inline uint64_t Evaluate(const FiniteField& field, const Dense& a, uint64_t point) {
  uint64_t value = 0;
  for (size_t i = a.size(); i-- > 0;) value = field.Add(field.Multiply(value, point), a[i]);
  return value;
}

// The first `count` powers, from 1 on.
inline std::vector<uint64_t> Powers(const FiniteField& field, uint64_t base, size_t count) {
  std::vector<uint64_t> powers(count, 1);
  for (size_t i = 1; i < count; ++i) powers[i] = field.Multiply(powers[i - 1], base);
  return powers;
}

// a * b modulo x^length.
Dense Multiply(const FiniteField& field, const Dense& a, const Dense& b, size_t length = SIZE_MAX);
IntegerDense Multiply(const ResidueRing& ring, const IntegerDense& a, const IntegerDense& b,
                      size_t length = SIZE_MAX);

// The work, as Context::Spend counts it, of a product of polynomials with so many coefficients.
uint64_t ProductWork(const FiniteField& field, size_t length);
uint64_t ProductWork(const ResidueRing& ring, size_t length);

// Of at least one polynomial, by a balanced tree.
template <typename Scalars>
DenseOver<Scalars> Product(const Scalars& scalars, std::span<const DenseOver<Scalars>> factors,
                           Context& context) {
  if (factors.size() == 1) return factors[0];
  const size_t half = factors.size() / 2;
  const DenseOver<Scalars> left = Product(scalars, factors.first(half), context);
  context.Spend(ProductWork(scalars, left.size()));
  return Multiply(scalars, left, Product(scalars, factors.subspan(half), context));
}

// 1 / a modulo x^length, by Newton's iteration. Requires that a(0) is a unit.
template <typename Scalars>
DenseOver<Scalars> InverseSeries(const Scalars& scalars, const DenseOver<Scalars>& a,
                                 size_t length);

// Division by a polynomial whose leading coefficient is a unit, prepared for many dividends.
template <typename Scalars>
class Divisor {
 public:
  using Polynomial = DenseOver<Scalars>;

  // For quotients of at most `quotient_length` coefficients. Borrows `scalars` and `divisor`.
  Divisor(const Scalars& scalars, const Polynomial& divisor, size_t quotient_length);

  Polynomial Quotient(const Polynomial& a) const;
  Polynomial Remainder(const Polynomial& a, const Polynomial& quotient) const;
  Polynomial Remainder(const Polynomial& a) const { return Remainder(a, Quotient(a)); }

 private:
  const Scalars& scalars_;
  const Polynomial& divisor_;
  typename Scalars::Element leading_inverse_;
  Polynomial reversed_inverse_;  // Empty where long division is faster.
};

template <typename Scalars>
Divisor<Scalars> DivisorOf(const Scalars& scalars, const DenseOver<Scalars>& a,
                           const DenseOver<Scalars>& divisor) {
  return {scalars, divisor, a.size() < divisor.size() ? 0 : a.size() - divisor.size() + 1};
}

template <typename Scalars>
DenseOver<Scalars> Quotient(const Scalars& scalars, const DenseOver<Scalars>& a,
                            const DenseOver<Scalars>& divisor) {
  return DivisorOf(scalars, a, divisor).Quotient(a);
}

template <typename Scalars>
DenseOver<Scalars> Remainder(const Scalars& scalars, const DenseOver<Scalars>& a,
                             const DenseOver<Scalars>& divisor) {
  return DivisorOf(scalars, a, divisor).Remainder(a);
}

}  // namespace lasker::factoring
