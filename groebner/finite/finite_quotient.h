// Linear algebra in the quotient of a free module over F_p by a zero-dimensional submodule.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "arith/linalg/echelon.h"
#include "poly/polynomial.h"

namespace lasker {

// Elements are coordinates on the standard monomials. The remainders of the monomials on their
// border are worked out when first needed, so an instance belongs to one thread.
class FiniteQuotient {
 public:
  using Vector = RelationFinder::Vector;

  // `basis` must be a reduced basis with finitely many standard monomials, and outlive this.
  FiniteQuotient(Ring ring, const Polynomials& basis, int rank, Context& context);

  const Ring& ring() const { return ring_; }
  size_t dimension() const { return dimension_; }

  Vector UnitVector(int component);
  Vector Times(int variable, const Vector& element);
  // `form` is linear and homogeneous.
  Vector Times(const Polynomial& form, const Vector& element);

 private:
  using Monomial = std::vector<Exponent>;  // The exponents, and then the component.

  // A standard monomial, or a variable times one, with its remainder. The standard ones come first.
  struct Node : SparseVector {
    Monomial monomial;
    const Polynomial* element = nullptr;  // The basis element that starts with it.
    bool known = false;
  };

  uint32_t NodeOf(const Monomial& monomial);
  uint32_t Product(int variable, uint32_t standard);
  void Resolve(uint32_t node);
  bool TryResolve(uint32_t node, std::vector<uint32_t>& needed);
  void AddRemainder(uint32_t node, uint64_t factor, WideSums& sums);

  Ring ring_;
  Context& context_;
  size_t dimension_ = 0;
  std::map<Monomial, uint32_t> numbers_;
  std::vector<Node> nodes_;
  std::vector<uint32_t> products_;  // By standard monomial and variable.
};

}  // namespace lasker
