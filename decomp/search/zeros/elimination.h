// The choice of a variable to eliminate by an equation of degree 1 in it.
#pragma once

#include <optional>

#include "decomp/search/common/progress.h"

namespace lasker::search {

struct Elimination {
  size_t equation;
  Relation relation;
  double growth;
  Polynomials unsettled;  // Factors of the coefficient that may still vanish.
};

// Of those that the pace allows: the one that needs the fewest cases, and then adds the
// fewest terms.
std::optional<Elimination> BestElimination(const ZeroCell& cell, const Pace& pace,
                                           Context& context);

}  // namespace lasker::search
