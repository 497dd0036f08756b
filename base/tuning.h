// The cut-offs that all layers share. A cut-off chooses a route, or bounds the work that one gets.
// At any value from 1 on, it changes the time but not whether a result is right. Each layer has
// one such table, and bench/tuning.cc varies each entry on the workload that is named above it.
#pragma once

#include <cstddef>
#include <cstdint>

// Only that benchmark, and a test, can change them.
#ifdef LASKER_TUNABLE
#define LASKER_CUT_OFF inline
#else
#define LASKER_CUT_OFF inline constexpr
#endif

namespace lasker::tuning {

// Workload: search

// The turns of routes, in work of about 10 ns a unit. Races start with the first three.
LASKER_CUT_OFF uint64_t kShortTurn = 200000;
LASKER_CUT_OFF uint64_t kTurn = 1000000;
LASKER_CUT_OFF uint64_t kLongTurn = 3000000;
// For a detour that usually pays, and that the caller can do without.
LASKER_CUT_OFF uint64_t kDetour = 10000000;
// A basis within this much work is cheaper than any way round it.
LASKER_CUT_OFF uint64_t kQuickBasis = 300000;
// A turn grows by one of these for each term of its input.
LASKER_CUT_OFF uint64_t kWorkPerTerm = 200;
LASKER_CUT_OFF uint64_t kLongWorkPerTerm = 2000;
// A route that is likely to win may take this many times the work of another.
LASKER_CUT_OFF uint64_t kLenience = 3;
// A lifting that is only a short cut is given up after so many primes.
LASKER_CUT_OFF size_t kPrimesOfShortCut = 48;

// How often something random is tried in vain, from the dearest trial to the cheapest.
LASKER_CUT_OFF int kFewTrials = 2;
LASKER_CUT_OFF int kTrials = 3;
LASKER_CUT_OFF int kMoreTrials = 4;
LASKER_CUT_OFF int kManyTrials = 8;

// Workload: binomials

// So many make it worth waking a thread: terms or other items of well under a microsecond each;
// short polynomials; and whole reductions.
LASKER_CUT_OFF size_t kItemsPerChunk = 256;
LASKER_CUT_OFF size_t kElementsPerChunk = 32;
LASKER_CUT_OFF size_t kHeavyPerChunk = 8;
// Where the first items may make the rest needless, threads take so many at first.
LASKER_CUT_OFF size_t kFirstWave = 64;
// From these lengths of a list on, indices and threads repay what it costs to set them up.
LASKER_CUT_OFF size_t kSomeElements = 200;
LASKER_CUT_OFF size_t kManyElements = 500;
LASKER_CUT_OFF size_t kLongBasis = 1000;
LASKER_CUT_OFF size_t kHugeBasis = 2000;

}  // namespace lasker::tuning
