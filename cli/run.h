// One run of the command, from its arguments to its exit.
#pragma once

#include <string>
#include <vector>

#include "cli/host.h"

namespace lasker::cli {

// `words` leaves out the program's name. Exits without freeing anything, which could take seconds.
[[noreturn]] void RunAndExit(std::vector<std::string> words, Host& host);

}  // namespace lasker::cli
