// The languages of Sage, OSCAR, Magma, Maple and Mathematica, as far as they are alike.
#pragma once

#include <optional>
#include <vector>

#include "io/read/core/expression.h"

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

// Names such as K, with the characteristics of the fields that they stand for.
using NamedFields = std::map<std::string_view, uint64_t>;

// Takes a field such as QQ, GF(7) or RationalField(), if one is next.
std::optional<uint64_t> AcceptField(Lexer& lexer, const NamedFields& fields,
                                    const NamedIntegers& integers);

// Whether a polynomial ring is next, such as PolynomialRing(QQ, 2) or GF(7)['x,y'].
bool AtScriptRing(const Lexer& lexer);

struct ScriptRing {
  RingDeclaration declaration;
  // How many variables each argument gave, where a script can index them from the first. Else 0.
  std::vector<int> groups;
};

ScriptRing ParseScriptRing(Lexer& lexer, InputFormat format, const Targets& targets,
                           const NamedFields& fields, const NamedIntegers& integers);

// Takes a call such as symbols('x y') or @polyvar x y, if one is next, and returns the names.
std::optional<std::vector<std::string>> AcceptSymbols(Lexer& lexer, const NamedIntegers& integers);

// The ring of the script that starts at `lexer`, unless it declares one itself: its symbols, or the
// names that it does not assign, over the field that an option such as modulus=7 gives.
std::optional<Ring> ImpliedRing(const Lexer& lexer, const ReadOptions& options);

// Takes the further arguments of a call up to its closing bracket, and tells the scope what they
// say of the ring.
void ParseCalledRing(const Token& function, ExpressionParser& parser);
// The options with which the script, read again, has the ring that its calls ask for; if they ask.
std::optional<ReadOptions> CalledOptions(Scope& scope, const Source& source,
                                         const Document& document);

inline constexpr std::string_view kSympyFunctions = "Eq Rational Integer S";

// As ExpressionParser::Functions, for Eq(a, b), Rational(1, 2), Integer(3) and S(3).
std::optional<Value> CallSympy(const Token& name, ExpressionParser& parser);
// The same for all. Throws NotUnderstood for a call of any other function.
std::optional<Value> CallScriptFunction(const Token& name, ExpressionParser& parser);

// The ideal of the polynomials, lists and ideals up to and including `close`.
Value ParseGenerators(ExpressionParser& parser, std::string_view close);
// The intersection of `ideals` and those up to and including the next ')'.
Value ParseIntersection(ExpressionParser& parser, std::vector<Value> ideals);

}  // namespace lasker::reading
