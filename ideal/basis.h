// Groebner bases by the best route for the field and the order.
#pragma once

#include "groebner/request.h"

namespace lasker {

// Over Q, F4 runs modulo primes. kModular is for Q alone. Unlike kBuchberger and kF4, kAuto and
// kModular may reach an order such as lp by way of dp.
enum class BasisAlgorithm { kAuto, kBuchberger, kF4, kModular };

// The request's max_coefficient_bits is ignored. Under an order that is not global the result is a
// minimal standard basis of the generators and known elements, and the other fields are ignored
// too. Throws InputError if the algorithm does not apply.
Polynomials ComputeBasis(BasisRequest request, Context& context,
                         BasisAlgorithm algorithm = BasisAlgorithm::kAuto);

// A basis for the global order of `ring`, from one for an order that refines the degree. The
// Hilbert series drives the run. The result is not reduced: under a block order that can cost far
// more.
Polynomials ConvertBasis(const Polynomials& basis, int rank, const Ring& ring, Context& context);

}  // namespace lasker
