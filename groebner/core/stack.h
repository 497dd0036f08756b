// The sum of two free modules, ordered for eliminating the first.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

// Every term of the upper module exceeds every term of the lower one, and each keeps the ring's
// own order. So the lower elements of a basis are a basis of the lower part of a submodule.
class Stack {
 public:
  Stack(const Ring& ring, int upper_rank, int lower_rank);

  const Ring& ring() const { return stacked_; }
  bool IsLower(const Polynomial& f) const { return f.component(0) >= upper_rank_; }
  Polynomial Upper(const Polynomial& f) const;
  Polynomial Lower(const Polynomial& f) const;
  Polynomial FromLower(const Polynomial& f) const;

 private:
  bool Rotates(const Polynomial& f, const Ring& from) const;

  Ring ring_;
  int upper_rank_;
  bool tagged_;
  Ring stacked_;
  bool is_rotation_;  // The two rings pack the same fields, with the component at opposite ends.
};

}  // namespace lasker
