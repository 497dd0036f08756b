// Conditions that every right result meets, and that cost little beside finding it. They prove
// nothing. They turn a fault in some route into an InternalError, in place of a wrong answer.
#pragma once

#include <functional>
#include <vector>

#include "decomp/problem/problem.h"

namespace lasker {

// Throws InternalError, saying that a result failed this condition, unless it `holds`.
void Require(bool holds, const char* condition);

// For conditions that are usually cheap, but not always. Each may take a hundredth of the work that
// was done since this was made, or enough for a small problem. None of it is charged, so checks do
// not change who wins a race.
class Checks {
 public:
  explicit Checks(const Context& context) : start_(context.spent()) {}

  // Requires `holds(index, context)` for the indices below a count, or for an even sample of them.
  void RequireEach(size_t count, const std::function<bool(size_t, Context&)>& holds,
                   const char* condition, const Context& context) const;

  enum class Listed { kAll, kOneOfEachOrbit };
  // For the minimal or associated primes, or the components, of a problem under dp that has no
  // ambient module.
  void RequireOfFindings(const std::vector<Finding>& findings, const Problem& problem,
                         Listed listed, const Context& context) const;

 private:
  uint64_t Share(const Context& context) const;

  uint64_t start_;
};

}  // namespace lasker
