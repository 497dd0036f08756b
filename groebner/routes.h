// The routes to bases, kernels and saturations over one field.
#pragma once

#include <array>

#include "base/route.h"

namespace lasker::routes {

// Bases.
inline constexpr Route kBuchbergerFirst = {"buchberger-first",
                                           "A short run of Buchberger's algorithm, before F4"};
inline constexpr Route kRationalF4 = {"rational-f4", "F4 over Q itself, before the modular method"};
inline constexpr Route kHorner = {"horner",
                                  "Lower a generator of very high degree by Horner's rule"};

// Standard bases.
inline constexpr Route kMora = {"mora", "Mora's algorithm"};
inline constexpr Route kHighestCorner = {
    "highest-corner", "Guess a degree above which all monomials lie in the ideal"};
inline constexpr Route kLazard = {"lazard", "Lazard's method: a basis of the homogenized input"};

// Kernels and saturations.
inline constexpr Route kSignatures = {"signatures", "A kernel by the signature algorithm"};
inline constexpr Route kGraph = {"graph", "A kernel by a basis of the graph of the map"};
inline constexpr Route kBinomialQuotients = {"binomial-quotients",
                                             "Saturate binomials by repeated quotients"};
inline constexpr Route kRegularSection = {
    "regular-section",
    "Let a Hilbert series show that a unit is regular, and spare its saturation"};

inline constexpr std::array kOfGroebner = {kBuchbergerFirst,   kRationalF4,    kHorner,     kMora,
                                           kHighestCorner,     kLazard,        kSignatures, kGraph,
                                           kBinomialQuotients, kRegularSection};

}  // namespace lasker::routes
