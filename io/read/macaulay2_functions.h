// The functions of Macaulay2 that build ideals and modules.
#pragma once

#include "io/read/expression.h"

namespace lasker::reading {

// As ExpressionParser::Functions. Throws NotUnderstood for a call of any other function.
std::optional<Value> CallMacaulay2(const Token& name, ExpressionParser& parser);

// The first argument of a function such as primaryDecomposition, whose name has been taken.
Value ParseMacaulay2Question(ExpressionParser& parser);

// Throws NotUnderstood.
[[noreturn]] void FailUse(const Lexer& lexer, const Token& token);

}  // namespace lasker::reading
