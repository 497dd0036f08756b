// The components at the largest primes of a subquotient, found by counting multiplicities.
#pragma once

#include <optional>
#include <vector>

#include "decomp/primes/primes.h"
#include "decomp/search/schemes/subquotient.h"

namespace lasker::search {

// `primes` must be all those of the largest dimension in the support of torsion / base. For each: a
// primary submodule above the base in whose quotient that module embeds, locally at the prime, and
// the module's length there. Powers of `inside` annihilate the module.
std::vector<Finding> ComponentsAt(Primes primes, const Submodule& torsion, const Submodule& base,
                                  const Polynomials& inside, Context& context);

// How that is done where it is slow: the lengths and the thickenings are guessed on sections, over
// Q modulo a prime. The primes must ascend in degree. Nothing, if a guess was wrong.
std::optional<std::vector<Finding>> GuessComponents(const Primes& primes, const Subquotient& n,
                                                    Context& context);

}  // namespace lasker::search
