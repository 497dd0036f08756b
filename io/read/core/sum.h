// Adds up the terms of an expression. A sum of n terms takes time n log n, not n^2.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "io/read/core/value.h"

namespace lasker::reading {

// A product. Numbers and variables, which are most of any large input, are kept apart from the
// other factors, so that they cost no allocation.
struct Term {
  void Clear();

  Integer numerator = 1;
  Integer denominator = 1;  // Positive, and not zero in the field.
  std::vector<std::pair<int, Exponent>> powers;
  std::optional<Value> rest;
  std::optional<double> integer = 1;  // As in Value.
};

class Sum {
 public:
  // `scratch` has a zero for each variable, and is left so.
  Sum(const Ring& ring, std::vector<Exponent>& scratch, Expansion& expansion)
      : ring_(ring), scratch_(scratch), expansion_(expansion), integral_(ring) {}

  // Uses up the term. Both throw InputError if the terms are of kinds that cannot be added.
  void Add(Term& term);
  Value Finish();

 private:
  void AddMonomial(Term& term, PolynomialBuilder& builder);
  Polynomial Coefficient(Term& term);
  void AddPart(Polynomial part);
  void MergeLastParts();

  const Ring& ring_;
  std::vector<Exponent>& scratch_;
  Expansion& expansion_;
  size_t elements_ = 0;         // How many terms were polynomials or vectors.
  PolynomialBuilder integral_;  // The terms with neither a denominator nor other factors.
  Polynomials parts_;           // The other elements, each under half as long as the one before.
  int rank_ = 0;
  bool has_polynomial_ = false;
  std::optional<Value> whole_;  // The sum of the ideals, modules or matrices, or a lone list.
};

}  // namespace lasker::reading
