// The choice, over Q, between computing directly and modulo primes.
#pragma once

#include <algorithm>
#include <optional>

#include "base/race.h"
#include "groebner/request.h"
#include "groebner/shape.h"
#include "ideal/routes.h"

namespace lasker {

inline void RequireRationals(const Ring& ring) {
  if (ring.characteristic() != 0) {
    throw InputError("the modular method needs characteristic 0, and not " +
                     std::to_string(ring.characteristic()));
  }
}

// Runs `direct(max_bits)` on the operands `a` and `b`. Nothing, if its coefficients swell. A long
// run is left to `persist(max_bits)`, which may give up too, and goes on only while they are small.
// Binomials get no limits.
template <typename Direct, typename Persist>
std::optional<Polynomials> TryDirectly(const Polynomials& a, const Polynomials& b,
                                       const Direct& direct, const Persist& persist,
                                       Context& context) {
  // Set by bench/modular Routes.
  constexpr size_t kSwellBits = 256;
  constexpr size_t kLargestInput = 128;
  // A basis of few generators that has begun to swell goes on. Operations on long bases seldom do.
  constexpr size_t kGrowth = 32;
  constexpr size_t kGrowthOfHeavy = 128;
  constexpr uint64_t kWork = 3000000;
  constexpr uint64_t kWorkPerTerm = 200;
  constexpr size_t kManyElements = 2000;

  if (AreBinomials(a) && AreBinomials(b)) return direct(0);
  if (!IsOn(routes::kDirect, context)) return std::nullopt;
  const size_t bits = std::max(CoefficientBits(a), CoefficientBits(b));
  const bool are_small = bits <= kLargestInput;
  try {
    const Bulk bulk(a, b);
    if (are_small && bulk.is_heavy()) return persist(kGrowthOfHeavy + 2 * bits);
    // Thousands of short elements would outlast the budget, and seldom swell at all.
    if (are_small && bulk.is_sparse() && a.size() + b.size() >= kManyElements)
      return persist(kGrowth + 2 * bits);
    auto result = Try(routes::kDirect, kWork + kWorkPerTerm * bulk.terms(), context,
                      [&] { return direct(kSwellBits + 2 * bits); });
    if (result || !are_small) return result;
    return persist(kGrowth + 2 * bits);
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
