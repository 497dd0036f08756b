// Gaussian elimination on polynomials, as vectors of their coefficients.
#pragma once

#include <map>
#include <optional>

#include "poly/polynomial.h"

namespace lasker {

// The combinations of some polynomials with constant coefficients.
class LinearSpan {
 public:
  // False if f is in the span already.
  bool Add(const Polynomial& f, Context& context) {
    return !AddImage(f, Polynomial(f.ring()), context);
  }
  // The same for the image of `source` under a linear map. If that is in the span already, returns
  // the source less a combination of earlier ones, whose image is zero.
  std::optional<Polynomial> AddImage(Polynomial image, Polynomial source, Context& context);

  // The polynomial that is congruent to f, and has no term that leads an element of the span.
  Polynomial Remainder(Polynomial f, Context& context) const;
  // Monic, by ascending leading monomials, which are distinct.
  Polynomials Basis() const;

 private:
  struct LeadLess {
    bool operator()(const Polynomial& a, const Polynomial& b) const {
      return CompareLeading(a, b) < 0;
    }
  };

  std::map<Polynomial, Polynomial, LeadLess> sources_;  // By their images.
};

}  // namespace lasker
