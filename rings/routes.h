// The routes over fields with roots.
#pragma once

#include <array>

#include "base/route.h"

namespace lasker::routes {

// Operations.
inline constexpr Route kRootsLast = {
    "roots-last", "Compute under an order that compares the variables before the roots"};
inline constexpr Route kRootsAsVariables = {"roots-as-variables",
                                            "Compute under dp on variables and roots alike"};

// Greatest common divisors.
inline constexpr Route kSplitPrimes = {"split-primes",
                                       "Lift the gcd from primes that split completely"};
inline constexpr Route kGcdByBasis = {"gcd-by-basis", "Take the gcd from a basis or a quotient"};

// The primes above a prime.
inline constexpr Route kFactorImage = {"factor-image", "Factor a birational image of the variety"};
inline constexpr Route kDecomposeAbove = {"decompose-above",
                                          "Decompose with the minimal polynomials added"};

// Decompositions with parameters.
inline constexpr Route kFlatSearch = {"flat-search", "Search with the parameters as variables"};
inline constexpr Route kOverParameters = {"over-parameters",
                                          "Find points within the field of the parameters"};

inline constexpr std::array kOfRings = {kFlatSearch,       kOverParameters, kRootsLast,
                                        kRootsAsVariables, kSplitPrimes,    kGcdByBasis,
                                        kFactorImage,      kDecomposeAbove};

}  // namespace lasker::routes
