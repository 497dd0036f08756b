// Hensel lifting of a factorization of f(x, 0) to one of f(x, y) over the power series in y.
#pragma once

#include <optional>
#include <vector>

#include "factor/multivariate/bivariate.h"

namespace lasker::factoring {

// Lifts one power of y at a time, in cubic time (Bernardin 1998). The factors are multiplied not as
// polynomials in x but by their values at some nodes, where each is just a series in y.
class SeriesLifter {
 public:
  // For polynomials of one degree in x. Borrows the field, which must have that many elements.
  SeriesLifter(const FiniteField& field, size_t degree, Context& context);

  // The factors of f modulo y^precision that are monic in x and reduce to multiples of `images`.
  // Nothing unless f(x, 0) has the degree and is a multiple of the product of the images, and these
  // are pairwise coprime and not constant.
  std::optional<std::vector<Bivariate>> Lift(const Bivariate& f, const std::vector<Dense>& images,
                                             size_t precision, Context& context) const;

  const FiniteField& field() const { return field_; }

 private:
  class Run;

  const FiniteField& field_;
  std::vector<Dense> powers_;         // Of each node.
  std::vector<Dense> interpolation_;  // Row i takes values at the nodes to the coefficient of x^i.
};

// The primitive polynomial factors of f that these series stand for, with the leading coefficient
// of f shared out among them. Nothing if their degrees show that they do not multiply to f; with a
// precision above the degree of f in y, they do otherwise.
std::optional<std::vector<Bivariate>> SeriesToFactors(const FiniteField& field, const Bivariate& f,
                                                      std::vector<Bivariate> series,
                                                      size_t precision, Context& context);

}  // namespace lasker::factoring
