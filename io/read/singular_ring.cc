#include "io/read/singular_ring.h"

namespace lasker::reading {
namespace {

// Such as 7, (0,s,t) or (9,a).
RingDeclaration ParseCoefficients(Lexer& lexer, const NamedIntegers& names) {
  if (!lexer.Accept('(')) return {ParseCharacteristic(lexer, names)};
  RingDeclaration ring;
  const Lexer start = lexer;
  if (const Token at = lexer.Peek(); at.is_number() || names.contains(at.text)) {
    const Integer size = ParseInteger(lexer, names);
    if (!size.is_zero() && lexer.Peek().Is(',')) ring.degree = FieldOfSize(lexer, at, size).degree;
    if (ring.degree > 1) {
      ring.characteristic = FieldOfSize(lexer, at, size).characteristic;
      lexer.Take();
      ring.generator = lexer.ExpectName("the name of the generator").text;
    }
  }
  if (ring.degree == 1) {
    lexer = start;
    ring.characteristic = ParseCharacteristic(lexer, names);
    if (lexer.Accept(',')) ring.symbols = ParseVariables(lexer, names);
  }
  lexer.Expect(")");
  return ring;
}

}  // namespace

RingDeclaration ParseSingularRing(Lexer& lexer, const NamedIntegers& names) {
  RingDeclaration ring = ParseCoefficients(lexer, names);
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
