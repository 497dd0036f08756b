// Points with coordinates in a finite field, at which polynomials over Q or F_p can be evaluated.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "factor/dense/dense.h"
#include "factor/dense/quotient_ring.h"
#include "ideal/submodule.h"

namespace lasker {

using factoring::QuotientRing;

// The least degree of an extension of F_p with at least so many elements.
int DegreeForOrder(uint64_t p, uint64_t order);

struct Point {
  using Element = QuotientRing::Element;

  // A zero of a maximal ideal over F_p.
  static Point Of(const Ideal& maximal, Context& context);

  // For keeping many points, in a small part of the room.
  std::string ToBytes() const;
  static Point FromBytes(std::string_view bytes);

  // These two take the numerator of f, whose ring has at most as many variables as the point.
  Element Evaluate(const Polynomial& f, Context& context) const;
  std::vector<Element> Gradient(const Polynomial& f, Context& context) const;
  bool IsZeroOf(const Polynomials& polynomials, Context& context) const;

  QuotientRing field;
  std::vector<Element> coordinates;
};

// The indices of the first rows that are linearly independent over the field, `limit` at most.
std::vector<size_t> IndependentRows(const QuotientRing& field, size_t count,
                                    const std::function<std::vector<Point::Element>(size_t)>& row,
                                    size_t limit, Context& context);

// Whether the Jacobian matrix has at least that rank at the point.
bool HasJacobianRank(const Point& point, const Polynomials& polynomials, size_t rank,
                     Context& context);

// The coordinates over F_p of a vector over the field, and of its multiples by t, t^2 and so on.
std::vector<std::vector<uint64_t>> OverPrimeField(const QuotientRing& field,
                                                  std::vector<Point::Element> vector);

}  // namespace lasker
