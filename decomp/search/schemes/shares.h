// How the multiplicity of a subquotient N is shared among its largest primes. The share of a prime
// is its degree times the length of N there.
#pragma once

#include <functional>
#include <vector>

#include "decomp/primes/primes.h"
#include "decomp/search/schemes/subquotient.h"

namespace lasker::search {

// Of the image of N modulo a submodule of that dimension or less.
Integer MultiplicityModulo(const Submodule& u, const Polynomials& generators, int dimension,
                           Context& context);

// The share of one of the largest primes. It must be at most `most`.
Integer ShareOf(const Ideal& prime, const Subquotient& n, const Integer& most, Context& context);

// For all the largest primes, by ascending degree. Where it must, it asks `share_of`, with the
// number of a prime and the most that its share can be.
std::vector<Integer> Shares(const Primes& primes, const Subquotient& n,
                            const std::function<Integer(size_t, const Integer&)>& share_of,
                            Context& context);

}  // namespace lasker::search
