#include "groebner/core/weights.h"

#include <algorithm>

#include "groebner/tuning.h"

namespace lasker {
namespace {

// A weight below 1 costs this many times its shortfall; any other costs itself.
constexpr int64_t kPenalty = 1000;

int64_t Cost(const Weights& weights) {
  int64_t cost = 0;
  for (const int64_t weight : weights) cost += weight > 0 ? weight : kPenalty * (1 - weight);
  return cost;
}

// Adds the multiple of the direction, if that lowers the cost.
bool Improve(Weights& weights, const Weights& a, int64_t times_a, const Weights& b,
             int64_t times_b) {
  Weights moved = weights;
  for (size_t v = 0; v < moved.size(); ++v) moved[v] += times_a * a[v] + times_b * b[v];
  if (Cost(moved) >= Cost(weights)) return false;
  weights = std::move(moved);
  return true;
}

}  // namespace

std::optional<Weights> PositiveWeights(const Polynomials& polynomials, int variable_count) {
  Grading grading(variable_count);
  grading.Restrict(polynomials);
  const std::vector<Weights>& basis = grading.basis();
  for (int v = 0; v < variable_count; ++v) {
    if (std::ranges::all_of(basis, [&](const Weights& row) { return row[v] == 0; }))
      return std::nullopt;
  }
  Weights weights(variable_count);
  for (bool improved = true; std::exchange(improved, false);) {
    for (const Weights& a : basis)
      improved |= Improve(weights, a, 1, a, 0) || Improve(weights, a, -1, a, 0);
    for (size_t i = 0; i < basis.size() && !improved; ++i) {
      for (size_t j = 0; j < basis.size(); ++j) {
        for (const int64_t times : {-3, -2, -1, 1, 2, 3})
          improved |= Improve(weights, basis[i], times, basis[j], 1) ||
                      Improve(weights, basis[i], times, basis[j], -1);
      }
    }
  }
  const bool fit =
      std::ranges::all_of(weights, [](int64_t w) { return w > 0 && w <= tuning::kLargestWeight; });
  return fit ? std::optional(weights) : std::nullopt;
}

}  // namespace lasker
