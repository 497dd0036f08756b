// A run of F4, recorded at one prime and replayed at others (Traverso 1988).
//
// A replay builds no matrices, and leaves out the rows that reduced to zero. So whatever it finds
// is in the submodule, but it is a Groebner basis only if both primes are lucky.
#pragma once

#include <optional>
#include <vector>

#include "groebner/f4/column_store.h"
#include "groebner/f4/matrix.h"
#include "groebner/f4/supports.h"
#include "groebner/request.h"

namespace lasker::f4 {

// A matrix whose rows are independent modulo its reducers, and its echelon form.
struct Step {
  Matrix matrix;
  std::vector<Row> results;   // Each is a new element; they are numbered consecutively.
  bool degree_falls = false;  // Some result starts in a lower total degree than the matrix does.
  ColumnStore store;

  // Drops all other rows, and the reducers and columns that only they need. From then on the step
  // owns the columns of its rows.
  void KeepOnly(std::vector<uint32_t> rows);
};

struct Trace {
  Supports supports;
  std::vector<Step> steps;      // The last one interreduces, unless the run was stopped.
  std::vector<uint32_t> basis;  // Its results, by ascending leading monomial.

  // The given elements in `ring`, which is that of the recorded request modulo a prime below 2^31
  // that divides no numerator. Nothing, if some step has other leading monomials or more terms.
  std::optional<Polynomials> Replay(const BasisRequest& request, const Ring& ring,
                                    const std::vector<uint32_t>& elements, Context& context) const;
};

}  // namespace lasker::f4
