// Keeps a run from writing over a file that it needs for something else.
#pragma once

#include "cli/arguments.h"
#include "cli/destination.h"

namespace lasker::cli {

// Throws InputError if one file has two roles that do not go together, under whatever names.
// `result` is the destination that the arguments give.
void CheckCollisions(const Arguments& arguments, const Destination& result);

}  // namespace lasker::cli
