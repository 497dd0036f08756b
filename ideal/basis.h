// Groebner bases by the best route for the field and the order.
#pragma once

#include "groebner/request.h"

namespace lasker {

enum class BasisAlgorithm { kAuto, kBuchberger, kF4, kModular };

Polynomials ComputeBasis(BasisRequest request, Context& context,
                         BasisAlgorithm algorithm = BasisAlgorithm::kAuto);

}  // namespace lasker
