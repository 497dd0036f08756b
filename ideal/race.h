// Competitive computation (Kawazoe and Noro 2011, 4.3), on counted work so that it is repeatable.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "base/context.h"

namespace lasker {

// Gives each contender in turn a budget, from `first_budget` on and growing, and returns the first
// result. The total work is within a constant factor of the best contender's. The first contender
// is the favourite: the others get a third of its budget.
template <typename Result>
Result Race(uint64_t first_budget, const std::vector<std::function<Result()>>& contenders,
            Context& context) {
  if (contenders.size() == 1) return contenders.front()();
  for (uint64_t budget = first_budget;;
       budget = budget < Context::kUnlimited / 4 ? 4 * budget : budget) {
    for (size_t i = 0; i < contenders.size(); ++i) {
      if (auto result = context.WithBudget(i == 0 ? budget : budget / 3, contenders[i]))
        return std::move(*result);
    }
  }
}

}  // namespace lasker
