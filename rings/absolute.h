// What becomes of a prime over the algebraic closure of K, which must have no parameters.
#pragma once

#include "rings/algebra.h"

namespace lasker::rings {

// One of the conjugate primes above a prime, over the least field that it is defined over.
struct Conjugate {
  // With one more root, the last of its roots and of its flat variables.
  Algebra algebra;
  // The basis over that algebra.
  Polynomials prime;

  const Polynomial& minimal_polynomial() const { return algebra.minimal_polynomials().back(); }
  // How many there are: one for each zero of the minimal polynomial.
  Exponent count() const { return minimal_polynomial().Degree(algebra.roots().back()); }
};

}  // namespace lasker::rings
