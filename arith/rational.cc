#include "arith/rational.h"

#include "base/error.h"

namespace lasker {

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (denominator_.is_one()) return;
  if (denominator_.is_zero()) throw InputError("division by zero");
  Integer common = Gcd(numerator_, denominator_);
  if (denominator_.sign() < 0) common = -common;
  if (common.is_one()) return;
  numerator_.DivideExactly(common);
  denominator_.DivideExactly(common);
}

std::string Rational::ToString() const {
  return denominator_.is_one() ? numerator_.ToString()
                               : numerator_.ToString() + "/" + denominator_.ToString();
}

Rational operator+(const Rational& a, const Rational& b) {
  return {a.numerator() * b.denominator() + b.numerator() * a.denominator(),
          a.denominator() * b.denominator()};
}

Rational operator-(const Rational& a, const Rational& b) { return a + -b; }

Rational operator*(const Rational& a, const Rational& b) {
  return {a.numerator() * b.numerator(), a.denominator() * b.denominator()};
}

Rational operator/(const Rational& a, const Rational& b) {
  return {a.numerator() * b.denominator(), a.denominator() * b.numerator()};
}

Rational operator-(const Rational& a) { return {-a.numerator(), a.denominator()}; }

}  // namespace lasker
