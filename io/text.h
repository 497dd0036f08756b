// Text that fits a terminal.
#pragma once

#include <string>
#include <string_view>

#include "base/context.h"
#include "io/result.h"

namespace lasker {

enum class Breaks { kAtSpaces, kAlsoInPolynomials };

// Breaks one line into lines of at most `width` characters, and indents all but the first. A piece
// with no place to break stays whole.
std::string Wrapped(std::string_view line, size_t width, size_t indent, Breaks breaks);

// WriteResult for OutputFormat::kText, with every line wrapped to `width`.
std::string WriteWrappedText(const Result& result, size_t width, Context& context);

}  // namespace lasker
