// How SymPy prints equations and numbers.
#pragma once

#include "io/read/expression.h"

namespace lasker::reading {

inline constexpr std::string_view kSympyFunctions = "Eq Rational Integer S";

// As ExpressionParser::Functions, for Eq(a, b), Rational(1, 2), Integer(3) and S(3).
std::optional<Value> CallSympy(const Token& name, ExpressionParser& parser);

}  // namespace lasker::reading
