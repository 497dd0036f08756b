// The parts of Macaulay2's language.
#pragma once

#include "io/read/core/expression.h"

namespace lasker::reading {

using Macaulay2Fields = std::map<std::string_view, GroundField>;  // Names such as kk.

bool AtMacaulay2Ring(Lexer ahead, const Scope& scope, const Macaulay2Fields& fields);
// A ring becomes the scope's. A field that needs no ring to be made is returned.
std::optional<GroundField> ParseMacaulay2Ring(ExpressionParser& parser,
                                              const Macaulay2Fields& fields);

// Such as [a..d, x_1..x_4, MonomialOrder => Lex]. Leaves the characteristic 0.
RingDeclaration ParseMacaulay2Monoid(Lexer& lexer, const NamedIntegers& names);
// Such as k1..k9.
std::vector<std::string> ParseMacaulay2Range(Lexer& lexer, const NamedIntegers& names);
// The name with a subscript that is one of `names` replaced by its value: x_n becomes x_4.
std::string ResolveSubscript(std::string_view name, const NamedIntegers& names);

// As ExpressionParser::Functions. Throws NotUnderstood for a call of any other function.
std::optional<Value> CallMacaulay2(const Token& name, ExpressionParser& parser);
// The first argument of a function such as primaryDecomposition, whose name has been taken.
Value ParseMacaulay2Question(ExpressionParser& parser);

}  // namespace lasker::reading
