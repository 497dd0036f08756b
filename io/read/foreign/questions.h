// Finds what a script asks about, in the calls that its reader otherwise skips.
#pragma once

#include "io/read/core/expression.h"

namespace lasker::reading {

// Tells the scope of each call such as primdecGTZ(i) or I.radical() in the statement that runs from
// `start` to where the parser's lexer is, and is left. `argument` parses what follows the name of a
// function. `defines_object` says that the statement assigns to something that could be an operand.
void NoteQuestions(const Lexer& start, ExpressionParser& parser, bool defines_object,
                   const std::function<Value(const Token& function)>& argument);

// The first argument of a call whose bracket comes next.
Value ParseFirstArgument(ExpressionParser& parser);

// Whether a function of this name returns a decomposition, in any system.
bool IsDecomposing(std::string_view name);
// Whether it returns that, or something else that is no ideal.
bool IsReporting(std::string_view name);

}  // namespace lasker::reading
