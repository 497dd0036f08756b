// What an input file declares: one ring, and named objects in it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rings/algebra.h"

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
  bool is_auxiliary = false;  // Something else was made from it.
  // With parameters, what each element is divided by. Empty if that is always 1. More may follow
  // for ReadOptions::special_values.
  Polynomials denominators;
  // Only for one of several conjugates: the algebra that it is over, whose last root is its own.
  std::optional<rings::Algebra> algebra;

  rings::Fraction At(size_t index) const;
};

struct Document {
  Ring ring;
  std::vector<Object> objects;  // In the order of their last assignment.
  // What the script's own call, such as primdecGTZ(i), asks about, as it was at that call.
  std::optional<Object> asked;
  // Remarks that do not bear on the reading, such as on a parameter that does not occur.
  std::vector<std::string> warnings;
  // Set unless the ring is plain. Then `ring` is its flat ring.
  std::optional<rings::Algebra> algebra;
  // The degrees that the input gives its variables, by name, where the order need not show them.
  std::map<std::string, int64_t> degrees;

  bool Declares(std::string_view name) const;
  // Throws InputError if there is no such object, or its value is unknown.
  const Object& Named(std::string_view name) const;
  // What the script asks about, or else the object named I, or else the last one that is not named
  // `other`. Throws like Named.
  const Object& Operand(std::string_view other = {}) const;
  // A sentence that says which object that is, if there are several candidates; else empty.
  std::string OperandNote(std::string_view other = {}) const;
};

}  // namespace lasker
