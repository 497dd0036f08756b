// The cut-offs of decompositions; see base/tuning.h.
#pragma once

#include "ideal/tuning.h"

namespace lasker::tuning {

// Workload: binomials

// A task leaves the rest to new ones after this much work, or so many cells, so that other cores
// can take them and a checkpoint is never far behind.
LASKER_CUT_OFF uint64_t kWorkPerTask = 600000;
LASKER_CUT_OFF int kCellsPerTask = 64;
// After so many tasks in a row have met the limit of cells, messages would cost a fifth of the
// time. Tasks then grow by that factor, and examine their own candidates.
LASKER_CUT_OFF int kFullTasksBeforeGrowth = 2;
LASKER_CUT_OFF int kGrowthOfTasks = 4;
// Findings and candidates can be very many, and are left to at most so many tasks.
LASKER_CUT_OFF size_t kMostGroups = 32;
// A checkpoint saves a cell only between tasks, so one that has taken this much starts a new task.
LASKER_CUT_OFF uint64_t kWorkPerAdvance = 100000000;
// The search looks at every symmetry for every cell, so of a larger group it uses a subgroup.
LASKER_CUT_OFF size_t kLargestOrder = 20000;
// A variable is tried to this power on the torsion, before a quotient is spent on it.
LASKER_CUT_OFF int kNilpotentPower = 4;
// A torsion is truncated by a power up to this one.
LASKER_CUT_OFF int64_t kLargestPower = 1000;
// The guess at the powers in a component follows so many monomials for each rule, and in all. For
// binomials it is exact, and worth following much further.
LASKER_CUT_OFF size_t kMonomialsPerRule = 200;
LASKER_CUT_OFF size_t kMostMonomials = 20000;
LASKER_CUT_OFF size_t kMonomialsPerBinomial = 1000;
// It drops a binomial that others connect within so many monomials, and goes to threads the sooner
// for each so many rules.
LASKER_CUT_OFF size_t kLongestDetour = 64;
LASKER_CUT_OFF size_t kFewRules = 100;

// Workload: zeros

// A cell or a closure that takes longer waits until all quicker ones are done.
LASKER_CUT_OFF uint64_t kPatience = 2000000;
// The terms that an elimination may add: in a cautious cell, and in an eager one at first. The root
// of the most that the latter grows by. Eliminating eagerly solves constructions that are nearly
// triangular without any basis, and ruins dense systems.
LASKER_CUT_OFF double kCautiousGrowth = 12;
LASKER_CUT_OFF uint64_t kEagerGrowth = 3000;
LASKER_CUT_OFF uint64_t kMostLateness = 32;
// The one that leaves a single equation may add this many times more, as factoring is cheap.
LASKER_CUT_OFF double kWorthOfHypersurface = 50;
// The way back saturates by the coefficients, and variables are cheaper for that by this factor.
LASKER_CUT_OFF double kPriceOfLongCoefficient = 2;
// A derivation is taken to be worth this factor in the order of a group of permutations.
LASKER_CUT_OFF double kWorthOfDerivation = 16;
// So many terms are looked at to rule out that a variable moves.
LASKER_CUT_OFF size_t kTermsToSift = 8;
// Unless its witnesses swell, a basis over Q takes less than this many times that modulo a prime.
LASKER_CUT_OFF uint64_t kWorkOverQ = 150;
// A toric cover may have so many charts, among so many sets of variables.
LASKER_CUT_OFF size_t kMostCharts = 24;
LASKER_CUT_OFF size_t kMostSubsets = 3000;
// Members of a prime are guessed up to this degree. Later ones spare a basis little.
LASKER_CUT_OFF int kLargestGuessedDegree = 12;
// Linear algebra solves a system of dimension 0 up to this degree before anything is eliminated.
LASKER_CUT_OFF int64_t kLargestDenseDegree = 3000;
// Slices are dense and cost the cube of the degree. Beyond these, the fibre gets that head start.
LASKER_CUT_OFF int64_t kLargeDegree = 400;
LASKER_CUT_OFF int kLargeCodimension = 8;
LASKER_CUT_OFF uint64_t kHeadStart = 16;
// Below this degree, either is as quick as the orbits of a torus.
LASKER_CUT_OFF int64_t kLeastDegreeForOrbits = 24;
// From this size of coefficients on, the smaller components are likely to be what inflates them.
LASKER_CUT_OFF size_t kLargeBits = 48;
// About one cut in as many as the field has elements is special, so a smaller field is extended.
LASKER_CUT_OFF uint64_t kLeastOrderOfCuts = 24;
// A zero costs linear algebra of the ideal's degree, so callers do without one beyond this.
LASKER_CUT_OFF int64_t kLargestDegreeForPoint = 150;
// A further component on the same slices may take this many times the work so far.
LASKER_CUT_OFF uint64_t kWorthOfFurtherPrime = 12;
// Forms that vanish on a component are lifted from at most so many primes.
LASKER_CUT_OFF size_t kMostPrimesForForms = 400;
// Up to this characteristic, p-th powers find them faster than slices do.
LASKER_CUT_OFF uint64_t kLargestFrobenius = 3;

// Workload: schemes

// The terms that a substitution may add. A scheme has no cases to fall back on.
LASKER_CUT_OFF double kGrowthOfSchemes = 40;
// Smaller fields have too few sections to guess components on.
LASKER_CUT_OFF uint64_t kLeastFieldForGuesses = 1000;
// A thickening spares multiples by up to this power. On a section, one that has grown so often is
// after a wrong share.
LASKER_CUT_OFF int kMostMultiplications = 64;
LASKER_CUT_OFF int kMostRounds = 10;
// The work for each term that may go into making it smaller.
LASKER_CUT_OFF uint64_t kShrinkingPerTerm = 3000;
// With more products below its powers, its corners are too many to cut.
LASKER_CUT_OFF double kLargestBox = 5000;
// A basis with more terms converts to a block order faster than anything that could race it.
LASKER_CUT_OFF size_t kTermsToConvert = 500;
// Multiplicities of monomial ideals up to this are counted one monomial at a time.
LASKER_CUT_OFF size_t kMostCounted = 200;
// A check of a result may take one part in so many of the work, or what a small problem needs.
LASKER_CUT_OFF uint64_t kWorkPerCheck = 100;
LASKER_CUT_OFF uint64_t kWorkOfSmallCheck = 20000;
// Verifying primes takes some seconds before it races a new search.
LASKER_CUT_OFF uint64_t kWorkWithoutSearch = 200000000;

}  // namespace lasker::tuning
