#include "io/read/singular_ring.h"

namespace lasker::reading {
namespace {

uint64_t ParseCoefficients(Lexer& lexer, const NamedIntegers& names) {
  const bool bracketed = lexer.Accept('(');
  const uint64_t characteristic = ParseCharacteristic(lexer, names);
  if (bracketed && lexer.Peek().Is(',')) {
    lexer.Fail(lexer.Peek(),
               "parameters and extension fields are not supported as "
               "coefficients; use the rationals or a prime field");
  }
  if (bracketed) lexer.Expect(")");
  return characteristic;
}

}  // namespace

RingDeclaration ParseSingularRing(Lexer& lexer, const NamedIntegers& names) {
  RingDeclaration ring = {ParseCoefficients(lexer, names)};
  if (lexer.Accept('[')) {
    ring.variables = ParseVariables(lexer, names);
    lexer.Expect("]");
    return ring;
  }
  lexer.Expect(",");
  const bool bracketed = lexer.Accept('(');
  ring.variables = (bracketed ? ParseVariables : ParseVariable)(lexer, names);
  if (bracketed) lexer.Expect(")");
  lexer.Expect(",");
  ring.order = ParseOrder(lexer, static_cast<int>(ring.variables.size()), names);
  return ring;
}

}  // namespace lasker::reading
