// The dense gcd of bivariate polynomials, interpolated from univariate ones (Brown 1971).
#pragma once

#include <optional>

#include "factor/multivariate/bivariate.h"

namespace lasker::factoring {

// The gcd up to a scalar, given its likely degrees in x and y. Nothing if too few
// random points agree with that. Wrong with a small probability, so callers check their results.
std::optional<Bivariate> BrownGcd(const FiniteField& field, const Bivariate& a, const Bivariate& b,
                                  int x_degree, int y_degree, Random& random, Context& context);

}  // namespace lasker::factoring
