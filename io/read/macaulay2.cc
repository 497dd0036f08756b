// Macaulay2 scripts: a ring, assignments, and statements that cannot change them.
#include <algorithm>

#include "io/read/expression.h"
#include "io/read/macaulay2_ring.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

using Shape = Value::Shape;

constexpr Syntax kSyntax = {.line_comment = "--",
                            .comment_open = "-*",
                            .comment_close = "*-",
                            .lines_separate = true,
                            .brace_lists = true};
constexpr Syntax kClassic = {.classic = true};

constexpr std::string_view kFieldNames = "QQ ZZ GF RR CC frac toField";
// Functions whose results are no ideals, and so no operands.
constexpr std::string_view kReports =
    "primaryDecomposition associatedPrimes ass minimalPrimes decompose minprimes isPrime isPrimary "
    "dim codim degree gb res betti factor";
constexpr std::string_view kControlWords = "load needs input value for while if try use";

class Macaulay2Reader {
 public:
  Macaulay2Reader(const Source& source, const ReadOptions& options, Context& context)
      : options_(options),
        lexer_(source, kSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, [this](const Token& name) { return Call(name); }) {}

  Document Read() {
    while (!lexer_.Peek().is_end() && !IsOneOf(lexer_.Peek().text, "end exit quit")) {
      if (lexer_.Accept(';')) continue;
      Statement();
      if (!AtStatementEnd()) lexer_.FailExpecting("an operator or the end of the line");
    }
    if (!scope_.has_ring()) lexer_.Fail(lexer_.Peek(), "this Macaulay2 script declares no ring");
    return scope_.Finish();
  }

 private:
  bool AtStatementEnd() const {
    return lexer_.Peek().is_end() || lexer_.AtBreak() ||
           (lexer_.Peek().Is(';') && lexer_.open_brackets() == 0);
  }

  void Statement() {
    while (IsOneOf(lexer_.Peek().text, "time elapsedTime")) lexer_.Take();
    const Token first = lexer_.Peek();
    const Token second = lexer_.PeekSecond();
    if (first.is_name() && (second.Is('=') || second.Is(":="))) {
      if (scope_.FindVariable(first.text) >= 0 || first.Is(scope_.ring_name())) {
        lexer_.Fail(first, Quoted(first.text) + " already names the ring or one of its variables");
      }
      lexer_.Take();
      lexer_.Take();
      return Assign(first.text);
    }
    if (first.Is("use") && second.Is(scope_.ring_name())) return SkipStatement();
    // Macaulay2 calls the last value that was not assigned oo.
    if (AtField() || first.Is("ideal")) return Assign("oo");
    if (IsOneOf(first.text, kReports) && second.Is("ideal")) {
      lexer_.Take();
      return Assign("oo");
    }
    const bool is_ring = first.Is(scope_.ring_name());
    if (!first.is_name() || IsOneOf(first.text, kControlWords) || scope_.IsStem(first.text) ||
        scope_.FindVariable(first.text) >= 0 || (is_ring && (second.Is('/') || second.Is('[')))) {
      lexer_.Fail(first, "the statement that starts with " + Quoted(first.text) +
                             " is not understood, and might change the ideal");
    }
    SkipStatement();
  }

  void SkipStatement() {
    bool incomplete = false;
    do {
      const Token token = lexer_.Take();
      if (token.Is('=') || token.Is(":=") || (token.Is('<') && lexer_.Peek().Is('-'))) {
        lexer_.Fail(token, "this assignment is not understood, and might change the ideal");
      }
      if (lexer_.open_brackets() < 0) lexer_.Fail(token, "this bracket closes nothing");
      incomplete = IsOneOf(token.text, "+ - * / ^ ,") && !lexer_.Peek().is_end();
    } while (incomplete || !AtStatementEnd());
    if (lexer_.open_brackets() > 0) lexer_.FailExpecting("a closing bracket");
  }

  bool AtField() const {
    const Token next = lexer_.Peek().Is('(') ? lexer_.PeekSecond() : lexer_.Peek();
    const bool is_real = next.text.starts_with("RR_") || next.text.starts_with("CC_");
    return is_real || IsOneOf(next.text, kFieldNames) || fields_.contains(next.text);
  }

