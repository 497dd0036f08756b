// Singular's expressions: their syntax, and the functions that build ideals.
#pragma once

#include "io/read/expression.h"

namespace lasker::reading {

inline constexpr Syntax kSingularSyntax = {
    .line_comment = "//",
    .comment_open = "/*",
    .comment_close = "*/",
    .starred_powers = true,
    .short_monomials = true,
    .machine_integers = true,
    .bridge = "to let Singular run the script, use its library lasker.lib"};

// As ExpressionParser::Functions. Throws NotUnderstood for a call of any other function.
std::optional<Value> CallSingular(const Token& name, ExpressionParser& parser);

// Like IdealOf, but Singular takes the entries of a matrix row by row.
Value SingularIdealOf(Value value, Scope& scope);

}  // namespace lasker::reading
