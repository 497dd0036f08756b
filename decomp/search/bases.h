// The basis of a cell.
#pragma once

#include "decomp/search/cell.h"

namespace lasker::search {

// Gives the cell its base, if that takes no more than the budget.
bool TryBasis(Cell& cell, uint64_t budget, Context& context);
// The same without a limit, over Q, for a base that takes `work` modulo a prime.
void LiftBasis(Cell& cell, uint64_t work, Context& context);

}  // namespace lasker::search
