// The Smith form of an integer lattice.
#pragma once

#include <vector>

#include "arith/integer.h"

namespace lasker {

using IntegerRows = std::vector<std::vector<Integer>>;

// The lattice that some rows span has the basis divisors[i] * basis[i], with each divisor positive
// and dividing the next. The rows of `basis` span its saturation. Row i of `combinations` gives
// divisors[i] * basis[i] in terms of the original rows.
struct SmithForm {
  std::vector<Integer> divisors;
  IntegerRows basis;
  IntegerRows combinations;
};
SmithForm ComputeSmithForm(const IntegerRows& rows);

}  // namespace lasker
