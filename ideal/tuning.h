// The cut-offs of operations on ideals; see base/tuning.h.
#pragma once

#include "groebner/tuning.h"

namespace lasker::tuning {

// Workload: rational

// Over Q, coefficients may grow to twice their bits and so many more: in a first turn, and after
// it.
LASKER_CUT_OFF size_t kSwell = 256;
LASKER_CUT_OFF size_t kSwellOfLongRun = 32;
// Input with larger coefficients gets only that turn. Heavy input may grow by as much.
LASKER_CUT_OFF size_t kBitsOfLargeInput = 128;

// Workload: orders

// The most bits that a long run of Mora's algorithm over Q goes on with.
LASKER_CUT_OFF size_t kTinyBits = 24;
// From this budget on, about a minute, a race of whole computations leaves one of them to go on,
// which a checkpoint can then save.
LASKER_CUT_OFF uint64_t kLongestRace = uint64_t{1} << 32;
// FGLM keeps a square matrix of this size.
LASKER_CUT_OFF int64_t kLargestFglm = 20000;

// Workload: search

// So many independent sets are compared for a fibre.
LASKER_CUT_OFF size_t kParameterChoices = 12;

}  // namespace lasker::tuning
