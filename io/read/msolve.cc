// msolve's input: a line of variables, a line with the characteristic, and polynomials with commas.
#include "io/read/expression.h"
#include "io/read/readers.h"

namespace lasker::reading {

Document ReadMsolve(const Source& source, const ReadOptions& options, Context& context) {
  constexpr Syntax kHeaderSyntax = {
      .line_comment = "#", .lines_separate = true, .square_indices = true};
  constexpr Syntax kSyntax = {.line_comment = "#", .starred_powers = true, .square_indices = true};
  Lexer header(source, kHeaderSyntax, options.limits);
  const size_t start = header.Peek().offset;
  RingDeclaration ring;
  ring.variables = ParseVariables(header, {});
  if (!header.AtBreak()) header.FailExpecting("',' or the characteristic on a new line");
  ring.characteristic = ParseCharacteristic(header, {});
  if (!header.AtBreak() || header.Peek().is_end())
    header.FailExpecting("a polynomial on a new line");

  Scope scope(options, source, context);
  scope.SetRing(DeclareRing(std::move(ring), options, source, start));
  Lexer lexer(source, kSyntax, options.limits, header.Peek().offset);
  ExpressionParser parser(lexer, scope);
  Value ideal{Value::Shape::kSpan};
  do {
    ideal.elements.push_back(parser.ParsePolynomial());
  } while (lexer.Accept(',') && !lexer.Peek().is_end());
  if (!lexer.Peek().is_end()) lexer.FailExpecting("an operator or ','");
  scope.Bind("I", std::move(ideal));
  return scope.Finish();
}

}  // namespace lasker::reading
