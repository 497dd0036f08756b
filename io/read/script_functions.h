// How Sage, SymPy, OSCAR, Magma and Maple make ideals and elements.
#pragma once

#include "io/read/expression.h"

namespace lasker::reading {

// As ExpressionParser::Functions. Throws NotUnderstood for a call of any other function.
std::optional<Value> CallScriptFunction(const Token& name, ExpressionParser& parser);

// The ideal of the polynomials, lists and ideals up to and including `close`.
Value ParseGenerators(ExpressionParser& parser, std::string_view close);
// The intersection of `ideals` and those up to and including the next ')'.
Value ParseIntersection(ExpressionParser& parser, std::vector<Value> ideals);

}  // namespace lasker::reading
