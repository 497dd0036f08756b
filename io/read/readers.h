// One reader for each format, and the steps before them. They throw SourceError.
#pragma once

#include "io/read.h"
#include "io/read/core/source.h"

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

// Steps that turn pasted text into what a reader takes. Each returns nothing if it does not apply.
// Without the fences of a block of code in Markdown.
std::optional<Source> WithoutFences(const Source& source);
// What was typed in a session, without the prompts; or what was printed, if nothing that was typed
// defines anything. With `wants_list`, a list that Singular printed comes before both.
std::optional<Source> WithoutPrompts(const Source& source, bool wants_list);
// Powers, subscripts and fractions that are set above and below the line, in the line.
std::optional<Source> InOneDimension(const Source& source);
// The polynomials of a printed result, without the words and labels round them. What those say of
// the ring goes into `options`, unless they say otherwise.
std::optional<Source> WithoutDescription(const Source& source, ReadOptions& options);
// The lines of a numbered list, without their numbers.
std::optional<Source> WithoutNumbering(const Source& source);
// A list of strings, without their quotes.
std::optional<Source> WithoutQuotes(const Source& source);
// Mathematica's \[Alpha] as alpha, and Subscript[x, 1] as x_1.
std::optional<Source> WithPlainNames(const Source& source);
// LaTeX as a plain list, or as the assignment of one. Its ring goes into `options` likewise.
Source FromLatex(const Source& source, ReadOptions& options);

}  // namespace lasker::reading
