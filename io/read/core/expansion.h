// Multiplies out an input within its limits. The size of each result is bounded beforehand, so a
// hopeless one throws InputError at once.
#pragma once

#include <functional>

#include "base/context.h"
#include "io/limits.h"
#include "poly/polynomial.h"

namespace lasker::reading {

class Expansion {
 public:
  Expansion(const InputLimits& limits, size_t input_bytes, Context& context);

  // Takes from what is left of the limits.
  void Charge(double bytes, double work);
  // Throws if Charge would.
  void CheckRoom(double bytes, double work) const;
  void CheckExponent(double exponent) const;

  Integer Multiply(const Integer& a, const Integer& b);
  Polynomial Add(const Polynomial& a, const Polynomial& b);
  Polynomial Multiply(const Polynomial& a, const Polynomial& b);
  Polynomial Power(const Polynomial& base, Exponent exponent);
  // Accounts for one more copy of f.
  Polynomial Keep(Polynomial f);

  // Each product of an element of `a` and one of `b`, without zeros and repeats.
  Polynomials Products(const Polynomials& a, const Polynomials& b);
  // Generators of a power of the ideal that `generators` generate.
  Polynomials IdealPower(const Ring& ring, const Polynomials& generators, Exponent exponent);
  // Of a square matrix that is not empty.
  Polynomial Determinant(const std::vector<Polynomials>& rows);
  // For a computation whose cost nothing bounds beforehand. It is given up at the limit.
  Polynomials Compute(const std::function<Polynomials(Context&)>& computation);

 private:
  Polynomial Minor(const std::vector<Polynomials>& rows, const std::vector<size_t>& columns);

  const InputLimits& limits_;
  Context& context_;
  double bytes_left_;
  double work_left_;
};

// What one term of `ring` takes in memory, at the least.
double TermBytes(const Ring& ring);
// In floating point, where too large a value is merely infinite.
double Binomial(double n, double k);

}  // namespace lasker::reading
