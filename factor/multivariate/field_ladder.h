// The fields in which a randomised algorithm over F_q makes one attempt after another.
#pragma once

#include "factor/multivariate/embedding.h"

namespace lasker::factoring {

// A small field may have no point that serves, so repeated failure leads to ever larger extensions.
// Their degrees over F_q are primes, so a factor that splits in one has that many conjugates.
class FieldLadder {
 public:
  // Starts with a field that is likely to be large enough for f.
  FieldLadder(const Polynomial& f, const Tower& tower);

  // The field for the next attempt. Valid until the next call.
  const Embedding& Next(Random& random, Context& context);

 private:
  // The next prime degree, or 1 again when a word cannot hold that.
  int DegreeAfter(int degree) const;

  const Tower& tower_;
  uint64_t characteristic_;
  std::optional<Embedding> embedding_;
  int degree_ = 1;
  int attempts_ = 0;
};

}  // namespace lasker::factoring
