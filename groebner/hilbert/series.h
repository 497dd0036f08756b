// What leading terms tell: Hilbert series, dimension, degree and independent sets.
#pragma once

#include <map>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// numerator(t) / (1 - t)^variable_count, with every variable and unit vector graded as usual:
// variables in degree 1, unit vectors in degree 0.
struct HilbertSeries {
  std::map<Exponent, Integer> numerator;  // The non-zero coefficients, by power of t.
  int variable_count = 0;

  // The order of the pole at t = 1, and its coefficient. -1 and 0 for the zero series.
  struct Size {
    int dimension;
    Integer degree;

    friend bool operator==(const Size&, const Size&) = default;
  };
  Size size() const;
  // The coefficient of t^degree: the Hilbert function.
  Integer At(Exponent degree) const;

  friend bool operator==(const HilbertSeries&, const HilbertSeries&) = default;
};

// For U inside V, series(U) - series(V) is the series of V / U.
HilbertSeries operator-(HilbertSeries a, const HilbertSeries& b);

// Of ring^rank modulo the leading terms of `basis`, by Bigatti's pivot recursion (1997).
HilbertSeries LeadingHilbertSeries(const Ring& ring, const Polynomials& basis, int rank,
                                   Context& context);

// Up to `limit` different sets of variables, each as large as possible, such that in some component
// no leading term of `basis` has only variables of the set. Their size is the dimension of the
// quotient, and each is independent modulo its annihilator. None if the quotient is zero.
std::vector<std::vector<int>> MaximalIndependentSets(const Ring& ring, const Polynomials& basis,
                                                     int rank, size_t limit, Context& context);

}  // namespace lasker
