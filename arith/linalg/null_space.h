// The solutions of homogeneous linear equations, narrowed by one equation at a time. A space is a
// list of rows that span it, and an equation is given by its value on each of them.
#pragma once

#include <cstdint>
#include <vector>

#include "arith/finite_field.h"

namespace lasker {

std::vector<std::vector<uint64_t>> IdentityMatrix(size_t size);

// Removes the first row on which the equation fails, and with it mends the later ones. Rows that
// began as the identity matrix stay in reduced echelon form, by their last entries.
void KeepSolutions(const FiniteField& field, std::vector<std::vector<uint64_t>>& rows,
                   const std::vector<uint64_t>& values);

// Over Z: Euclid's algorithm on the values, and the same steps on the rows, until at most one value
// is not zero. Returns that row's index, or the number of rows. The others span the solutions. A
// row whose entries outgrow 31 bits is left empty.
size_t Concentrate(std::vector<std::vector<int64_t>>& rows, std::vector<__int128_t>& values);

}  // namespace lasker
