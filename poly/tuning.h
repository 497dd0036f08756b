// The cut-offs of products of polynomials; see base/tuning.h.
#pragma once

#include "base/tuning.h"

namespace lasker::tuning {

// Workload: products

// Each level of merging passes over all terms again, so a longer factor takes a heap.
LASKER_CUT_OFF size_t kMostTermsMerged = 64;
// Powers of a sparse polynomial in many variables grow so fast that, up to this one, squaring costs
// more than multiplying by the base again and again.
LASKER_CUT_OFF int64_t kLongestChain = 64;
// Factors with so many terms are multiplied in an array, if that has few cells for each product.
LASKER_CUT_OFF size_t kTermsForArray = 8;
LASKER_CUT_OFF size_t kMostCellsPerProduct = 2;

}  // namespace lasker::tuning
