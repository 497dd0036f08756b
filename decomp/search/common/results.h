// Handing in what was found in a cell.
#pragma once

#include "decomp/search/common/progress.h"

namespace lasker::search {

// Hands in, as candidates, those minimal primes of the equations that belong to the cell.
Outcome Accept(std::vector<Finding> findings, const ZeroCell& cell, Turn& turn);
// Hands in those associated primes of the scheme that belong to the cell.
Outcome Accept(std::vector<Finding> findings, const SchemeCell& cell, Turn& turn);

// Settles the cell, if there are findings.
template <typename Kind>
Outcome AcceptIfAny(std::optional<std::vector<Finding>> findings, const Kind& cell, Turn& turn) {
  return findings ? Accept(std::move(*findings), cell, turn) : Outcome::kDoesNotApply;
}

Finding PulledBack(const LocalFinding& found, const Search& search, Context& context);

}  // namespace lasker::search
