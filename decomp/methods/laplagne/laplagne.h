// Minimal primes with no redundant prime on the way (Laplagne 2006; Aoyama 2018, Algorithm 5).
#pragma once

#include <functional>
#include <optional>

#include "decomp/fibres/maximal_ideals.h"
#include "decomp/primes/primes.h"

namespace lasker {

// Some primes of a fibre that is not empty: at least one, and all if it has no parameters.
using FibreSolver = std::function<Primes(const Fibre&, Context&)>;

Primes LaplagneMinimalPrimes(const Ideal& ideal, Context& context,
                             const FibreSolver& solve = PrimesOfFibre);

// The saturation of `ideal` by the first of `candidates` that is outside its radical, if any is.
// Those found to be inside are added to `ideal`, which keeps its radical and spares later tests.
std::optional<Ideal> SaturateByOutsider(Ideal& ideal, const Polynomials& candidates,
                                        Context& context);

}  // namespace lasker
