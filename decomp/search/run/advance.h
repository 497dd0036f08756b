// Taking steps, from one to a whole search.
#pragma once

#include "decomp/search/common/progress.h"

namespace lasker::search {

// The first step of its list that applies to a ZeroCell or a SchemeCell.
template <typename Kind>
Outcome TakeStep(Kind& cell, Turn& turn);

// Takes steps until the cell is settled. After about a second, it hands in what is left instead.
void Advance(Cell cell, Turn& turn);

// Settles the cell and all that come from it.
Progress Explore(Cell cell, const Search& search, Context& context);
// The same for the whole problem.
Progress ExploreRoot(const Search& search, Context& context);

}  // namespace lasker::search
