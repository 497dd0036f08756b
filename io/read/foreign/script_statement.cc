// Finds the extent and the kind of a statement.
#include "io/read/core/lines.h"
#include "io/read/foreign/questions.h"
#include "io/read/foreign/script.h"

namespace lasker::reading {
namespace {

constexpr std::string_view kPreambleWords =
    "from import using restart with clear Needs Clear ClearAll needsPackage";
constexpr std::string_view kControlWords =
    "for while if def function procedure class try repeat let begin Do For While";
constexpr std::string_view kComputingCalls = "proc func function seq Table Map";
constexpr std::string_view kChangingWords =
    "append extend insert pop remove clear AppendTo PrependTo assign exec eval load attach include "
    "Get";

bool AtStatementEnd(const Lexer& lexer) {
  const Token& next = lexer.Peek();
  if (next.is_end() || lexer.AtBreak()) return true;
  if (lexer.open_brackets() > 0) return false;
  // Maple ends a silent statement with a colon, and has Groebner:-Basis.
  return next.Is(';') || (next.Is(':') && !lexer.PeekSecond().Is('-'));
}

bool ScanNames(Lexer& lexer, std::vector<Token>& names) {
  do {
    if (!lexer.Peek().is_name()) return false;
    names.push_back(lexer.Take());
  } while (lexer.Accept(',') && !lexer.Peek().closes());
  return true;
}

// Moves past the sign of assignment, if there is one.
std::optional<Targets> ScanTargets(Lexer& lexer) {
  Targets targets;
  do {
    if (lexer.Accept('(') || lexer.Accept('[')) {
      targets.has_tuple = true;
      if (!ScanNames(lexer, targets.names) || !lexer.Take().closes()) return std::nullopt;
    } else if (lexer.Peek().is_name()) {
      targets.names.push_back(lexer.Take());
    } else {
      return std::nullopt;
    }
  } while (lexer.Accept(',') && !lexer.Peek().Is('='));
  if (lexer.Peek().Is('.') && lexer.PeekSecond().Is('<')) lexer.Take();
  if (lexer.Accept('<')) {
    targets.has_indexed_generator = lexer.Accept('[');
    if (!ScanNames(lexer, targets.generators)) return std::nullopt;
    if ((targets.has_indexed_generator && !lexer.Accept(']')) || !lexer.Accept('>'))
      return std::nullopt;
  }
  if (lexer.AtBreak() || !(lexer.Accept('=') || lexer.Accept(":="))) return std::nullopt;
  return targets;
}

// Most of these words are also good names for variables.
bool StartsComputation(const Token& word, const Lexer& after) {
  if (word.Is("lambda")) return after.Peek().is_name() && after.PeekSecond().Is(':');
  return IsOneOf(word.text, "for in if") ||
         (IsOneOf(word.text, kComputingCalls) && (after.Peek().opens() || after.Peek().Is('<')));
}

void Note(const Token& token, const Lexer& after, Statement& statement) {
  const Token& next = after.Peek();
  const bool is_called = token.is_name() && (next.opens() || next.is_string());
  const bool assigns = after.open_brackets() == 0 && (token.Is('=') || token.Is(":="));
  // Julia marks a function that changes its argument with '!', and Magma the argument with '~'.
  const bool is_marked =
      token.Is('~') || (token.Is('!') && next.Is('(') && statement.targets.names.empty());
  if (!statement.change &&
      (assigns || is_marked || (is_called && IsOneOf(token.text, kChangingWords)))) {
    statement.change = token;
  }
  if (!token.is_name()) return;
  if (!statement.computation && StartsComputation(token, after)) statement.computation = token;
  statement.has_report |= (is_called || next.is_name()) && IsReporting(token.text);
}

}  // namespace

Syntax ScriptSyntax(InputFormat format, std::string_view text) {
  Syntax syntax = {.line_comment = "#",
                   .lines_separate = true,
                   .starred_powers = true,
                   .implicit_products = true,
                   .brace_lists = true,
                   .square_lists = true,
                   .square_indices = true,
                   .equations = true,
                   .bridge = "print the generators there, and give Lasker those"};
  if (format == InputFormat::kSage) {
    syntax.single_quotes = true;
    syntax.first_index = 0;
    syntax.bridge = "to let Python or Sage run the script, use the Python package lasker";
    // Macaulay2's statements come here if their ring was not pasted with them.
    if (Contains(text, "-- ") && !Contains(text, "# ")) syntax.line_comment = "--";
  }
  syntax.slashed_fractions = format == InputFormat::kOscar;
  if (format == InputFormat::kMagma) {
    syntax.line_comment = "//";
    syntax.comment_open = "/*";
    syntax.comment_close = "*/";
  }
  if (format == InputFormat::kMaple || format == InputFormat::kMathematica) {
    syntax.comment_open = "(*";
    syntax.comment_close = "*)";
  }
  if (format == InputFormat::kMathematica) syntax.line_comment = {};
  if (format == InputFormat::kMagma || format == InputFormat::kMaple) {
    syntax.lines_separate = !Contains(text, ";") && !Contains(text, ":\n");
  }
  return syntax;
}

std::optional<Statement> ScanStatement(Lexer lexer) {
  while (lexer.Accept(';') || lexer.Accept(':')) continue;
  if (lexer.Peek().is_end()) return std::nullopt;
  if (lexer.Peek().Is('%') && lexer.PeekSecond().Is("time")) lexer.Take();
  if (IsOneOf(lexer.Peek().text, "time @time") && lexer.PeekSecond().is_name()) lexer.Take();
  const Token first = lexer.Peek();
  Statement statement = {.value = lexer, .end = lexer};
  if (std::optional<Targets> targets = ScanTargets(lexer)) {
    statement.targets = std::move(*targets);
    statement.value = lexer;
  } else if (IsOneOf(first.text, kPreambleWords)) {
    statement.kind = Statement::Kind::kPreamble;
  } else if (IsOneOf(first.text, kControlWords)) {
    statement.kind = Statement::Kind::kControl;
  }
  lexer = statement.value;
  // Only the system knows where a loop ends, so it takes the rest of the script.
  const bool takes_rest = statement.kind == Statement::Kind::kControl;
  const size_t value = lexer.Peek().offset;
  const bool has_equations =
      Contains(lexer.source().text().substr(first.offset, value - first.offset), ":=");
  int angles = 0;
  for (bool goes_on = true;
       !lexer.Peek().is_end() && (goes_on || takes_rest || !AtStatementEnd(lexer));) {
    const Token token = lexer.Take();
    if (lexer.open_brackets() < 0) lexer.Fail(token, "this bracket closes nothing");
    angles += token.Is('<') ? 1 : token.Is('>') ? -1 : 0;
    // Maple's e := f = g and <f, g, characteristic = 7> assign nothing more.
    if (!token.Is('=') || (angles <= 0 && !has_equations)) Note(token, lexer, statement);
    goes_on =
        statement.kind == Statement::Kind::kOrdinary && IsOneOf(token.text, "+ - * / ^ , | < &&");
  }
  if (lexer.open_brackets() > 0) lexer.FailExpecting("a closing bracket");
  statement.end = lexer;
  return statement;
}

bool Reached(const Lexer& lexer, const Lexer& end) {
  return lexer.Peek().is_end() || lexer.Peek().offset >= end.Peek().offset;
}

void SkipArgument(Lexer& lexer, std::string_view close) {
  const int depth = lexer.open_brackets();
  const auto at_end = [&] {
    const Token& next = lexer.Peek();
    return next.is_end() ||
           (lexer.open_brackets() == depth && (next.Is(',') || next.closes() || next.Is(close)));
  };
  while (!at_end()) lexer.Take();
}

}  // namespace lasker::reading
