// The cut-offs of modular proofs; see base/tuning.h.
#pragma once

#include "base/tuning.h"

namespace lasker::tuning {

// Workload: rational

// Witnesses may take one more prime for so many bits of the basis, before those of the homogenized
// input are tried instead. After many falls in degree, one is tried first, with a share of the
// primes.
LASKER_CUT_OFF size_t kBitsPerWitnessPrime = 6;
LASKER_CUT_OFF size_t kTrialShare = 6;
// A product is reduced over Q after so many factors, before its degree makes the matrix too large.
LASKER_CUT_OFF int kPowersAtOnce = 6;

}  // namespace lasker::tuning
