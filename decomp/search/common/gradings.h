// The tori that act on a cell.
#pragma once

#include "decomp/search/common/progress.h"

namespace lasker::search {

// Those that occur in the base if it is known, and else in what generates it.
std::vector<int> VariablesOfMembers(const ZeroCell& cell);
std::vector<int> VariablesOfMembers(const SchemeCell& cell);

// The finest grading that is seen to make the cell homogeneous. Parameters have the weight 0.
Grading GradingOf(const ZeroCell& cell, Context& context);
Grading GradingOf(const SchemeCell& cell, Context& context);

}  // namespace lasker::search
