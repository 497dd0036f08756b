// Handing in what was found in a cell.
#pragma once

#include "decomp/search/steps.h"

namespace lasker::search {

// Whether a prime of the chart is large enough, and avoids what the cell says.
bool Belongs(const Ideal& prime, const Cell& cell, Context& context);

// Hands in those that belong to the cell: as candidates or, from a scheme, as findings.
// They must be minimal primes of the cell's equations, or associated primes of its scheme.
void Accept(std::vector<Finding> findings, const Cell& cell, Turn& turn);

Finding PulledBack(const LocalFinding& found, const Search& search, Context& context);

}  // namespace lasker::search
