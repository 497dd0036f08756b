// The files beside a destination: NAME.incomplete and NAME.unsent. They are no more open to others
// than NAME is, and nothing in one is ever lost: what must make way is given a number.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "cli/destination.h"

namespace lasker::cli {

// Only a file or a named pipe has any.
bool HasSideFiles(const Destination& destination);
std::string FindingsFile(const Destination& destination);
std::string UnsentFile(const Destination& destination);

// These say on standard error what is where.

void KeepUnsent(std::string_view text, const Destination& destination);
// `text` has digests. Of several runs on one problem, that with the most findings has the plain
// name.
void KeepFindings(std::string_view text, const Destination& destination);
// Removes the findings of a problem whose result is delivered.
void DropFindings(uint64_t problem, const Destination& destination);

}  // namespace lasker::cli
