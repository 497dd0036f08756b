// Smooth points of an irreducible variety over Q or F_p, and their fields.
//
// Let L be the field of constants: the algebraic numbers in the variety's function field. Over the
// closure the variety has [L:k] components, and a smooth point lies on just one of them, so the
// point's field contains L. Rings here have the order dp.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "ideal/submodule.h"

namespace lasker::rings {

// Cuts a variety of dimension d by d equations. Where that leaves a reduced point, d elements
// generate the maximal ideal of the local ring, so the point is smooth. The variety need
// only have all its components of dimension d.
class SmoothPoints {
 public:
  SmoothPoints(const Ideal& prime, Context& context);

  // Makes one more slice, and returns one of its smooth points of least degree, if it has any.
  std::optional<Ideal> Next();
  // A multiple of [L:k]: the gcd of the variety's degree and of those of the points so far.
  const Integer& multiple() const { return multiple_; }

 private:
  Polynomials Slice();

  Ideal prime_;
  std::vector<int> free_;
  Integer multiple_;
  int round_ = 0;
  Random random_;
  Context& context_;
};

// Over Q, where the points of a slice are seldom of small degree: an upper bound on [L:k], from
// the points modulo a random prime.
Integer BoundModuloPrime(const Ideal& prime, Random& random, Context& context);

// Candidates for a primitive element of the algebra that `generators` generate: each of these,
// and then ever more general combinations.
Polynomial Candidate(const Polynomials& generators, size_t attempt, Random& random);
// The variables that occur in the basis of a maximal ideal and lead no element, the last first.
Polynomials StandardVariables(const Ideal& maximal);
// In a ring of one variable.
Polynomial MinimalPolynomial(const Ideal& maximal, const Polynomial& element, Context& context);
// A generator of the field of a point that is not rational, and its minimal polynomial.
std::pair<Polynomial, Polynomial> PrimitiveElement(const Ideal& maximal, Random& random,
                                                   Context& context);

}  // namespace lasker::rings
