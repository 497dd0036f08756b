// The way from polynomials to their terms over a finite field that contains their coefficients, or
// the residues of these, and back.
#pragma once

#include <optional>
#include <vector>

#include "factor/extension.h"
#include "factor/multivariate/sparse.h"

namespace lasker::factoring {

class Embedding {
 public:
  explicit Embedding(uint64_t p) : field_(p) {}
  // In a field of that degree over the tower, which must outlive this.
  Embedding(const Tower& tower, uint64_t p, int degree, Random& random, Context& context);

  const FiniteField& field() const { return field_; }

  // The numerators of f. Each power of a root makes a term of its own.
  std::vector<uint64_t> Coefficients(const Polynomial& f) const;
  Sparse ToSparse(const Polynomial& f, const std::vector<int>& variables) const;
  // The inverse. Over an extension, f is first scaled by its first coefficient, and there is no
  // result unless that takes them all into the tower.
  std::optional<Polynomial> ToPolynomial(const Sparse& f, const Ring& ring,
                                         const std::vector<int>& variables, Context& context) const;

  // The degree of the field over the tower, and the product of so many conjugates of f.
  int degree() const { return field_.degree() / static_cast<int>(basis_.size()); }
  Sparse Norm(Sparse f, Context& context) const;

  // f over the product of the divisors, up to a scalar of the tower, if that is a polynomial. None
  // may be zero.
  std::optional<Polynomial> Divide(const Polynomial& f, const Polynomials& divisors,
                                   Context& context) const;

 private:
  // A product of roots, and its value in the field.
  struct Monomial {
    std::vector<Exponent> exponents;
    uint64_t value;
  };

  FiniteField field_;
  const Tower* tower_ = nullptr;
  std::vector<uint64_t> values_;             // Of the roots.
  std::vector<Monomial> basis_ = {{{}, 1}};  // Of the tower over F_p.
};

}  // namespace lasker::factoring
