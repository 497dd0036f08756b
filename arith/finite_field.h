// Finite fields whose elements fit in a word, and the vector operations that dense polynomial
// arithmetic spends its time in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "arith/prime_field.h"
#include "base/random.h"

namespace lasker {

// The words 0 and 1 are zero and one, and each element has one encoding:
// - in a prime field, its residue;
// - in a small extension, one more than its logarithm, so that sums are table look-ups;
// - in a large extension, the coefficients of a polynomial in the generator, side by side.
class FiniteField {
 public:
  using Element = uint64_t;

  explicit FiniteField(uint64_t p) : base_(p), order_(p) { SetLazyLength(); }
  // The field of p^degree elements. Requires a degree above 1 and Fits(p, degree).
  FiniteField(uint64_t p, int degree, Random& random);
  static bool Fits(uint64_t p, int degree);

  uint64_t characteristic() const { return base_.characteristic(); }
  int degree() const { return degree_; }
  uint64_t order() const { return order_; }
  const PrimeField& prime_field() const { return base_; }

  Element Add(Element a, Element b) const {
    if (encoding_ == Encoding::kResidue) return base_.Add(a, b);
    return encoding_ == Encoding::kLogarithm ? AddLogarithms(a, b) : AddDigits(a, b);
  }
  Element Multiply(Element a, Element b) const {
    if (encoding_ == Encoding::kResidue) return base_.Multiply(a, b);
    return encoding_ == Encoding::kLogarithm ? MultiplyLogarithms(a, b) : MultiplyDigits(a, b);
  }
  Element Negate(Element a) const {
    return degree_ == 1 ? base_.Negate(a) : Multiply(a, FromResidue(characteristic() - 1));
  }
  Element Subtract(Element a, Element b) const {
    return degree_ == 1 ? base_.Subtract(a, b) : Add(a, Negate(b));
  }
  Element Pow(Element base, uint64_t exponent) const;
  Element Inverse(Element a) const;  // Requires a != 0.
  Element Divide(Element a, Element b) const { return Multiply(a, Inverse(b)); }

  Element From(const Integer& value) const { return FromResidue(base_.From(value)); }
  // The residue that an element of the prime field stands for; nothing for other elements.
  std::optional<uint64_t> ToResidue(Element a) const;
  // The coefficients of a polynomial in the generator, from the constant up.
  std::vector<uint64_t> Coordinates(Element a) const;
  // Runs through the field as `index` runs from 0, which gives zero, up to the order.
  Element Nth(uint64_t index) const;
  Element RandomElement(Random& random) const { return Nth(random.Below(order_)); }
  Element RandomUnit(Random& random) const { return Nth(1 + random.Below(order_ - 1)); }

  // The sum of a[i] * b[i] for i below `length`.
  Element Dot(const Element* a, const Element* b, size_t length) const;
  // The sum of a[i] * b[-i]: a coefficient of a product of polynomials.
  Element DotReversed(const Element* a, const Element* b, size_t length) const;
  // sum[i] += scalar * a[i].
  void AddMultiple(Element* sum, Element scalar, const Element* a, size_t length) const;
  // a[i] *= b[i].
  void MultiplyEach(Element* a, const Element* b, size_t length) const;
  // sums[places[i]] += a[i].
  void AddAt(Element* sums, const uint32_t* places, const Element* a, size_t length) const;

 private:
  enum class Encoding { kResidue, kLogarithm, kDigits };

  Element FromResidue(uint64_t residue) const {
    return encoding_ == Encoding::kLogarithm ? residues_[residue] : residue;
  }
  Element MultiplyLogarithms(Element a, Element b) const {
    if (a == 0 || b == 0) return 0;
    return a + b > order_ ? a + b - order_ : a + b - 1;
  }
  Element AddLogarithms(Element a, Element b) const {
    if (a == 0 || b == 0) return a + b;
    return MultiplyLogarithms(a, one_plus_power_[b >= a ? b - a : b + order_ - 1 - a]);
  }
  uint64_t Digit(Element a, int i) const {
    return (a >> (i * digit_bits_)) & ((uint64_t{1} << digit_bits_) - 1);
  }
  Element AddDigits(Element a, Element b) const;
  Element MultiplyDigits(Element a, Element b) const;
  bool IsField() const;
  bool Generates(Element a) const;
  void BuildLogarithms();
  void SetLazyLength();
  template <int kStep>
  Element StridedDot(const Element* a, const Element* b, size_t length) const;

  PrimeField base_;
  uint64_t order_;
  int degree_ = 1;
  Encoding encoding_ = Encoding::kResidue;
  uint64_t lazy_length_ = 0;  // So many products of residues can be summed in a word.
  int digit_bits_ = 0;
  std::vector<uint64_t> top_power_;       // The digits of generator^degree.
  std::vector<uint32_t> one_plus_power_;  // 1 + generator^i: Zech's logarithms.
  std::vector<uint32_t> residues_;        // The encodings of 0, ..., p - 1.
  std::vector<uint32_t> names_;           // For each encoding, its coordinates as digits in base p.
};

// The distinct primes that divide n, ascending, by trial division.
std::vector<uint64_t> PrimeDivisors(uint64_t n);

}  // namespace lasker
