// What --parameters, --minpoly, --modulo and a --char of GF(q) make of a ring.
#pragma once

#include "io/read/core/ring_syntax.h"
#include "rings/algebra.h"

namespace lasker::reading {

// The ring with its symbols, and with the characteristic and the order of `options` like
// DeclareRing. Faults in the declaration are placed at `offset`.
rings::Algebra DeclareAlgebra(RingDeclaration declaration, const ReadOptions& options,
                              const Source& source, size_t offset, Context& context);

// Variables that the flags name become symbols. The order is then that of --order, or what is left
// of the declared one. A parameter that does not occur gets one of the `warnings`.
rings::Algebra ApplyRingFlags(const rings::Algebra& declared, const ReadOptions& options,
                              std::vector<std::string>& warnings, Context& context);

// Makes a root of the one parameter that occurs in `minimal`. Throws InputError if there are more.
rings::Algebra WithRootOf(const rings::Algebra& algebra, const Polynomial& minimal,
                          Context& context);

}  // namespace lasker::reading
