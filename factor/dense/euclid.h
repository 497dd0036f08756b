// Greatest common divisors of dense polynomials over a finite field: Euclid's algorithm, and for
// high degrees the half-gcd of Knuth (1970) and Schoenhage (1971).
#pragma once

#include <optional>

#include "base/context.h"
#include "factor/dense/dense.h"

namespace lasker::factoring {

// Monic; zero only if both are.
Dense Gcd(const FiniteField& field, Dense a, Dense b, Context& context);

// 1 / a modulo a non-constant polynomial, if they are coprime.
std::optional<Dense> InverseModulo(const FiniteField& field, const Dense& a, const Dense& modulus,
                                   Context& context);

inline bool IsSquareFree(const FiniteField& field, const Dense& f, Context& context) {
  return Degree(Gcd(field, f, Derivative(field, f), context)) == 0;
}

}  // namespace lasker::factoring
