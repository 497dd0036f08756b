// The parts of a ring's declaration: integers, the characteristic, variables and the order.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/read.h"
#include "io/read/core/lexer.h"
#include "poly/ring.h"

namespace lasker::reading {

using NamedIntegers = std::map<std::string, Integer, std::less<>>;

// An expression in + - * ^ and brackets, over Z whatever the ring.
Integer ParseInteger(Lexer& lexer, const NamedIntegers& names);
// A number, a name or a bracketed expression, with any sign.
Integer ParseIntegerAtom(Lexer& lexer, const NamedIntegers& names);
// An expression whose value must be from `least` to `most`.
int ParseCount(Lexer& lexer, const NamedIntegers& names, int least, int most);
// One or more, with commas.
std::vector<int64_t> ParseCounts(Lexer& lexer, const NamedIntegers& names, int least);

// 0 or a prime, as a number or as QQ, ZZ/p or GF(p).
uint64_t ParseCharacteristic(Lexer& lexer, const NamedIntegers& names);

// The rationals or a finite field.
struct GroundField {
  uint64_t characteristic = 0;
  int degree = 1;
  std::string generator;  // Empty if any name will do.
};
// The same as a characteristic, or GF(q), GF(p,n), GF(q,a) or GF(q, Variable => a).
GroundField ParseGroundField(Lexer& lexer, const NamedIntegers& names);
// Fails at `at` unless the size is a power of a prime.
GroundField FieldOfSize(const Lexer& lexer, const Token& at, const Integer& size);

// Whether a bracket follows that could hold indices.
bool AtIndices(const Lexer& lexer);
// The names that `stem` and any indices after it stand for: x(1..2)(0) is x(1)(0) and x(2)(0).
// Where the syntax has them, indices in square brackets give the same names.
std::vector<std::string> ParseIndices(Lexer& lexer, std::string_view stem,
                                      const NamedIntegers& names);
// A name with any indices.
std::vector<std::string> ParseVariable(Lexer& lexer, const NamedIntegers& names);
// One or more of those, with commas.
std::vector<std::string> ParseVariables(Lexer& lexer, const NamedIntegers& names);
// Fails at `at` if `count` exceeds the limit on variables.
void CheckVariableCount(const Lexer& lexer, const Token& at, double count);
// Each name with `mark` and then each index from `first` to `last`, which runs fastest.
std::vector<std::string> WithIndices(const Lexer& lexer, const Token& at,
                                     const std::vector<std::string>& names, const char* mark,
                                     int64_t first, int64_t last);

// The kind of block for a name such as dp, lex or grevlex, if it is one.
std::optional<OrderBlock::Kind> FindOrderKind(std::string_view name);
// In Singular's notation, for `count` variables.
Order ParseOrder(Lexer& lexer, int count, const NamedIntegers& names);
// Adds a block of the next `size` variables.
void AppendBlock(Order& order, OrderBlock::Kind kind, int size, std::vector<int64_t> weights = {});

struct RingDeclaration {
  uint64_t characteristic = 0;
  std::vector<std::string> variables;
  std::optional<Order> order;  // dp if absent.
  // These are for DeclareAlgebra. The last two are as in GroundField.
  std::vector<std::string> symbols;
  int degree = 1;
  std::string generator;
  std::vector<int64_t> variable_degrees;  // Empty unless they are declared.
};

// The declared ring, with the characteristic and order of `options` if they have any. Faults in
// the declaration are placed at `offset`.
Ring DeclareRing(RingDeclaration declaration, const ReadOptions& options, const Source& source,
                 size_t offset);

// Parses all of `text`, which is the value of a command-line flag or the like, called `name`.
void ParseWhole(const std::string& name, const std::string& text, const InputLimits& limits,
                const std::function<void(Lexer&)>& parse);

}  // namespace lasker::reading
