// What Macaulay2 writes between the square brackets of a polynomial ring.
#pragma once

#include "io/read/ring_syntax.h"

namespace lasker::reading {

// Such as [a..d, x_1..x_4, MonomialOrder => Lex]. Leaves the characteristic 0.
RingDeclaration ParseMacaulay2Monoid(Lexer& lexer, const NamedIntegers& names);

// Such as k1..k9.
std::vector<std::string> ParseMacaulay2Range(Lexer& lexer);

// The name with a subscript that is one of `names` replaced by its value: x_n becomes x_4.
std::string ResolveSubscript(std::string_view name, const NamedIntegers& names);

}  // namespace lasker::reading
