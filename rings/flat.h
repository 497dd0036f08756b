// The way into the flat ring and back.
//
// K[x]/J is k[x, roots, parameters] modulo the minimal polynomials and J, with every non-zero
// polynomial in the parameters inverted. Inverting commutes with sums, intersections, quotients and
// radicals, and keeps just the primes that meet k[parameters] in zero.
#pragma once

#include "decomp/problem/problem.h"
#include "ideal/basis.h"
#include "rings/algebra.h"

namespace lasker::rings {

// The order of a flat ring.
Order FlatOrder(Order base, const std::vector<int>& roots, const std::vector<int>& parameters);
// The flat ring under dp.
Ring GradedRing(const Algebra& algebra);
// The algebra under dp, without its relations.
Algebra GradedCover(const Algebra& algebra);

// The same in `ring`. Throws InputError if they come from a ring with other variables.
Polynomials Imported(const Polynomials& polynomials, const Ring& ring);
// Appends each of `scalars` times each unit vector.
void AddMultiples(Generators& u, const Polynomials& scalars);
bool Involves(const Polynomials& polynomials, const std::vector<int>& variables);
// The total degree in x; -1 for zero.
Exponent DegreeInVariables(const Algebra& algebra, const Polynomial& f);

// In GradedRing, with the minimal polynomials and the relations added. Throws InputError if the
// order is not global.
Generators Flatten(const Algebra& algebra, const Generators& u);
// All that becomes an element of u once the parameters are inverted. Its associated primes are
// those of u over K.
Submodule Contract(const Algebra& algebra, const Generators& u, Context& context);
// A problem in the flat ring. Its ambient module includes `u`, which is already flat. Throws
// InputError unless that is so over K.
lasker::Problem FlatProblem(const Algebra& algebra, Generators u,
                            const std::optional<Polynomials>& ambient, Context& context);

// The minimal primes of a flat ideal, found in the ring of just the variables that occur.
std::vector<Ideal> FlatMinimalPrimes(const Generators& ideal, Context& context);

// The reduced basis over K of what `u` generates in K[x]. Relations are neither added nor left out.
Polynomials CoverBasis(const Algebra& algebra, const Generators& u, Context& context,
                       BasisAlgorithm algorithm = BasisAlgorithm::kAuto);
// The same from a basis in the flat ring, under any order, which often saves all the work.
Polynomials CoverBasis(const Algebra& algebra, const Submodule& u, Context& context);
// Leaves out of such a basis what the relations account for.
Generators Trim(const Algebra& algebra, Polynomials basis, int rank = 1);
// Both steps.
Generators Restore(const Algebra& algebra, const Submodule& u, Context& context);

// Such a basis as a decomposition returns it.
Submodule AsResult(const Algebra& algebra, Generators basis);

// The leading monomials in x, as elements of the base ring.
Polynomials LeadingMonomials(const Algebra& algebra, const Polynomials& basis);
// Remainders modulo a cover basis and the minimal polynomials, under a global order.
std::vector<Fraction> Remainders(const Algebra& algebra, std::vector<Fraction> elements,
                                 Generators basis, Context& context);
// Whether a basis as Trim leaves it generates the elements, under a global order.
bool BasisContains(const Algebra& algebra, const Generators& basis, const Polynomials& elements,
                   Context& context);

}  // namespace lasker::rings
