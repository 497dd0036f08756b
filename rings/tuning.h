// The cut-offs over other fields; see base/tuning.h.
#pragma once

#include "base/tuning.h"

namespace lasker::tuning {

// Workload: rings

// In one variable and over fields of a larger degree, linear algebra beats a determinant.
LASKER_CUT_OFF int64_t kLargestNormDegree = 32;
// One prime in as many as the Galois group has elements splits completely. So many are tried.
LASKER_CUT_OFF int kMostSkipped = 2000;
// How many terms a substitution may add, before like terms meet. One of higher degree can ruin a
// system, and a linear one cannot.
LASKER_CUT_OFF double kAllowedGrowth = 60;
LASKER_CUT_OFF double kAllowedLinearGrowth = 3000;

}  // namespace lasker::tuning
