#include "arith/rational_reconstruction.h"

#include <bit>
#include <utility>

namespace lasker {
namespace {

// A quotient is large if it has this many bits more than the number of steps has.
constexpr size_t kMarginBits = 16;
constexpr size_t kLeadingBits = 61;

// Several steps of Euclid's algorithm, as the matrix that they apply.
struct Steps {
  int64_t a = 1, b = 0, c = 0, d = 1;

  void Apply(Integer& x, Integer& y, Integer& scratch) const {
    scratch = x;
    x *= a;
    x.AddProduct(y, b);
    y *= d;
    y.AddProduct(scratch, c);
  }
};

// The steps that the leading bits decide (Lehmer 1938), stopping before any large quotient.
Steps LeadingSteps(const Integer& larger, const Integer& smaller) {
  const size_t shift = larger.bits() > kLeadingBits ? larger.bits() - kLeadingBits : 0;
  int64_t x = ShiftRight(larger, shift).small();
  int64_t y = ShiftRight(smaller, shift).small();
  Steps steps;
  while (y + steps.c > 0 && y + steps.d > 0) {
    const int64_t quotient = (x + steps.a) / (y + steps.c);
    if (quotient >> kMarginBits != 0 || quotient != (x + steps.b) / (y + steps.d)) break;
    steps = {steps.c, steps.d, steps.a - quotient * steps.c, steps.b - quotient * steps.d};
    x = std::exchange(y, x - quotient * y);
  }
  return steps;
}

}  // namespace

std::optional<Rational> ReconstructRational(const Integer& residue, const Integer& modulus) {
  const size_t margin = kMarginBits + std::bit_width(modulus.bits());
  if (residue.is_zero() || residue.bits() + margin <= modulus.bits()) return Rational(residue);
  Integer previous = modulus;
  Integer remainder = Abs(residue);
  Integer previous_cofactor = 0;
  Integer cofactor = residue.sign();
  Integer scratch;
  while (!remainder.is_zero()) {
    // The factor at which the residue is wrong divides both, and cancels.
    if (remainder.bits() + margin <= previous.bits()) return Rational(remainder, cofactor);
    const Steps steps = LeadingSteps(previous, remainder);
    if (steps.b != 0) {
      steps.Apply(previous, remainder, scratch);
      steps.Apply(previous_cofactor, cofactor, scratch);
    } else {
      const Integer quotient = FloorQuotient(previous, remainder);
      previous.SubtractProduct(quotient, remainder);
      previous_cofactor.SubtractProduct(quotient, cofactor);
      std::swap(previous, remainder);
      std::swap(previous_cofactor, cofactor);
    }
  }
  return std::nullopt;
}

}  // namespace lasker
