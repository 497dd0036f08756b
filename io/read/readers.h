// One reader for each format. They throw SourceError.
#pragma once

#include "io/read.h"
#include "io/read/source.h"

namespace lasker::reading {

// By the extension of `name` if that is conclusive, and else by the content.
InputFormat DetectFormat(std::string_view name, std::string_view text);
// Whether the text starts like I = (f, g) or F = [f], and not like an equation.
bool AssignsList(std::string_view text);

Document ReadSingular(const Source& source, const ReadOptions& options, Context& context);
Document ReadMacaulay2(const Source& source, const ReadOptions& options, Context& context);
Document ReadMsolve(const Source& source, const ReadOptions& options, Context& context);
Document ReadSymbolicData(const Source& source, const ReadOptions& options, Context& context);
Document ReadJson(const Source& source, const ReadOptions& options, Context& context);
Document ReadPlain(const Source& source, const ReadOptions& options, Context& context);
// For the formats from kSage to kMathematica.
Document ReadScript(const Source& source, InputFormat format, const ReadOptions& options,
                    Context& context);

// What Singular prints for an ideal, a module, or a list of primes or of components.
bool IsSingularListing(std::string_view text);
Document ReadSingularListing(const Source& source, const ReadOptions& options, Context& context);

}  // namespace lasker::reading
