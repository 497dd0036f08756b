// Equal-degree factorization over a finite field of any characteristic (Cantor and Zassenhaus
// 1981), with traces computed as by von zur Gathen and Shoup (1992).
#pragma once

#include <vector>

#include "factor/univariate/distinct_degree.h"

namespace lasker::factoring {

// The monic irreducible factors of all the classes.
std::vector<Dense> SplitClasses(const FiniteField& field, const std::vector<DegreeClass>& classes,
                                Random& random, Context& context);

}  // namespace lasker::factoring
