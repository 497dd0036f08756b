// The routes to operations on ideals.
#pragma once

#include <array>

#include "base/route.h"

namespace lasker::routes {

// Over Q.
inline constexpr Route kDirect = {
    "direct", "Compute over Q itself until coefficients swell, before going modular"};

// Bases for an order such as lp.
inline constexpr Route kOwnOrder = {"own-order", "Compute in the order that was asked for"};
inline constexpr Route kThroughDp = {
    "through-dp", "Compute under dp, and change the order by FGLM or the Hilbert series"};

// Elimination.
inline constexpr Route kEliminationOrder = {"elimination-order",
                                            "Eliminate by a basis for a block order"};
inline constexpr Route kResultant = {
    "resultant", "Eliminate one variable from two equations by their resultant"};

// Bases over a field K(Y) of rational functions.
inline constexpr Route kBlockOrder = {"block-order",
                                      "A basis over K(Y) from one for a block order"};
inline constexpr Route kFractions = {"fractions",
                                     "A basis over K(Y) by Buchberger's algorithm in that field"};

inline constexpr std::array kOfIdeal = {kDirect,    kOwnOrder,   kThroughDp, kEliminationOrder,
                                        kResultant, kBlockOrder, kFractions};

}  // namespace lasker::routes
