// Equations that determine one variable as a rational function of the others.
#pragma once

#include <optional>
#include <vector>

#include "poly/polynomial.h"
#include "poly/transform.h"

namespace lasker {

// coefficient * variable + rest = 0, where the variable occurs in neither. Where the coefficient
// does not vanish, forgetting the variable is an isomorphism.
struct Relation {
  int variable;
  Polynomial coefficient;
  Polynomial rest;

  // `linear` has degree 1 in the variable.
  static Relation Solving(const Polynomial& linear, int variable);
  // For some variable whose coefficient in f is a constant, if there is one.
  static std::optional<Relation> WithConstantCoefficient(const Polynomial& f);

  Polynomial AsPolynomial() const;
  bool is_monomial() const { return coefficient.size() == 1 && rest.size() <= 1; }
  // The numerator of f with the variable replaced by its value.
  Polynomial Apply(const Polynomial& f, Context& context) const;
};

// An upper bound on the number of terms of Relation::Apply(f), from those of the relation's parts.
double TermsAfterElimination(const Polynomial& f, int variable, size_t coefficient_terms,
                             size_t rest_terms);

// f with the marked variables set to zero.
Polynomial WithZeros(const Polynomial& f, const std::vector<bool>& zeros);

// The reduced basis of some polynomials of degree at most 1, by Gaussian elimination.
Polynomials EchelonForm(const Polynomials& linear, Context& context);

}  // namespace lasker
