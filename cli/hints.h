// Remarks for a command line that probably confuses FILE, -e, -o, --output and --format.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/arguments.h"

namespace lasker::cli {

// For flags that are valid, and are obeyed, but that probably mean something else.
std::vector<std::string> Doubts(const Arguments& arguments);

// For when the input's files are too many, or cannot be read.
std::optional<std::string> InputHint(const Arguments& arguments);

}  // namespace lasker::cli
