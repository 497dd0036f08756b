// Arithmetic modulo one dense polynomial over a finite field.
#pragma once

#include <optional>

#include "base/context.h"
#include "factor/dense/dense.h"
#include "factor/dense/ntt.h"

namespace lasker::factoring {

// Elements are polynomials of lower degree than the modulus. Borrows the field and the context.
class QuotientRing {
 public:
  // An element prepared to be multiplied by many others.
  struct Multiplier {
    Dense element;
    Ntt::Spectrum spectrum;
  };

  // Requires a monic modulus of degree at least 2.
  QuotientRing(const FiniteField& field, Dense modulus, Context& context);
  QuotientRing(const QuotientRing&) = delete;
  QuotientRing& operator=(const QuotientRing&) = delete;

  const FiniteField& field() const { return field_; }
  Context& context() const { return context_; }
  size_t degree() const { return modulus_.size() - 1; }

  Multiplier Prepare(Dense a) const;
  Dense Times(const Dense& a, const Multiplier& b) const;
  Dense Times(const Dense& a, const Dense& b) const { return Times(a, Prepare(b)); }
  Dense Square(const Dense& a) const;
  Dense Power(const Dense& base, uint64_t exponent) const;

 private:
  struct Transforms {
    Ntt ntt;
    size_t length;  // Holds a product of two elements.
    Ntt::Spectrum reciprocal, modulus;
  };

  Dense ReduceProduct(const Dense& product) const;

  const FiniteField& field_;
  Context& context_;
  Dense modulus_;
  std::optional<Transforms> transforms_;
  Divisor<FiniteField> divisor_;
};

// Substitutes one element into many polynomials (Brent and Kung 1978): a table of its first powers
// turns most of the products into linear algebra.
class Substitution {
 public:
  // The table is sized for the expected number of `uses`. Borrows the ring.
  Substitution(const QuotientRing& ring, const Dense& value, size_t uses);

  Dense Into(const Dense& f) const;

 private:
  const QuotientRing& ring_;
  size_t powers_;
  std::vector<uint64_t> table_;  // Row i holds the coefficient of x^i of each power.
  QuotientRing::Multiplier next_power_;
};

}  // namespace lasker::factoring
