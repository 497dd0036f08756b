// The choice of the minimal primes among the candidates.
#pragma once

#include <optional>
#include <vector>

#include "decomp/search/common/progress.h"
#include "decomp/slices/point.h"

namespace lasker::search {

// A random point of the candidate's variety in the root's space, over Q modulo a random prime. A
// polynomial that is not zero there is proven not to vanish on it. Nothing, if none is quickly had.
std::optional<Point> PointOn(const Candidate& candidate, Context& context);

// True is a proof that the Jacobian matrix of the equations has the rank of the candidate's
// codimension on it. Then it is a component, and a reduced one.
bool IsReducedComponent(const Candidate& candidate, const Polynomials& equations, Context& context);

// The ideal of a candidate that is proven minimal on its own, if that is quickly had or the
// candidate is slow. Otherwise it becomes slow, to be tried again, or doubtful.
std::optional<Ideal> CloseIfEvident(Candidate& candidate, const Search& search, Context& context);

// Once all cells are settled: turns into findings the candidates that lie in no other. The rest are
// recognised before their ideal is computed. It also completes the orbits of all findings.
void CloseMinimalCandidates(Progress& progress, const Search& search, Context& context);

}  // namespace lasker::search
