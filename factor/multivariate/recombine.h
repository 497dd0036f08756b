// Which factors of f(x, 0) belong to one factor of f(x, y), found by linear algebra on logarithmic
// derivatives (Belabas, van Hoeij, Klueners and Steel 2009; Lecerf 2010), with no search of
// subsets.
#pragma once

#include <optional>
#include <vector>

#include "factor/multivariate/series_lift.h"

namespace lasker::factoring {

// Multiplies coprime factors of f(x, 0) together, as little as is needed for each product to be the
// image of a factor of f. Nothing if they do not lift, or f has a factor in y alone.
std::optional<std::vector<Dense>> Recombine(const SeriesLifter& lifter, const Bivariate& f,
                                            const std::vector<Dense>& images, Random& random,
                                            Context& context);

}  // namespace lasker::factoring
