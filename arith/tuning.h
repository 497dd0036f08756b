// The cut-offs of arithmetic; see base/tuning.h.
#pragma once

#include "base/tuning.h"

namespace lasker::tuning {

// Workload: rational

// Up to here GMP multiplies by the schoolbook method, and a tree of remainders gains nothing.
LASKER_CUT_OFF size_t kPrimesInLeaf = 64;

// Workload: multivariate

// Tables for a larger field fall out of the cache, and take longer to fill than most
// factorizations.
LASKER_CUT_OFF uint64_t kLargestTabulatedOrder = uint64_t{1} << 18;

}  // namespace lasker::tuning
