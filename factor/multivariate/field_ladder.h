// The fields in which a randomised algorithm over F_p makes one attempt after another.
#pragma once

#include "arith/finite_field.h"
#include "poly/polynomial.h"

namespace lasker::factoring {

// A small field may have no point that serves, so repeated failure leads to ever larger extensions.
// Their degrees are distinct primes: a polynomial that splits in one soon meets one that keeps it
// irreducible.
class FieldLadder {
 public:
  // Starts with a field that is likely to be large enough for f.
  explicit FieldLadder(const Polynomial& f);

  // The field for the next attempt. Valid until the next call.
  const FiniteField& Next(Random& random);

 private:
  // The next prime degree, or 1 again when a word cannot hold that.
  int DegreeAfter(int degree) const;

  FiniteField field_;
  int degree_ = 1;
  int attempts_ = 0;
};

}  // namespace lasker::factoring
