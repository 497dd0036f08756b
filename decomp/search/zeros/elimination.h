// The choice of a variable to eliminate by an equation of degree 1 in it.
#pragma once

#include <optional>

#include "decomp/search/zeros/cell.h"

namespace lasker::search {

// How many terms an elimination may add to the equations. Eliminating eagerly solves constructions
// that are nearly triangular without any Groebner basis, and ruins dense systems.
constexpr double kCautiousGrowth = 12;

struct Elimination {
  size_t equation;
  Relation relation;
  double growth;
  Polynomials unsettled;  // Factors of the coefficient that may still vanish.
};

// Of those that the cell's pace allows: the one that needs the fewest cases, and then adds the
// fewest terms.
std::optional<Elimination> BestElimination(const ZeroCell& cell, Context& context);

}  // namespace lasker::search
