// Products of cyclotomic polynomials, which split into many factors modulo every prime but can be
// factored by inspection.
#pragma once

#include <optional>
#include <vector>

#include "factor/dense/dense.h"

namespace lasker::factoring {

// The irreducible factors of f, if it is found to be a product of distinct cyclotomic polynomials.
std::optional<std::vector<IntegerDense>> FactorCyclotomic(const IntegerDense& f, Context& context);

}  // namespace lasker::factoring
