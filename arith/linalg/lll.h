// Lattice basis reduction (Lenstra, Lenstra and Lovasz 1982), for bases with small entries.
//
// The basis is exact. Floating point only steers the reduction, and where it decides something,
// in DropLongVectors, its error is bounded.
#pragma once

#include <vector>

#include "base/context.h"

namespace lasker {

// Linearly independent rows of one length. Entries are integers below 2^52, which doubles hold
// exactly.
using LatticeBasis = std::vector<std::vector<double>>;

// Returns `value`, or throws LimitError if it is too large for an entry.
double ExactEntry(double value);

// Replaces the basis by a reduced basis of the same lattice. Works well while the entries exceed
// those of the result by at most about 30 bits, so larger problems are fed to it gradually.
// Throws LimitError if an entry would outgrow a double.
void ReduceLattice(LatticeBasis& basis, Context& context);

// Removes the last rows of a reduced basis while their Gram-Schmidt vectors are provably longer
// than `length`. Every lattice vector of at most that length stays in the span of the rest.
void DropLongVectors(LatticeBasis& basis, double length, Context& context);

}  // namespace lasker
