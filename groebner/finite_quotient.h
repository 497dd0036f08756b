// Linear algebra in the quotient of a free module over F_p by a zero-dimensional submodule.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// Finds the first linear relation among vectors that arrive one at a time.
class RelationFinder {
 public:
  using Vector = std::vector<uint64_t>;

  explicit RelationFinder(const PrimeField& field) : field_(field) {}

  // If `vector` plus a combination of the vectors kept so far is zero, its coefficients. Otherwise
  // nothing, and the vector is kept.
  std::optional<Vector> Add(const Vector& vector, Context& context);

 private:
  // An echelon row, followed by the combination of kept vectors that it is.
  struct Row {
    std::vector<uint32_t> positions;  // Of the `values`, which are not zero.
    Vector values;
    // A row that is mostly not zero, modulo a prime below 2^31, is here instead: all from the
    // first position on.
    std::vector<uint32_t> dense;
    size_t terms = 0;
  };

  Vector Remainder(const Vector& vector, Context& context) const;
  Vector RemainderInWords(const Vector& vector, Context& context) const;

  PrimeField field_;
  std::vector<Row> rows_;
};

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

  // A standard monomial, or a variable times one. The standard ones come first.
  struct Node {
    Monomial monomial;
    const Polynomial* element = nullptr;  // The basis element that starts with it.
    bool known = false;
    std::vector<uint32_t> positions;  // Its remainder.
    Vector values;
  };

  uint32_t NodeOf(const Monomial& monomial);
  uint32_t Product(int variable, uint32_t standard);
  void Resolve(uint32_t node);
  bool TryResolve(uint32_t node, std::vector<uint32_t>& needed);
  void AddRemainder(uint32_t node, uint64_t factor, std::vector<__uint128_t>& sums);

  Ring ring_;
  Context& context_;
  size_t dimension_ = 0;
  std::map<Monomial, uint32_t> numbers_;
  std::vector<Node> nodes_;
  std::vector<uint32_t> products_;  // By standard monomial and variable.
};

}  // namespace lasker
