// Saturation of an ideal, given by generators, by several polynomials at once. That of a submodule
// with a known basis is in groebner/operations.h. Both choose among the methods of methods.h.
//
// It is computed directly over the ring's own field. No basis of the generators themselves is
// needed: new elements are divided by variables as they come.
#pragma once

#include "poly/polynomial.h"

namespace lasker {

struct SaturationRequest {
  Ring ring;  // Under dp.
  Polynomials generators;
  Polynomials units;  // Irreducible.
  // Variables that are not zero divisors modulo the saturation, ascending. Should one be, the
  // result lies between that and its saturation by them.
  std::vector<int> regular;
  // Whether to begin with a basis under dp even if the generators are not sparse. That suits those
  // which are nearly saturated already.
  bool starts_under_dp = false;
  // Whether the generators probably generate the saturation itself. Only over F_p.
  bool is_nearly_saturated = false;
  size_t max_coefficient_bits = 0;  // As in BasisRequest.
};

// The reduced basis of the saturation by the product of the units.
Polynomials SaturationBasis(const SaturationRequest& request, Context& context);
// Any generators of it, which saves a change of order.
Polynomials SaturationGenerators(const SaturationRequest& request, Context& context);

}  // namespace lasker
