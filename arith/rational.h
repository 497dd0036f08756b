// Rational numbers.
#pragma once

#include <string>
#include <utility>

#include "arith/integer.h"

namespace lasker {

// Always in lowest terms, with a positive denominator.
class Rational {
 public:
  Rational() = default;
  Rational(int64_t value) : numerator_(value) {}             // NOLINT(google-explicit-constructor)
  Rational(Integer value) : numerator_(std::move(value)) {}  // NOLINT(google-explicit-constructor)
  // Throws InputError if the denominator is zero.
  Rational(Integer numerator, Integer denominator);

  const Integer& numerator() const { return numerator_; }
  const Integer& denominator() const { return denominator_; }
  bool is_zero() const { return numerator_.is_zero(); }
  std::string ToString() const;

  friend bool operator==(const Rational&, const Rational&) = default;

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
Rational operator/(const Rational& a, const Rational& b);
Rational operator-(const Rational& a);

}  // namespace lasker
