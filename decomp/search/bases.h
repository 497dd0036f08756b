// The basis of a cell.
#pragma once

#include "decomp/search/cell.h"

namespace lasker::search {

// The base that the cell is to have, and the change that gives it that.
Ideal BasisOf(const Cell& cell, Context& context);
void SetBasis(Cell& cell, Ideal basis, Context& context);

// Gives the cell its base, if that is cheaper than more cases or another order would be.
bool TryBasis(Cell& cell, Context& context);
// The same without a limit, over Q, for a base that takes `work` modulo a prime.
void LiftBasis(Cell& cell, uint64_t work, Context& context);

}  // namespace lasker::search
