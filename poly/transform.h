// Substitutions, and other ways to rearrange the terms of a polynomial or vector.
#pragma once

#include <utility>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// Rewrites each term: `change(std::vector<Exponent>&, int& component)` edits its exponents, which
// have room for the variables of both rings, and returns false to drop it.
template <typename Change>
Polynomial MapTerms(const Polynomial& f, const Ring& ring, const Change& change) {
  PolynomialBuilder builder(ring);
  const int own = f.ring().variable_count();
  std::vector<Exponent> exponents(own > ring.variable_count() ? own : ring.variable_count());
  for (size_t i = 0; i < f.size(); ++i) {
    f.ReadExponents(i, exponents);
    for (size_t v = own; v < exponents.size(); ++v) exponents[v] = 0;
    int component = f.component(i);
    if (change(exponents, component)) builder.Add(f.numerator(i), exponents, component);
  }
  return builder.Build(f.denominator());
}

// Sends variable v to variable images[v] of `ring`, or to 1 where that is negative.
Polynomial RenameVariables(const Polynomial& f, const Ring& ring, const std::vector<int>& images);
Polynomials RenameVariables(const Polynomials& polynomials, const Ring& ring,
                            const std::vector<int>& images);
// The images that lead into Ring::Subring(variables) from a ring of `count` variables.
std::vector<int> SubringImages(const std::vector<int>& variables, int count);

Polynomial Substitute(const Polynomial& f, int variable, const Polynomial& value, Context& context);
// Sets each of `variables` to the corresponding integer.
Polynomial Evaluate(const Polynomial& f, const std::vector<int>& variables,
                    const std::vector<Integer>& values);
Polynomial Derivative(const Polynomial& f, int variable);

// The non-zero coefficients of the powers of `variable`, from the highest power down.
std::vector<std::pair<Exponent, Polynomial>> CoefficientsIn(const Polynomial& f, int variable);
// The coefficient of one power.
Polynomial CoefficientOf(const Polynomial& f, int variable, Exponent power);

// The exponents of the largest monomial that divides f, which must not be zero.
std::vector<Exponent> MonomialContent(const Polynomial& f);
Polynomial DivideByMonomial(const Polynomial& f, const std::vector<Exponent>& exponents);

// Fills up each term's degree with powers of `variable` of `ring`, which must not occur in f.
Polynomial Homogenize(const Polynomial& f, const Ring& ring, int variable);

// The variables that occur, ascending.
std::vector<int> Support(const Ring& ring, const Polynomials& polynomials);

// The variable that f is a multiple of, if it is one.
std::optional<int> AsVariable(const Polynomial& f);

// The elements of the lists, one after the other.
Polynomials Joined(std::initializer_list<std::span<const Polynomial>> lists);

// Vectors and their entries.
Polynomial MakeVector(const Ring& ring, const Polynomials& entries);
Polynomials Entries(const Polynomial& vector, int rank);
// The entries from `begin` up to `end`, moved so that the first lands in component `to`.
Polynomial MoveComponents(const Polynomial& vector, int begin, int end, int to);

// Equal for polynomials that differ only in their coefficients.
uint64_t HashOfMonomials(const Polynomial& f);

}  // namespace lasker
