// Distinct-degree factorization over a finite field, by baby steps and giant steps (Kaltofen and
// Shoup 1998; Shoup 1995).
#pragma once

#include <vector>

#include "base/context.h"
#include "factor/dense/dense.h"

namespace lasker::factoring {

// The monic product of all the irreducible factors of one degree.
struct DegreeClass {
  Dense product;
  int degree;
};

// By ascending degree. Requires that f is square-free and not zero.
std::vector<DegreeClass> SplitByDegree(const FiniteField& field, const Dense& f, Context& context);

// The degree of each irreducible factor.
std::vector<int> FactorDegrees(const std::vector<DegreeClass>& classes);

}  // namespace lasker::factoring
