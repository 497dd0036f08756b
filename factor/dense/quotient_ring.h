// Arithmetic modulo one dense polynomial over a finite field.
#pragma once

#include <memory>
#include <optional>

#include "base/context.h"
#include "factor/dense/dense.h"
#include "factor/dense/ntt.h"

namespace lasker::factoring {

// Elements are polynomials of lower degree than the modulus, and zero is empty. With an irreducible
// modulus it is a field, of any size. Immutable, and cheap to copy.
class QuotientRing {
 public:
  using Element = Dense;
  // An element prepared to be multiplied by many others.
  struct Multiplier {
    Dense element;
    Ntt::Spectrum spectrum;
  };

  // Requires a monic modulus of positive degree. The options choose among the kernels.
  QuotientRing(const FiniteField& base, Dense modulus, const Options& options = {});
  // A random field of that degree over F_p.
  static QuotientRing FieldOfDegree(uint64_t p, int degree, Random& random, Context& context);

  const FiniteField& base() const { return data_->base; }
  const Dense& modulus() const { return data_->modulus; }
  size_t degree() const { return modulus().size() - 1; }

  Dense RandomElement(Random& random) const;
  Dense Reduce(Dense product) const;  // Of two elements, or anything as short.
  Dense Add(Dense a, const Dense& b) const { return factoring::Add(base(), std::move(a), b); }
  Dense Negate(const Dense& a) const { return Subtract(base(), {}, a); }
  Dense Multiply(const Dense& a, const Dense& b) const;

  // These count their work, since the degree may be high.
  Multiplier Prepare(Dense a) const;
  Dense Times(const Dense& a, const Multiplier& b, Context& context) const;
  Dense Times(const Dense& a, const Dense& b, Context& context) const {
    return Times(a, Prepare(b), context);
  }
  Dense Power(const Dense& a, uint64_t exponent, Context& context) const;
  Dense Inverse(const Dense& a, Context& context) const;  // Requires a unit.

 private:
  struct Transforms {
    Ntt ntt;
    size_t length;  // Holds a product of two elements.
    Ntt::Spectrum reciprocal, modulus;
  };
  struct Data {
    Data(FiniteField own_base, Dense own_modulus, const Options& options);

    FiniteField base;
    Dense modulus;
    std::optional<Transforms> transforms;
    Divisor<FiniteField> divisor;  // Refers to the first two.
  };

  Dense Reduce(Dense product, Context& context) const;
  Dense Square(const Dense& a, Context& context) const;

  std::shared_ptr<const Data> data_;
};

// Substitutes one element into many polynomials (Brent and Kung 1978): a table of its first powers
// turns most of the products into linear algebra.
class Substitution {
 public:
  // The table is sized for the expected number of `uses`. Borrows the ring and the context.
  Substitution(const QuotientRing& ring, const Dense& value, size_t uses, Context& context);

  Dense Into(const Dense& f) const;

 private:
  const QuotientRing& ring_;
  Context& context_;
  size_t powers_;
  std::vector<uint64_t> table_;  // Row i holds the coefficient of x^i of each power.
  QuotientRing::Multiplier next_power_;
};

}  // namespace lasker::factoring
