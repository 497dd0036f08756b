// The basis of a slow cell of zeros.
#pragma once

#include "decomp/search/zeros/cell.h"

namespace lasker::search {

// Gives the cell its base over Q, where that takes `work` modulo a prime.
void LiftBasis(ZeroCell& cell, uint64_t work, Context& context);

}  // namespace lasker::search
