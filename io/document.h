// What an input file declares: one ring, and named objects in it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "poly/polynomial.h"

namespace lasker {

// A polynomial, a vector, or the generators of an ideal or a submodule of ring^rank.
struct Object {
  std::string name;
  Polynomials elements;
  int rank = 1;
  bool is_element = false;  // Declared as one polynomial or vector.
  // Why the value is unknown, if it is. A script may go on to compute things that Lasker cannot
  // follow, and that is an error only for whoever needs them.
  std::string fault;
};

struct Document {
  Ring ring;
  std::vector<Object> objects;  // In the order of their last assignment.

  bool Declares(std::string_view name) const;
  // Throws InputError if there is no such object, or its value is unknown.
  const Object& Named(std::string_view name) const;
  // The object named I, or else the last one that is not named `other`. Throws like Named.
  const Object& Operand(std::string_view other = {}) const;
};

}  // namespace lasker
