// The manual page, made from the same tables as the help.
#pragma once

#include <string>
#include <vector>

#include "cli/help.h"

namespace lasker::cli {

// In the format of man(7).
std::string ManualPage(const std::vector<FlagHelp>& flags);

}  // namespace lasker::cli
