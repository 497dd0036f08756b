// Sparse interpolation, one variable at a time (Zippel 1979, 1990), of polynomials that are derived
// from others: a gcd, or factors. For factors this is the sparse Hensel lifting of Monagan and
// Tuncer (2018).
//
// Suppose the results are known with the variables from y on set to the values of a point. Very
// likely they already show all the monomials in the earlier variables. A few dense images in x and
// y then give the coefficients, through Vandermonde systems.
//
// An image need only be right up to a scalar, since its value at the point's y is known. So no
// multivariate leading coefficient has to be guessed, or forced on the results.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "factor/multivariate/sparse.h"

namespace lasker::factoring {

struct ImageRequest {
  size_t variable;  // Which is y.
  std::vector<Bivariate> inputs;
  std::vector<Dense> known;  // The results where y has the point's value.
};

// Derives the images of the results, each up to a scalar; or nothing, if the request is unlucky.
using DeriveImages = std::function<std::optional<std::vector<Bivariate>>(const ImageRequest&)>;

// The results, in the first `variable_count` variables, that become `start` when all variables but
// x are set to the point. Nothing if some random choice shows itself to be unlucky. One that does
// not gives wrong results, so callers check them.
//
// Of several results, one that grows far larger than the others is abandoned, for the caller to
// derive from them. Its known images are zero from then on, and it comes back with no terms.
std::optional<std::vector<Sparse>> Interpolate(const FiniteField& field,
                                               std::span<const Sparse> inputs, const Point& point,
                                               const std::vector<Dense>& start,
                                               size_t variable_count, const DeriveImages& derive,
                                               Random& random, Context& context);

}  // namespace lasker::factoring
