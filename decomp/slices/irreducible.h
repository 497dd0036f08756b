// Proofs by slices that the largest part of a variety is irreducible, and guesses where it is not.
#pragma once

#include <optional>

#include "decomp/slices/slice.h"

namespace lasker {

// A simple irreducible factor of the minimal polynomial of a cut's form, over the ideal's own
// field. Its roots probably belong to one reduced component.
struct Sample {
  Cut cut;
  Polynomial factor;
};

// What random slices show of the components of the largest dimension.
struct Survey {
  // Proven: there is one, and it is reduced.
  bool is_irreducible = false;
  // Proven: there are no other associated primes.
  bool is_unmixed = false;
  // If it is not shown irreducible: those of one cut, by ascending degree.
  std::vector<Sample> samples;
};

// The ideal must have positive dimension and not be zero, and its order must be dp.
//
// The degree of a component is a sum of degrees of points in every reduced slice, modulo any prime.
// A few slices usually rule out all sums but the whole (as Musser 1978 does for polynomials).
// Each further attempt takes other slices, and more.
Survey SurveyLargestComponents(const Ideal& ideal, int attempt, Context& context);

// A multiple of the number of components that a prime has over the algebraic closure, which divides
// its degree. The prime must suit a survey.
Integer MultipleOfConjugates(const Ideal& prime, Context& context);

}  // namespace lasker
