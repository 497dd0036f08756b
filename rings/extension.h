// The primes above a prime, when the field of coefficients grows. Ideals are in GradedRing.
#pragma once

#include <vector>

#include "ideal/submodule.h"
#include "rings/absolute.h"

namespace lasker::rings {

// The primes over K above one in which no root occurs, each with the minimal polynomials in it.
// These must not involve the parameters. None if it stays prime.
enum class Wanted { kAll, kOneOfLeastDegree };  // Others may come with the latter.
std::vector<Ideal> PrimesAbove(const Algebra& algebra, const Ideal& prime, Context& context,
                               Wanted wanted = Wanted::kAll);

// For a prime that includes the minimal polynomials, over an algebra without parameters.
Conjugate ConjugateAbove(const Algebra& algebra, const Ideal& prime, Context& context);
// Throws InputError otherwise.
void RequireNoParameters(const Algebra& algebra);

}  // namespace lasker::rings
