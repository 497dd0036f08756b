// The input of the one command that reads none.
#pragma once

#include "cli/arguments.h"

namespace lasker::cli {

// The member of a family that the operands of `generate` name, as the object I.
Document Generate(const Arguments& arguments);

}  // namespace lasker::cli
