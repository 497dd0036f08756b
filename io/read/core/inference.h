// The ring of text that declares none.
#pragma once

#include <set>

#include "io/read/core/ring_syntax.h"

namespace lasker::reading {

// The ring or the variables of `options`, or else those of `ring`, or else those that `infer`
// finds, sorted.
Ring UndeclaredRing(const ReadOptions& options, const Source& source,
                    const std::function<std::vector<std::string>()>& infer,
                    RingDeclaration ring = {});

// The variables of a plain list. Refuses names that may well be something else, unless
// they are `known` or a flag has them. In a script, `counts` picks the names to look at.
std::vector<std::string> InferVariables(const Lexer& lexer, const ReadOptions& options,
                                        const std::function<bool(const Token&)>& counts = {},
                                        const std::string& known = {});

// Singular and Macaulay2 print x2y for x^2*y if each variable is one letter. What the names in such
// a text say about that:
enum class Form { kShort, kLong, kEither };
Form FormOf(const std::set<std::string>& names);

// Whether a name before '=' is more likely a label than a variable, as f1 is.
bool IsLabel(std::string_view name);

}  // namespace lasker::reading
