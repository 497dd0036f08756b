// The choice, over Q, between computing directly and modulo primes. Every operation that can do
// both asks here, and modular/lift.h drives the images and their proof.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/race.h"
#include "groebner/core/shape.h"
#include "ideal/operations.h"
#include "ideal/routes.h"
#include "ideal/tuning.h"

namespace lasker {

inline void RequireRationals(const Ring& ring) {
  if (ring.characteristic() != 0) {
    throw InputError("the modular method needs characteristic 0, and not " +
                     std::to_string(ring.characteristic()));
  }
}

template <typename Result>
struct TwoWays {
  // The operands, whose shape and coefficients decide.
  const Polynomials& a;
  const Polynomials& b;
  // Takes a limit on the bits of coefficients, or 0, and may throw CoefficientSwell.
  std::function<Result(size_t)> direct;
  std::function<Result()> modular;
  // If set, it takes the place of `direct` in a long run, and may give up.
  std::function<std::optional<Result>(size_t)> persist;
  // If set, `direct` gets so much work and no more, whatever the operands are.
  uint64_t only_turn = 0;

  // Nothing, if the coefficients swell. A long run goes on only while they are small.
  std::optional<Result> TryDirectly(Context& context) const {
    if (only_turn == 0 && AreBinomials(a) && AreBinomials(b)) return direct(0);
    if (!IsOn(routes::kDirect, context)) return std::nullopt;
    const Shape shape(a, b);
    const size_t bits = std::max(CoefficientBits(a), CoefficientBits(b));
    const bool may_persist = only_turn == 0 && bits <= tuning::kBitsOfLargeInput;
    const auto long_run = [&](size_t growth) {
      return persist ? persist(growth + 2 * bits) : direct(growth + 2 * bits);
    };
    try {
      // A basis of few generators that has begun to swell goes on. Operations on long bases seldom
      // do, and thousands of short elements would outlast any turn.
      if (may_persist && shape.is_heavy()) return long_run(tuning::kBitsOfLargeInput);
      if (may_persist && shape.is_sparse() && shape.count() >= tuning::kHugeBasis)
        return long_run(tuning::kSwellOfLongRun);
      const uint64_t turn =
          only_turn != 0 ? only_turn : tuning::kLongTurn + tuning::kWorkPerTerm * shape.terms();
      std::optional<Result> result =
          Try(routes::kDirect, turn, context, [&] { return direct(tuning::kSwell + 2 * bits); });
      if (result || !may_persist) return result;
      return long_run(tuning::kSwellOfLongRun);
    } catch (const CoefficientSwell&) {
      return std::nullopt;
    }
  }

  // Over F_p there is only the direct way.
  Result Choose(const Ring& ring, Context& context, Method method = Method::kAuto) const {
    if (method == Method::kModular) RequireRationals(ring);
    if (method == Method::kDirect || ring.characteristic() != 0) return direct(0);
    std::optional<Result> result = method == Method::kAuto ? TryDirectly(context) : std::nullopt;
    return result ? std::move(*result) : modular();
  }
};

}  // namespace lasker
