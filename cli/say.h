// Messages for the user.
#pragma once

#include <cstdio>
#include <string>

namespace lasker::cli {

// Writes one line to standard error.
inline void Say(const std::string& message) {
  std::fprintf(stderr, "lasker: %s\n", message.c_str());
}

}  // namespace lasker::cli
