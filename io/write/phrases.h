// The pieces of text that the writers share.
#pragma once

#include <string>
#include <vector>

#include "base/context.h"
#include "io/result.h"
#include "io/strings.h"

namespace lasker::writing {

// Each element with the variable names of `ring`, and as a full vector if the rank is above 1.
std::vector<std::string> ElementTexts(const Object& object, const Ring& ring, Context& context);

// "polynomial", "vector", "ideal" or "module".
std::string TypeName(const Object& object);

// A field that is no Object, as in "dimension 2" or "prime: yes".
std::string ScalarText(const Field& field);
// Those of the fields from `first` on that are no Objects, joined with commas.
std::string ScalarTexts(const Record& record, size_t first = 0);

// A sentence for each thing that a reader must know: the result is incomplete, or not proven.
std::vector<std::string> Warnings(const Result& result);

// A variable's name taken apart: x(1)(2), x_(1,2) and x_1_2 all have the stem x and indices 1, 2.
struct IndexedName {
  explicit IndexedName(std::string_view name);

  std::string stem;
  std::vector<std::string> indices;
};

}  // namespace lasker::writing
