// Positive gradings.
#pragma once

#include <optional>

#include "poly/grading.h"

namespace lasker {

// Small positive weights under which the polynomials are homogeneous, if a local search finds any.
std::optional<Weights> PositiveWeights(const Polynomials& polynomials, int variable_count);

}  // namespace lasker
