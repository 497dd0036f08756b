// Warnings about a plain list that can be read, but probably means something else. Each names the
// other reading. The lexer is at the start of the list.
#pragma once

#include <vector>

#include "io/read/lexer.h"

namespace lasker::reading {

// Comments, columns, bullets, numbering, and powers on the line above.
void DoubtLayout(Lexer lexer);

// Inferred `variables` that may be powers, products, labels, words or constants.
void DoubtNames(const Lexer& lexer, const std::vector<std::string>& variables);

}  // namespace lasker::reading
