// The cut-offs of gcds and factorization; see base/tuning.h.
#pragma once

#include "base/tuning.h"

namespace lasker::tuning {

// Workload: univariate

// Lengths of the shorter operand above which, and from which, these products win.
LASKER_CUT_OFF size_t kKaratsubaAbove = 23;
LASKER_CUT_OFF size_t kPackedProductFrom = 8;
// Degrees from which halving beats single steps of Euclid's: to start with, and inside the
// recursion, where the steps also update a matrix.
LASKER_CUT_OFF int kHalfGcdFrom = 1200;
LASKER_CUT_OFF int kHalfGcdRecursionFrom = 150;
// Below this degree, bits packed in words beat the half-gcd over F_2.
LASKER_CUT_OFF int kPackedBinaryBelow = 1 << 17;
// A step of Euclid's with a longer quotient takes a fast division.
LASKER_CUT_OFF int kLongQuotient = 16;
// From that degree on, so many giant steps share one gcd.
LASKER_CUT_OFF int kSharedGcdFrom = 200;
LASKER_CUT_OFF int kIntervalsPerGcd = 4;
// The search for a product of cyclotomic polynomials ends at this total of exponents.
LASKER_CUT_OFF int64_t kMostBinomials = 512;
// A product of so many small factors has large coefficients, but gives them up at that precision.
LASKER_CUT_OFF size_t kManyFactors = 16;
LASKER_CUT_OFF size_t kBitsOfSmallFactors = 48;

// Workload: multivariate

// Below this degree images prove irreducibility so quickly that deflation and shears gain nothing.
LASKER_CUT_OFF int64_t kLowDegree = 8;
// A division that fails can swell, so it is tried before a gcd only up to this degree.
LASKER_CUT_OFF int64_t kDegreeForTrialDivision = 64;
// A dense image in two such degrees would be enormous.
LASKER_CUT_OFF int64_t kHighDegree = 256;
// Interpolation and lifting are quadratic in a degree, which is lopsided at so many times another.
LASKER_CUT_OFF int kLopsided = 16;
// The most images that such degrees add to the quick proof of irreducibility.
LASKER_CUT_OFF int kMostExtraImages = 32;
// The size of an integer point at first. It grows by half of that after a failure.
LASKER_CUT_OFF int kPointBits = 8;
// The choice of the first extension field counts no degree beyond this.
LASKER_CUT_OFF double kHighestDegreeCounted = 1000;
// From this length on, a shift is split in halves.
LASKER_CUT_OFF size_t kSplitShiftFrom = 512;
// A table of powers pays unless it has so many entries for each that is used.
LASKER_CUT_OFF size_t kProductsPerPower = 16;
// Draws of a ratio before the field counts as too small to tell the monomials apart.
LASKER_CUT_OFF int kMostDraws = 64;
// An interpolation is abandoned once it needs this many times the images of any other.
LASKER_CUT_OFF size_t kOutlierRatio = 3;
// The search for a shear is skipped where terms times pairs of variables exceed this.
LASKER_CUT_OFF size_t kMostShearWork = size_t{1} << 15;

}  // namespace lasker::tuning
