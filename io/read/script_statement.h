// The statements of Sage, OSCAR, Magma, Maple and Mathematica, as far as they are alike.
#pragma once

#include <optional>
#include <vector>

#include "io/read.h"
#include "io/read/lexer.h"

namespace lasker::reading {

Syntax ScriptSyntax(InputFormat format, std::string_view text);

// What stands before the '=' or ':=' of an assignment: R, (x, y) or R.<x, y> or P<[x]>.
struct Targets {
  std::vector<Token> names;
  bool has_tuple = false;
  std::vector<Token> generators;  // In angle brackets.
  bool has_indexed_generator = false;
};

struct Statement {
  enum class Kind {
    kOrdinary,
    kPreamble,  // Such as an import.
    kControl,   // A loop, a condition or a function.
  };

  Kind kind = Kind::kOrdinary;
  Targets targets;  // No names unless it is an assignment.
  Lexer value;      // At what follows them.
  Lexer end;
  // The first of each in the value.
  std::optional<Token> computation;  // A word such as the "for" of a comprehension.
  std::optional<Token> change;       // What could change a name or a list.
  bool has_report = false;           // A call that gives no ideal.
};

// Looks over the next statement without evaluating it. Nothing at the end of the script.
std::optional<Statement> ScanStatement(Lexer lexer);

// Whether the lexer has come to `end`.
bool Reached(const Lexer& lexer, const Lexer& end);
// Moves to the comma or the bracket after an argument. `close` is that bracket if it is '>'.
void SkipArgument(Lexer& lexer, std::string_view close = {});
// Takes a string, and returns a lexer for what it holds.
Lexer TakeString(Lexer& lexer);

}  // namespace lasker::reading
