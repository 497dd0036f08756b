// Families of ideals from current research, for `lasker generate` and the benchmarks. All are over
// Q, in rings with the order dp. Each throws InputError for a size that is too small, or beyond the
// default InputLimits.
#pragma once

#include "ideal/submodule.h"

namespace lasker {

// The jets through the origin of the surface x^a + y^b + z^c = 0, up to that order. The variables
// are the coefficients x1, ..., y1, ..., z1, ... of three power series.
Generators Jets(int a, int b, int c, int order);

// The structure constants ci_j_k of the Lie algebras of that dimension, under the Jacobi identity,
// and of the associative algebras.
Generators LieAlgebras(int dimension);
Generators AssociativeAlgebras(int dimension);

// Vectors of that dimension on a grid, of which each row and column spans less than the whole
// space.
Generators GridCircuits(int dimension, int rows, int columns);

// The global Markov ideal of binary variables on the complete bipartite graph with sides m and n.
Generators BipartiteMarkov(int m, int n);

// The first focus quantities of x' = px - F, y' = -qy + G, where F and G are generic forms of that
// degree: the obstructions to a first integral x^q y^p + ...
Generators FocusQuantities(int p, int q, int degree, int count);

// A power of the ideal of the size x size minors of a generic matrix.
Generators PowerOfMinors(int rows, int columns, int size, int power);

}  // namespace lasker