  void Assign(std::string_view name) {
    const Token at = lexer_.Peek();
    if (AtField()) return AssignFieldOrRing(name);
    fields_.erase(name);
    if (scope_.has_ring() && at.Is(scope_.ring_name())) {
      lexer_.Fail(at, "quotient rings, free modules and second rings are not supported");
    }
    if (AssignInteger(name)) return;
    const Lexer start = lexer_;
    try {
      if (!scope_.has_ring()) {
        if (at.Is("ideal")) lexer_.Fail(at, "a ring must be declared first");
        throw NotUnderstood(lexer_.source().ErrorAt(at.offset, "this value is not understood"));
      }
      if (at.Is('{') && lexer_.PeekSecond().Is('{')) FailCall(at);
      Value value = parser_.ParseSum();
      const bool is_object = value.shape != Shape::kList;
      scope_.Bind(name, {.value = std::move(value), .is_object = is_object});
      if (!AtStatementEnd() && IsOneOf(lexer_.Peek().text, ": % | # ** _")) FailCall(lexer_.Peek());
    } catch (const NotUnderstood& fault) {
      lexer_ = start;
      SkipStatement();
      const bool is_object = scope_.has_ring() && !at.Is('{') && !IsOneOf(at.text, kReports);
      scope_.Bind(name, {.fault = fault, .is_object = is_object});
    }
  }

  bool AssignInteger(std::string_view name) {
    if (!lexer_.Peek().is_number() && !scope_.integers().contains(lexer_.Peek().text)) return false;
    const Lexer start = lexer_;
    try {
      Integer value = ParseInteger(lexer_, scope_.integers());
      if (!AtStatementEnd()) lexer_.FailExpecting("the end of the line");
      scope_.BindInteger(name, std::move(value));
      return true;
    } catch (const SourceError&) {
      lexer_ = start;
      return false;
    }
  }

  void AssignFieldOrRing(std::string_view name) {
    const Token at = lexer_.Peek();
    const bool bracketed = lexer_.Accept('(');
    const auto named = fields_.find(lexer_.Peek().text);
    if (named != fields_.end()) lexer_.Take();
    const uint64_t characteristic =
        named != fields_.end() ? named->second : ParseCharacteristic(lexer_, scope_.integers());
    if (bracketed) lexer_.Expect(")");
    if (AtStatementEnd()) {
      fields_[name] = characteristic;
      return;
    }
    if (scope_.has_ring()) lexer_.Fail(at, "a second ring is not supported");
    RingDeclaration ring = ParseMacaulay2Monoid(lexer_, scope_.integers());
    if (!AtStatementEnd() && (lexer_.Peek().Is('/') || lexer_.Peek().Is('['))) {
      lexer_.Fail(lexer_.Peek(), "quotient rings and towers of rings are not supported");
    }
    ring.characteristic = characteristic;
    scope_.SetRing(DeclareRing(std::move(ring), options_, lexer_.source(), at.offset), name);
  }

  [[noreturn]] void FailCall(const Token& name) const {
    throw NotUnderstood(lexer_.source().ErrorAt(
        name.offset, "this use of " + Quoted(name.text) + " is not understood"));
  }

  std::optional<Value> Call(const Token& name) {
    const Ring& ring = scope_.ring();
    Expansion& expansion = scope_.expansion();
    const int variable = scope_.FindVariable(ResolveSubscript(name.text, scope_.integers()));
    if (variable >= 0) return Value::Element(Polynomial::Variable(ring, variable));
    // Such as L_0, an element of a list.
    if (scope_.FindBinding(name.text.substr(0, name.text.find('_'))) != nullptr) FailCall(name);
    const Token next = lexer_.Peek();
    if (lexer_.AtBreak() || !(next.is_name() || next.is_string() || next.Is('(') || next.Is('{'))) {
      return std::nullopt;
    }
    if (name.Is("ideal")) return IdealOf(Argument(), expansion);
    if (name.Is("monomialIdeal")) return MonomialIdeal();
    if (name.Is("matrix")) return Matrix();
    if (name.Is("genericMatrix")) return GenericMatrix();
    if (IsOneOf(name.text, "det determinant")) return Determinant(Argument(), expansion);
    if (IsOneOf(name.text, "vars gens") && lexer_.Accept(scope_.ring_name())) {
      return MaximalIdeal(ring, expansion);
    }
    if (name.Is("minors")) {
      lexer_.Expect("(");
      const int size = ParseCount(lexer_, scope_.integers(), 1, INT32_MAX);
      lexer_.Expect(",");
      return Minors(parser_.ParseListUntil(")"), size, expansion);
    }
    if (IsOneOf(name.text, "image coker cokernel vector")) {
      Value matrix = Argument();
      if (matrix.shape == Shape::kMatrix) return ModuleOf(std::move(matrix));
    }
    FailCall(name);
  }

