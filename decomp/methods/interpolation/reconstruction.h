// A rational function of one variable from its values (Aoyama 2018, 4.1.1 and Algorithm 16).
#pragma once

#include <optional>
#include <vector>

#include "factor/rational_function.h"

namespace lasker {

// The function that takes values[i] where `variable` is points[i], with a numerator of at most half
// as many degrees as there are points, and a denominator of fewer. The values may involve other
// variables. Absent if there is none, or if it would not still be found with one point less.
std::optional<RationalFunction> ReconstructFunction(int variable,
                                                    const std::vector<Integer>& points,
                                                    const std::vector<RationalFunction>& values,
                                                    Context& context);

}  // namespace lasker
