// Taking steps, from one to a whole search.
#pragma once

#include "decomp/search/common/progress.h"

namespace lasker::search {

// The first step of its list that applies to the cell.
Progress TakeStep(OpenCell open, const Search& search, Context& context);

// Takes steps until the cell is split, settled or put off. After about a second, it returns what is
// left instead.
Progress Advance(OpenCell open, const Search& search, Context& context);

// Settles the cell and all that come from it.
Progress Explore(OpenCell open, const Search& search, Context& context);
// The same for the whole problem.
Progress ExploreRoot(const Search& search, Context& context);

}  // namespace lasker::search
