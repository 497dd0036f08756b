// Derivations whose flows are algebraic, and the coordinates in which such flows are translations.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

// A derivation is written as the vector of the images of the variables. Here these have degree at
// most 1, and no variable leads back to itself through them. So the derivation is locally
// nilpotent, and exp(s D) is an action of the additive group.
Polynomial Derive(const Polynomial& derivation, const Polynomial& f);

// Whether exp(s D) f is its Taylor series, which must end before it divides by the characteristic.
// Only then does D(f) say what the flow does to f.
bool HasTaylorSeries(const Polynomial& f);

// Let D be a derivation and x a variable whose speed D(x) is killed by D. Where the speed is not
// zero, each orbit meets the hyperplane x = 0 once. That point and the time serve as coordinates,
// and invariant equations lose x, as if it were set to 0.
//
// This is a sequence of such changes with one speed, up to constants. Each derivation is tangent to
// the hyperplanes of those before it, and the condition on its speed holds there.
struct Flows {
  std::vector<int> variables;
  Polynomials derivations;  // With integer coefficients.

  Polynomial Speed() const;
  // f with all the variables set to 0.
  Polynomial Restrict(const Polynomial& f) const;
  // The way back, up to a power of the speed.
  Polynomial Undo(Polynomial f, Context& context) const;
};

}  // namespace lasker
