// Decompositions over an Algebra. They are those of decomp/decompose.h, which serve every ring.
#pragma once

#include "decomp/problem/problem.h"
#include "rings/absolute.h"
#include "rings/algebra.h"

namespace lasker::rings {

// The way to state a problem over an algebra.
struct Problem : lasker::Problem {
  Problem(const Algebra& over, Generators u, std::optional<Polynomials> v = std::nullopt)
      : lasker::Problem{.submodule = std::move(u),
                        .ambient = std::move(v),
                        .algebra = std::make_shared<const Algebra>(over)} {}
};
using lasker::Component;

inline bool IsPlain(const lasker::Problem& problem) {
  return !problem.algebra || problem.algebra->is_plain();
}
inline Algebra AlgebraOf(const lasker::Problem& problem) {
  return problem.algebra ? *problem.algebra : Algebra(problem.submodule.ring);
}

}  // namespace lasker::rings
