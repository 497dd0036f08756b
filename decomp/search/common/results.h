// Handing in what was found in a cell.
#pragma once

#include "decomp/search/common/progress.h"

namespace lasker::search {

// As candidates, those minimal primes of the equations that belong to the cell.
Progress Accept(std::vector<Finding> findings, const ZeroCell& cell, const Turn& turn);
// Those associated primes of the scheme that belong to the cell.
Progress Accept(std::vector<Finding> findings, const SchemeCell& cell, const Turn& turn);

// Settles the cell, if there are findings.
template <typename Kind>
Outcome AcceptIfAny(std::optional<std::vector<Finding>> findings, const Kind& cell,
                    const Turn& turn) {
  return findings ? Outcome(Accept(std::move(*findings), cell, turn)) : kDoesNotApply;
}

Finding PulledBack(const LocalFinding& found, const Search& search, Context& context);

// What the search reports of a prime that is its own component.
Finding ReducedFinding(const Ideal& prime, const Search& search);

}  // namespace lasker::search
