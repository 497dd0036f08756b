// The parts of Singular's language.
#pragma once

#include "io/read/core/expression.h"

namespace lasker::reading {

inline constexpr Syntax kSingularSyntax = {
    .line_comment = "//",
    .comment_open = "/*",
    .comment_close = "*/",
    .starred_powers = true,
    .short_monomials = true,
    .machine_integers = true,
    .endings = "quit exit $",
    .bridge = "to let Singular run the script, use its library lasker.lib"};

// As ExpressionParser::Functions. Throws NotUnderstood for a call of any other function.
std::optional<Value> CallSingular(const Token& name, ExpressionParser& parser);

// Like IdealOf, but Singular takes the entries of a matrix row by row.
Value SingularIdealOf(Value value, Scope& scope);

// What follows "ring R =", such as 0,(x,y),dp or QQ[x,y].
RingDeclaration ParseSingularRing(Lexer& lexer, const NamedIntegers& names);

}  // namespace lasker::reading
