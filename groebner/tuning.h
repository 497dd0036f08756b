// The cut-offs of the engines; see base/tuning.h.
#pragma once

#include "base/tuning.h"

namespace lasker::tuning {

// Workload: search

// The terms of an element, and the elements of a list, for core/shape.h.
LASKER_CUT_OFF size_t kTermsOfSparse = 3;
LASKER_CUT_OFF size_t kTermsOfShort = 6;
LASKER_CUT_OFF size_t kTermsOfModerate = 12;
LASKER_CUT_OFF size_t kTermsOfDense = 30;
LASKER_CUT_OFF size_t kElementsOfLongList = 30;
// Buchberger's algorithm gets this much work, and more for each term, before F4 takes over.
LASKER_CUT_OFF uint64_t kBuchbergerWork = 5000;
LASKER_CUT_OFF uint64_t kBuchbergerWorkPerTerm = 20;
// With more rows than this on the same reducers, F4 is faster. Over Q it has a lifting and a proof
// to make up for.
LASKER_CUT_OFF size_t kCrowd = 6;
LASKER_CUT_OFF size_t kCrowdOverQ = 24;
// A polynomial is far above a degree if it exceeds twice that by so much.
LASKER_CUT_OFF int64_t kDegreeMargin = 6;
// The largest weight of a positive grading that is worth using.
LASKER_CUT_OFF int64_t kLargestWeight = 24;
// A section that shows units to be regular has at most this dimension, and forms with so many terms
// that are not linear. Over smaller fields most are special.
LASKER_CUT_OFF int kLargestSection = 3;
LASKER_CUT_OFF int kProductsInForm = 12;
LASKER_CUT_OFF uint64_t kLeastFieldForSections = 5;

// Workload: binomials

// Short pairs are reduced in batches of this size, or of half the basis.
LASKER_CUT_OFF size_t kLargestBatch = 512;
// Signatures run for so long before the graph races them.
LASKER_CUT_OFF uint64_t kWorkOfSignatures = 50000000;
// A strand goes on by itself for about a millisecond.
LASKER_CUT_OFF uint64_t kWorkInRound = 100000;
// From so many monomials on, a Hilbert series finds divisors by an index.
LASKER_CUT_OFF size_t kMonomialsForIndex = 48;

// Workload: orders

// When more than one in this many leading terms is new, the series is computed afresh.
LASKER_CUT_OFF uint32_t kAfreshRatio = 4;
// The first guess at a highest corner, and the most that it grows by.
LASKER_CUT_OFF int64_t kFirstCorner = 8;
LASKER_CUT_OFF int64_t kLargestStepOfCorner = 64;
// In a resolution, cancelling a constant between different degrees may add so many terms.
LASKER_CUT_OFF size_t kMostFill = 64;

// Workload: prime

// A row of F4 that fills one in this many of the remaining columns marks them all as touched.
LASKER_CUT_OFF size_t kDenseRatio = 32;
// Shorter elements are not worth sorting by their multipliers.
LASKER_CUT_OFF size_t kTermsForSharing = 24;
// Rows are reduced in parallel this many at a time. What is left of them then joins the pivots, so
// that most later rows vanish in the parallel part.
LASKER_CUT_OFF size_t kRowsInWave = 256;
// Where rows may be combined, they are first taken as they are, so many at a time, until fewer than
// one in kYield gives a pivot.
LASKER_CUT_OFF size_t kRowsInProbe = 32;
LASKER_CUT_OFF size_t kYield = 3;
// What is left is combined if it fills more blocks than this, in batches of up to so many rows.
// Reducers with fewer terms than the last get smaller batches.
LASKER_CUT_OFF size_t kBlocksForCombining = 3;
LASKER_CUT_OFF size_t kRowsInBatch = 192;
LASKER_CUT_OFF size_t kTermsForLargeBatches = 32;
// Narrow waves of batches waste least, since early ones are cheap and leave less to the later. So
// they widen, for the sake of more threads, only when a matrix still needs kWaves of them.
LASKER_CUT_OFF size_t kBatchesInWave = 4;
LASKER_CUT_OFF size_t kWaves = 16;

// Workload: rational

// No checkpoint saves F4 over Q, so after some seconds it gives way to the modular method.
LASKER_CUT_OFF uint64_t kMostRationalWork = 1000000000;
// In a trace, one combination screens this many neighbouring rows.
LASKER_CUT_OFF size_t kRowsInGroup = 8;
// A proof divides by residues once the reducers have this many terms on average.
LASKER_CUT_OFF size_t kTermsForResidues = 20;
// Rows that it divides over Z come in tasks of this many, if rows times terms are worth a message.
LASKER_CUT_OFF size_t kRowsInSparseWave = 2048;
LASKER_CUT_OFF size_t kEntriesForTasks = size_t{1} << 17;

}  // namespace lasker::tuning
