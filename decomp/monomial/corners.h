// The irreducible components of a monomial ideal.
#pragma once

#include <functional>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

struct VariablePower {
  int variable;
  Exponent exponent;

  friend auto operator<=>(const VariablePower&, const VariablePower&) = default;
};
using Powers = std::vector<VariablePower>;  // By ascending variable, with positive exponents.

// Whether the first monomial divides the second.
bool Divides(const Powers& a, const Powers& b);
// Without those that another divides.
std::vector<Powers> MinimalMonomials(std::vector<Powers> monomials);

// Visits each ideal of at most `most` powers that is minimal among those that contain the
// monomials, which must be minimal generators. These are the minimal transversals of a hypergraph,
// and are listed as Murakami and Uno (2014) do: a choice is dropped as soon as one of its powers is
// no longer the only one to divide some generator, and exactly.
void ForEachIrreducibleComponent(const std::vector<Powers>& monomials, int variable_count, int most,
                                 const std::function<void(const Powers&)>& visit, Context& context);

}  // namespace lasker
