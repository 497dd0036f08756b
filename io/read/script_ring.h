// The rings of Sage, SymPy, OSCAR and Magma, and of scripts that declare none.
#pragma once

#include "io/read/ring_syntax.h"
#include "io/read/script_statement.h"

namespace lasker::reading {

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

// Takes a call such as symbols('x y') or var('x'), if one is next, and returns the names.
std::optional<std::vector<std::string>> AcceptSymbols(Lexer& lexer);

// The ring of the script that starts at `lexer`, unless it declares one itself: its symbols, or the
// names that it does not assign, over the field that an option such as modulus=7 gives.
std::optional<Ring> ImpliedRing(const Lexer& lexer, const ReadOptions& options);

}  // namespace lasker::reading
