// The ring of text that declares none.
#pragma once

#include "io/read/ring_syntax.h"

namespace lasker::reading {

// The ring or the variables of `options`; `infer` is called only if they have neither.
Ring UndeclaredRing(const ReadOptions& options, const Source& source,
                    const std::function<std::vector<std::string>()>& infer,
                    uint64_t characteristic = 0);

// The variables of a plain list, sorted. Refuses names that are more likely something else, and
// warns of those that may be. With `counts`, only the names that it picks are looked at.
std::vector<std::string> InferVariables(const Lexer& lexer,
                                        const std::function<bool(const Token&)>& counts = {});

// Whether a name before '=' is more likely a label than a variable, as f1 is.
bool IsLabel(std::string_view name);

// Compares runs of digits by their value, so that x2 comes before x10.
bool NaturalLess(std::string_view a, std::string_view b);

}  // namespace lasker::reading
