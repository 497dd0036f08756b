// The way of a point from a chart back to its root.
#pragma once

#include <optional>

#include "decomp/charts/chart.h"
#include "decomp/closures/guess.h"

namespace lasker {

// A random point of the root above a random zero of `ideal`, which is over F_p and in the chart's
// variables. Nothing, if none is quickly had.
std::optional<Point> RandomPointAbove(const Chart& chart, const Ideal& ideal, Random& random,
                                      Context& context);

// Such points above a prime over any field, in those coordinates of the root that are `used`.
Sampler SamplerOf(Chart chart, Ideal prime, std::vector<int> used);

}  // namespace lasker
