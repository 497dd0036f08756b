// Writes results for people, programs and other systems. docs/formats.md shows each format.
#pragma once

#include <string>

#include "base/context.h"
#include "io/result.h"

namespace lasker {

enum class OutputFormat { kText, kJson, kSingular, kMacaulay2, kSage, kLatex, kDot, kOscar };

// Throws InputError if the format cannot express this ring. Lets a caller find out before it
// computes anything.
void CheckWritable(const Ring& ring, OutputFormat format);

// kDot draws the inclusions among primes, so it needs a table whose rows have a "prime".
std::string WriteResult(Result result, OutputFormat format, Context& context);

}  // namespace lasker
