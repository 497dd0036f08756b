// The tori that act on a cell.
#pragma once

#include "decomp/search/cell.h"

namespace lasker::search {

// The base of an ideal if it is known, and else its generators, or their factors.
Polynomials Members(const Cell& cell);
std::vector<int> VariablesOfMembers(const Cell& cell);

// The finest grading that is seen to make the cell homogeneous. Parameters have the weight 0.
Grading GradingOf(const Cell& cell, Context& context);

// Whether some variable of the equations has the weight 1 in it.
bool HasTorus(const Cell& cell, Context& context);

}  // namespace lasker::search
