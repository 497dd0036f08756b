// Cells and results in a few words, for an explanation.
#pragma once

#include <string>

#include "decomp/search/common/progress.h"

namespace lasker::search {

// Such as "(x^2, x*y) on x, off y". The primes contain what is "on", and avoid what is "off".
std::string Describe(const Cell& cell);
// The one cell that is left, or else such as "2 cells" or "1 prime".
std::string Describe(const Progress& progress);

}  // namespace lasker::search
