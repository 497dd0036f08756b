// Sparse polynomials, and vectors of a free module.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "arith/rational.h"
#include "base/context.h"
#include "poly/ring.h"

namespace lasker {

// Terms are stored from the largest down, as integer numerators over one positive denominator
// that is coprime to their gcd. Over F_p numerators are residues and the denominator is 1.
//
// Every term has a component, counted from 0. A polynomial proper is a vector whose terms all have
// component 0; in a product, at least one factor must be one.
class Polynomial {
 public:
  explicit Polynomial(Ring ring) : ring_(std::move(ring)), packing_(&ring_.packing()) {}  // Zero.
  Polynomial(Ring ring, const Rational& constant);
  // For kernels: strictly descending monomials in one of the ring's packings, and non-zero
  // numerators (residues over F_p). A common factor with the denominator is removed.
  Polynomial(Ring ring, const Packing& packing, std::vector<Word> monomials,
             std::vector<Integer> numerators, Integer denominator = 1);

  static Polynomial Variable(const Ring& ring, int variable, Exponent power = 1);
  static Polynomial Monomial(const Ring& ring, std::span<const Exponent> exponents,
                             int component = 0);
  static Polynomial UnitVector(const Ring& ring, int component);

  const Ring& ring() const { return ring_; }
  size_t size() const { return numerators_.size(); }  // The number of terms.
  bool is_zero() const { return numerators_.empty(); }
  bool is_constant() const;  // Zero included; false for a vector with a later component.

  // Term 0 is the leading term.
  Rational coefficient(size_t term) const { return {numerators_[term], denominator_}; }
  const Integer& numerator(size_t term) const { return numerators_[term]; }
  const std::vector<Integer>& numerators() const { return numerators_; }
  const Integer& denominator() const { return denominator_; }
  Exponent exponent(size_t term, int variable) const {
    return packing_->exponent(monomial(term), variable);
  }
  std::vector<Exponent> exponents(size_t term) const;
  void ReadExponents(size_t term, std::span<Exponent> out) const {
    packing_->Unpack(monomial(term), out);
  }
  int component(size_t term) const { return packing_->component(monomial(term)); }
  Exponent term_degree(size_t term) const { return packing_->TotalDegree(monomial(term)); }

  const Packing& packing() const { return *packing_; }
  const Word* monomial(size_t term) const { return monomials_.data() + term * packing_->words(); }
  // All monomials in `packing`, a packing of this ring. Throws PackingOverflow if it is too narrow.
  std::vector<Word> MonomialsIn(const Packing& packing) const;

  Exponent TotalDegree() const;         // -1 for zero.
  Exponent Degree(int variable) const;  // -1 for zero.
  std::vector<Exponent> Degrees() const;
  std::vector<int> Support() const;  // The variables that occur, ascending.
  bool IsHomogeneous() const;
  int Rank() const;                // One more than the largest component; 0 for zero.
  size_t CoefficientBits() const;  // Of the largest numerator or the denominator.

  Polynomial Terms(size_t begin, size_t end) const;
  Polynomial LeadingMonomial() const;
  Polynomial Monic() const;
  // Over Q, the multiple with coprime integer coefficients and a positive leading one. Over F_p,
  // the monic multiple.
  Polynomial Primitive() const;

  // The same polynomial in a ring with another order, more variables, or fewer if the last ones
  // do not occur. From Q to F_p it reduces, and throws InputError if p divides the denominator.
  Polynomial In(const Ring& ring) const;

  // Such as "3*x^2*y-1/2*z". Residues are written between -p/2 and p/2.
  std::string ToString() const;
  // Such as "[x,0,y]".
  std::string ToVectorString(int rank) const;
  uint64_t Hash() const;

  friend bool operator==(const Polynomial& a, const Polynomial& b);

 private:
  Ring ring_;
  const Packing* packing_;
  std::vector<Word> monomials_;
  std::vector<Integer> numerators_;
  Integer denominator_ = 1;
};

using Polynomials = std::vector<Polynomial>;

// Operands must be in equal rings.
Polynomial operator+(const Polynomial& a, const Polynomial& b);
Polynomial operator-(const Polynomial& a, const Polynomial& b);
Polynomial operator-(const Polynomial& a);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
Polynomial operator*(const Rational& scalar, const Polynomial& a);
Polynomial Pow(const Polynomial& base, Exponent exponent);
// The same, for operands that may be large: these count their work and can be stopped.
Polynomial Multiply(const Polynomial& a, const Polynomial& b, Context& context);
Polynomial Pow(const Polynomial& base, Exponent exponent, Context& context);
// a / divisor, if that is a polynomial. `a` may be a vector. Requires a global order.
std::optional<Polynomial> TryDivide(const Polynomial& a, const Polynomial& divisor);

// Compares the leading monomials of non-zero polynomials: negative, zero or positive.
int CompareLeading(const Polynomial& a, const Polynomial& b);
// A total order for sorting: by monomials from the leading one down, then by coefficients.
bool CanonicalLess(const Polynomial& a, const Polynomial& b);

Polynomials In(const Polynomials& polynomials, const Ring& ring);
uint64_t Hash(const Polynomials& polynomials);
// The widest field among the polynomials, for starting a kernel.
int PackingBits(const Polynomials& polynomials);

// Collects terms in any order, with repeats.
class PolynomialBuilder {
 public:
  explicit PolynomialBuilder(Ring ring) : ring_(std::move(ring)), packing_(&ring_.packing()) {}

  // Over F_p the numerator may be any integer.
  void Add(Integer numerator, std::span<const Exponent> exponents, int component = 0);
  // The sum of the terms, over a positive denominator. Leaves the builder empty.
  Polynomial Build(const Integer& denominator = 1);

 private:
  void Widen();

  Ring ring_;
  const Packing* packing_;
  std::vector<Word> monomials_;
  std::vector<Integer> numerators_;
};

}  // namespace lasker
