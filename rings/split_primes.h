// Polynomials over a number field from their images at primes that split completely in it. There
// each embedding of the field is a map to F_p, so the kernels for prime fields do the work.
#pragma once

#include <functional>
#include <optional>

#include "rings/algebra.h"

namespace lasker::rings {

struct SplitLifting {
  Polynomials operands;
  // From the operands under one embedding, the monic results; nothing if it is seen to be unlucky.
  std::function<std::optional<Polynomials>(const Polynomials&)> image;
  // Whether a candidate is the result. Nothing else is proven.
  std::function<bool(const Polynomials&)> accept;
};

// Nothing if such primes are too rare, or are unlucky time and again. The minimal polynomials must
// be free of parameters, which count as variables.
std::optional<Polynomials> LiftFromSplitPrimes(const Algebra& algebra, const SplitLifting& lifting,
                                               Context& context);

}  // namespace lasker::rings
