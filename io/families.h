// Families of ideals from the literature, for tests and benchmarks. All are in rings with the order
// dp. Each throws InputError for a size that is too small, or beyond the default InputLimits.
#pragma once

#include <cstdint>

#include "ideal/submodule.h"

namespace lasker {

// The cyclic n-roots, in x1, ..., xn.
Generators Cyclic(int n, uint64_t characteristic = 0);
// Katsura's equations of magnetism, in the n + 1 variables x0, ..., xn.
Generators Katsura(int n, uint64_t characteristic = 0);
// Morgan's economic model, in x1, ..., xn.
Generators Eco(int n, uint64_t characteristic = 0);
// Noonburg's neural network with the coefficient 11/10, in x1, ..., xn.
Generators Noon(int n, uint64_t characteristic = 0);
// Reimer's alternating power sums, in x1, ..., xn.
Generators Reimer(int n, uint64_t characteristic = 0);

// The next three follow the appendix of Aoyama 2018.

// The size x size minors in adjacent rows and columns of the matrix of variables xi_j.
Generators AdjacentMinors(int rows, int columns, int size = 2, uint64_t characteristic = 0);
// All 2 x 2 permanents of the same matrix.
Generators Permanents(int rows, int columns, uint64_t characteristic = 0);
// The commutation of birth-and-death steps on a grid of s x t unit squares.
Generators BirthAndDeath(int s, int t, uint64_t characteristic = 0);

}  // namespace lasker
