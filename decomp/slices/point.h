// Points with coordinates in a finite field, at which polynomials over Q or F_p can be evaluated.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "factor/dense/dense.h"
#include "ideal/submodule.h"

namespace lasker {

// F_p[t] modulo a monic irreducible polynomial.
class ResidueField {
 public:
  using Element = factoring::Dense;  // Of lower degree than the modulus; zero is empty.

  ResidueField(uint64_t p, factoring::Dense modulus) : base_(p), modulus_(std::move(modulus)) {}
  static ResidueField OfDegree(uint64_t p, int degree, Random& random, Context& context);

  const FiniteField& base() const { return base_; }
  const factoring::Dense& modulus() const { return modulus_; }
  size_t degree() const { return modulus_.size() - 1; }

  Element RandomElement(Random& random) const;
  Element Reduce(factoring::Dense a) const;
  Element Add(Element a, const Element& b) const { return factoring::Add(base_, std::move(a), b); }
  Element Negate(const Element& a) const { return factoring::Subtract(base_, {}, a); }
  Element Multiply(const Element& a, const Element& b) const;
  Element Inverse(const Element& a, Context& context) const;  // Requires a != 0.

 private:
  FiniteField base_;
  factoring::Dense modulus_;
};

// The least degree of an extension of F_p with at least so many elements.
int DegreeForOrder(uint64_t p, uint64_t order);

struct Point {
  using Element = ResidueField::Element;

  // A zero of a maximal ideal over F_p.
  static Point Of(const Ideal& maximal, Context& context);

  // For keeping many points, in a small part of the room.
  std::string ToBytes() const;
  static Point FromBytes(std::string_view bytes);

  // These two take the numerator of f, whose ring has at most as many variables as the point.
  Element Evaluate(const Polynomial& f, Context& context) const;
  std::vector<Element> Gradient(const Polynomial& f, Context& context) const;
  bool IsZeroOf(const Polynomials& polynomials, Context& context) const;

  ResidueField field;
  std::vector<Element> coordinates;
};

// The indices of the first rows that are linearly independent over the field, `limit` at most.
std::vector<size_t> IndependentRows(const ResidueField& field, size_t count,
                                    const std::function<std::vector<Point::Element>(size_t)>& row,
                                    size_t limit, Context& context);

// Whether the Jacobian matrix has at least that rank at the point.
bool HasJacobianRank(const Point& point, const Polynomials& polynomials, size_t rank,
                     Context& context);

// The coordinates over F_p of a vector over the field, and of its multiples by t, t^2 and so on.
std::vector<std::vector<uint64_t>> OverPrimeField(const ResidueField& field,
                                                  std::vector<Point::Element> vector);

}  // namespace lasker
