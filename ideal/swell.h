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

// Runs `direct(max_bits)` on the operands `a` and `b`. Nothing, if its coefficients swell. A long
// run is left to `persist(max_bits)`, which may give up too, and goes on only while they are tiny
// and the elements are short. Binomials get no limits.
template <typename Direct, typename Persist>
std::optional<Polynomials> TryDirectly(const Polynomials& a, const Polynomials& b,
                                       const Direct& direct, const Persist& persist,
                                       Context& context) {
  // Set by bench/modular Routes.
  constexpr size_t kSwellBits = 256;
  constexpr size_t kTinyBits = 24;
  constexpr size_t kTermsOfDense = 30;
  constexpr uint64_t kWork = 3000000;
  constexpr uint64_t kWorkPerTerm = 200;

  if (AreBinomials(a) && AreBinomials(b)) return direct(0);
  const size_t bits = std::max(CoefficientBits(a), CoefficientBits(b));
  try {
    auto result = context.WithBudget(kWork + kWorkPerTerm * (TermCount(a) + TermCount(b)),
                                     [&] { return direct(kSwellBits + 2 * bits); });
    if (result || bits > kTinyBits || TermCount(a) > kTermsOfDense * a.size()) return result;
    return persist(kTinyBits);
  } catch (const CoefficientSwell&) {
    return std::nullopt;
  }
}

// For operations whose modular form runs in full at each prime, and so gains nothing on tiny
// coefficients.
template <typename Direct>
std::optional<Polynomials> TryDirectly(const Polynomials& a, const Polynomials& b,
                                       const Direct& direct, Context& context) {
  return TryDirectly(a, b, direct, direct, context);
}

}  // namespace lasker
