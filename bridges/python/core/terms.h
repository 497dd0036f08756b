// Polynomials as plain lists of terms, which is how they cross to and from Python.
#pragma once

#include <vector>

#include "rings/algebra.h"

namespace lasker::python {

struct Terms {
  std::vector<Integer> coefficients;
  std::vector<Exponent> exponents;  // For each term, one for each variable of the flat ring.
};

// A polynomial or a vector, over a common denominator in which only symbols occur.
struct Element {
  std::vector<Terms> entries;
  Terms denominator;
};

// Throws InputError if the denominator is zero in the field.
rings::Fraction FromTerms(const rings::Algebra& algebra, const Element& element, Context& context);

// An entry of a result is a sum of these, each in lowest terms. Without parameters it has at most
// one, whose denominator is a number. Residues lie between -p/2 and p/2.
struct Summand {
  Terms numerator;
  Terms denominator;
};
using Entry = std::vector<Summand>;

// The first `variable_count` variables of f's ring are not symbols.
std::vector<Entry> ToTerms(const rings::Fraction& f, int variable_count, int rank,
                           Context& context);

}  // namespace lasker::python
