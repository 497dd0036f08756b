// The content of a polynomial with respect to one variable.
#pragma once

#include <optional>

#include "poly/polynomial.h"

namespace lasker::factoring {

struct ContentSplit {
  Polynomial content;  // The product of the factors in which the variable does not occur.
  Polynomial rest;
};

// Nothing if the content is 1. Requires a global order, and a primitive f that no variable divides
// and in which x occurs.
std::optional<ContentSplit> SplitContent(const Polynomial& f, int x, Context& context);

}  // namespace lasker::factoring
