// The routes within decompositions. The steps of the search are routes too; see search/*/steps.cc.
#pragma once

#include <array>

#include "base/route.h"

namespace lasker::routes {

// Before the search.
inline constexpr Route kIndependentEquations = {
    "independent-equations", "Drop equations that are linear combinations of others"};
inline constexpr Route kFindSymmetries = {
    "find-symmetries", "Look for permutations of the variables that preserve the input"};
inline constexpr Route kPrimeFirst = {
    "prime-first", "Ask whether the input is prime, once the variables that it defines are gone"};
inline constexpr Route kFindFlows = {"find-flows", "Look for derivations that preserve the input"};
inline constexpr Route kSearchWithoutFlows = {"search-without-flows",
                                              "A short search that does not follow them"};
inline constexpr Route kReducedPoints = {
    "reduced-points", "Search the zeros of a finite scheme, and prove that it is reduced"};
inline constexpr Route kInputBasis = {
    "input-basis", "Start from the basis of a finite input, if that is quick modulo a prime"};

// The basis of a cell.
inline constexpr Route kCellBasis = {"cell-basis",
                                     "Compute the basis of a cell, and go on from it"};
inline constexpr Route kEagerElimination = {"eager-elimination",
                                            "Eliminate variables, although that adds many terms"};
inline constexpr Route kToricCover = {"toric-cover",
                                      "Prove a lifted basis in each chart of a toric variety"};

// The largest primes of a cell.
inline constexpr Route kTorusOrbits = {"torus-orbits",
                                       "Find them from the finitely many orbits of a torus"};
inline constexpr Route kFibre = {"fibre", "Find them in dimension zero over K(Y)"};
inline constexpr Route kSlices = {"slices", "Find them from points on random linear spaces"};
inline constexpr Route kFurtherSlices = {"further-slices",
                                         "Isolate more than one of them from the same slices"};
inline constexpr Route kQuickRemainder = {
    "quick-remainder", "Take the quotient by them, before splitting on a linear form"};

// The hull of a reduced component.
inline constexpr Route kContraction = {"contraction", "Extend to K(Y) and contract"};
inline constexpr Route kVanishingForms = {
    "vanishing-forms", "Add forms that vanish on the component, to cut the others down"};

// The way back from a chart.
inline constexpr Route kEarlyClosure = {"early-closure",
                                        "Close a candidate at once, before all the slow ones"};
inline constexpr Route kClosure = {"closure", "Close a candidate by undoing its chart"};
inline constexpr Route kComplement = {
    "complement", "Get the last component of a complete intersection by removing the others"};
inline constexpr Route kSaturateOnce = {"saturate-once",
                                        "Undo all steps of a chart, and then saturate"};
inline constexpr Route kSaturateStepwise = {"saturate-stepwise",
                                            "Saturate after each step of a chart"};
inline constexpr Route kGuessedMembers = {
    "guessed-members", "Guess elements of a prime from its points, and then saturate"};
inline constexpr Route kClosePoints = {
    "close-points", "Add the relations of a chart to an ideal of dimension 0, without saturating"};

// Components.
inline constexpr Route kTruncation = {
    "truncation", "Add a power of a polynomial to the base, where the torsion embeds modulo it"};
inline constexpr Route kDirectComponents = {
    "direct-components", "Find lengths and exponents directly, before guessing them on a section"};
inline constexpr Route kSaturateFirst = {"saturate-first",
                                         "Localize by saturating, and then contracting"};
inline constexpr Route kContractFirst = {"contract-first",
                                         "Localize by contracting, and then saturating"};

// The hull.
inline constexpr Route kHullByPrimes = {"hull-by-primes",
                                        "Intersect the components of the largest primes"};
inline constexpr Route kHullByExtraction = {"hull-by-extraction",
                                            "Remove the smaller components by saturations"};

// The hull of Eisenbud, Huneke and Vasconcelos.
inline constexpr Route kDuality = {"duality", "By duality"};
inline constexpr Route kResolutions = {"resolutions", "By free resolutions"};

// Verifying a list of primes, or a radical.
inline constexpr Route kSaturationProof = {"saturation-proof",
                                           "Prove it by saturations, without a search"};
inline constexpr Route kNewSearch = {"new-search", "Compare it with what a new search finds"};

inline constexpr std::array kOfDecomp = {kIndependentEquations,
                                         kFindSymmetries,
                                         kPrimeFirst,
                                         kFindFlows,
                                         kSearchWithoutFlows,
                                         kReducedPoints,
                                         kInputBasis,
                                         kCellBasis,
                                         kEagerElimination,
                                         kToricCover,
                                         kTorusOrbits,
                                         kFibre,
                                         kSlices,
                                         kFurtherSlices,
                                         kQuickRemainder,
                                         kContraction,
                                         kVanishingForms,
                                         kEarlyClosure,
                                         kClosure,
                                         kComplement,
                                         kSaturateOnce,
                                         kSaturateStepwise,
                                         kGuessedMembers,
                                         kClosePoints,
                                         kTruncation,
                                         kDirectComponents,
                                         kSaturateFirst,
                                         kContractFirst,
                                         kHullByPrimes,
                                         kHullByExtraction,
                                         kDuality,
                                         kResolutions,
                                         kSaturationProof,
                                         kNewSearch};

}  // namespace lasker::routes