  Value Argument() {
    if (lexer_.Accept('('))
      return lexer_.Peek().is_string() ? Closed(Argument()) : parser_.ParseListUntil(")");
    if (!lexer_.Peek().is_string()) return parser_.ParseFactor();
    Lexer inner = ClassicLexer();
    Value list = ExpressionParser(inner, scope_).ParseList();
    inner.ExpectEnd();
    return list;
  }

  Value Closed(Value value) {
    lexer_.Expect(")");
    return value;
  }

  // Takes a string, and returns a lexer for what it holds.
  Lexer ClassicLexer() {
    const Token string = lexer_.Take();
    return {lexer_.source(), kClassic, lexer_.limits(), string.offset + 1,
            string.offset + string.text.size() - 1};
  }

  Value MonomialIdeal() {
    Value ideal = IdealOf(Argument(), scope_.expansion());
    if (std::any_of(ideal.elements.begin(), ideal.elements.end(),
                    [](const Polynomial& f) { return f.size() > 1; })) {
      throw InputError("monomialIdeal is supported only for monomials");
    }
    return ideal;
  }

  // matrix{{a,b},{c,d}}, matrix(R,{{a,b},{c,d}}) or matrix"a,b;c,d".
  Value Matrix() {
    const bool bracketed = lexer_.Accept('(');
    if (bracketed && lexer_.Accept(scope_.ring_name())) lexer_.Expect(",");
    Polynomials entries;
    int rows = 0;
    size_t columns = 0;
    const auto parse_row = [&](Lexer& lexer, ExpressionParser& parser) {
      const Token at = lexer.Peek();
      do {
        entries.push_back(parser.ParsePolynomial());
      } while (lexer.Accept(','));
      if (++rows == 1) columns = entries.size();
      if (entries.size() != rows * columns)
        lexer.Fail(at, "this row differs in length from the first");
      if (rows > lexer.limits().variables) lexer.Fail(at, "this matrix has too many rows");
    };
    if (lexer_.Peek().is_string()) {
      Lexer inner = ClassicLexer();
      ExpressionParser parser(inner, scope_);
      do {
        parse_row(inner, parser);
      } while (inner.Accept(';'));
      inner.ExpectEnd();
    } else {
      lexer_.Expect("{");
      do {
        lexer_.Expect("{");
        parse_row(lexer_, parser_);
        lexer_.Expect("}");
      } while (lexer_.Accept(','));
      lexer_.Expect("}");
    }
    if (bracketed) lexer_.Expect(")");
    return MatrixOf(scope_.ring(), entries, rows, static_cast<int>(columns), scope_.expansion());
  }

  // genericMatrix(R, first, rows, columns) fills the columns with consecutive variables.
  Value GenericMatrix() {
    const Ring& ring = scope_.ring();
    lexer_.Expect("(");
    lexer_.Expect(scope_.ring_name());
    lexer_.Expect(",");
    int first = 0;
    if (const Token at = lexer_.Peek(); !at.is_number() && !scope_.integers().contains(at.text)) {
      first = scope_.FindVariable(ParseVariable(lexer_, scope_.integers())[0]);
      if (first < 0) lexer_.Fail(at, "expected a variable of the ring");
      lexer_.Expect(",");
    }
    const int available = ring.variable_count() - first;
    const int rows = ParseCount(lexer_, scope_.integers(), 1, available);
    lexer_.Expect(",");
    const int columns = ParseCount(lexer_, scope_.integers(), 1, available / rows);
    const Polynomials variables = MaximalIdeal(ring, scope_.expansion()).elements;
    Polynomials entries;
    for (int i = 0; i < rows; ++i) {
      for (int j = 0; j < columns; ++j) entries.push_back(variables[first + j * rows + i]);
    }
    return Closed(MatrixOf(ring, entries, rows, columns, scope_.expansion()));
  }

  const ReadOptions& options_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  std::map<std::string_view, uint64_t> fields_;  // Names such as kk, with their characteristics.
};

}  // namespace

Document ReadMacaulay2(const Source& source, const ReadOptions& options, Context& context) {
  return Macaulay2Reader(source, options, context).Read();
}

}  // namespace lasker::reading
