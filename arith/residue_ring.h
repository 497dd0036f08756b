// The integers modulo a number of any size, with the interface of FiniteField.
#pragma once

#include <cstddef>
#include <utility>

#include "arith/integer.h"

namespace lasker {

// Elements are residues in [0, modulus).
class ResidueRing {
 public:
  using Element = Integer;

  explicit ResidueRing(Integer modulus) : modulus_(std::move(modulus)) {}

  const Integer& modulus() const { return modulus_; }

  Element From(const Integer& value) const { return Mod(value, modulus_); }
  Element Add(Element a, const Element& b) const {
    a += b;
    if (a >= modulus_) a -= modulus_;
    return a;
  }
  Element Subtract(Element a, const Element& b) const {
    a -= b;
    if (a.sign() < 0) a += modulus_;
    return a;
  }
  Element Multiply(const Element& a, const Element& b) const { return From(a * b); }
  // Requires a unit.
  Element Inverse(const Element& a) const {
    return a.is_one() ? a : From(ExtendedGcd(a, modulus_).s);
  }
  // The sum of a[i] * b[-i] for i below `length`.
  Element DotReversed(const Element* a, const Element* b, size_t length) const {
    Integer sum;
    sum.Modify([&](mpz_ptr z) {
      for (size_t i = 0; i < length; ++i)
        mpz_addmul(z, Integer::View(a[i]), Integer::View(*(b - i)));
      mpz_mod(z, z, Integer::View(modulus_));
    });
    return sum;
  }

 private:
  Integer modulus_;
};

}  // namespace lasker
