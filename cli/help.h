// The texts of --help and --version.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/command.h"

namespace lasker::cli {

struct FlagHelp {
  std::string_view names;
  std::string_view value;
  std::string_view meaning;
  unsigned needs = 0;  // The traits of the commands that take it.
};

// For one command, or for the program if `command` is null.
std::string Help(const Command* command, const std::vector<FlagHelp>& flags);
std::string Version();

}  // namespace lasker::cli
