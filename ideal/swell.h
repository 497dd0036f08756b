// The choice, over Q, between computing directly and modulo primes.
#pragma once

#include <algorithm>
#include <optional>

#include "groebner/request.h"
#include "groebner/shape.h"

namespace lasker {

inline void RequireRationals(const Ring& ring) {
  if (ring.characteristic() != 0) {
    throw InputError("the modular method needs characteristic 0, and not " +
                     std::to_string(ring.characteristic()));
  }
}

// Runs `direct(max_bits)` on the operands `a` and `b`. Nothing, if its coefficients swell, or if it
// takes so long that F4 modulo primes will be faster. Binomials do neither, and get no limits.
template <typename Direct>
std::optional<Polynomials> TryDirectly(const Polynomials& a, const Polynomials& b,
                                       const Direct& direct, Context& context) {
  // Set by bench/modular Routes.
  constexpr size_t kSwellBits = 256;
  constexpr uint64_t kWork = 1000000;
  constexpr uint64_t kWorkPerTerm = 200;

  if (AreBinomials(a) && AreBinomials(b)) return direct(0);
  const size_t max_bits = kSwellBits + 2 * std::max(CoefficientBits(a), CoefficientBits(b));
  try {
    return context.WithBudget(kWork + kWorkPerTerm * (TermCount(a) + TermCount(b)),
                              [&] { return direct(max_bits); });
  } catch (const CoefficientSwell&) {
    return std::nullopt;
  }
}

}  // namespace lasker
