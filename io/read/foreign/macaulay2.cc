// Macaulay2 scripts: a ring, assignments, and statements that cannot change them.
#include "io/read/foreign/macaulay2.h"

#include <utility>

#include "io/read/foreign/questions.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

constexpr Syntax kSyntax = {.line_comment = "--",
                            .comment_open = "-*",
                            .comment_close = "*-",
                            .lines_separate = true,
                            .brace_lists = true,
                            .ranges = true,
                            .endings = "end exit quit",
                            .bridge = "to let Macaulay2 run the script, use its package Lasker"};

// Functions whose results are no ideals, and so no operands.
constexpr std::string_view kReports =
    "isPrime isPrimary dim codim degree gb res betti factor apply select length numgens toString "
    "netList hilbertSeries hilbertPolynomial";
// A statement that starts with one of these, and assigns nothing, gives an operand.
constexpr std::string_view kConstructors = "ideal monomialIdeal minors intersect trim";
// Stands for the value of a statement that was skipped. No script can name it.
constexpr std::string_view kSkipped = " ";
constexpr std::string_view kControlWords = "load needs input value for while if try use";

class Macaulay2Reader {
 public:
  Macaulay2Reader(const Source& source, const ReadOptions& options, Context& context)
      : lexer_(source, kSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, CallMacaulay2) {}

  Document Read() {
    return scope_.Follow(lexer_, [&] { Follow(); });
  }

 private:
  void Follow() {
    const Lexer start = lexer_;
    defines_object_ = false;
    const std::string_view result = Statement();
    if (std::exchange(skipped_, false))
      NoteQuestions(start, parser_, defines_object_,
                    [&](const Token&) { return ParseMacaulay2Question(parser_); });
    // Macaulay2 calls the value of the last statement oo.
    if (!result.empty()) scope_.NameLastResult(result);
    if (!AtStatementEnd()) lexer_.FailExpecting("an operator or the end of the line");
  }

  bool AtStatementEnd() const {
    return lexer_.Peek().is_end() || lexer_.AtBreak() ||
           (lexer_.Peek().Is(';') && lexer_.open_brackets() == 0);
  }

  void SkipTimers() {
    while (IsOneOf(lexer_.Peek().text, "time elapsedTime")) lexer_.Take();
  }

  // Returns the name of its value, or nothing if that is the same as before.
  std::string_view Statement() {
    SkipTimers();
    const Token first = lexer_.Peek();
    const Token second = lexer_.PeekSecond();
    if (first.is_name() && (second.Is('=') || second.Is(":="))) {
      lexer_.Take();
      lexer_.Take();
      SkipTimers();
      // As in R = R/I.
      const bool remakes_ring =
          lexer_.Peek().Is(first.text) && AtMacaulay2Ring(lexer_, scope_, fields_);
      if (scope_.FindVariable(first.text) >= 0 || (first.Is(scope_.ring_name()) && !remakes_ring)) {
        lexer_.Fail(first, Quoted(first.text) + " already names the ring or one of its variables");
      }
      Assign(first.text);
      return first.text;
    }
    if (AtMacaulay2Ring(lexer_, scope_, fields_) || IsOneOf(first.text, kConstructors)) {
      Assign("oo");
      return "oo";
    }
    const bool is_opening =
        first.is_name() || first.is_string() || first.Is('#') ||
        (first.Is('(') && (IsDecomposing(second.text) || IsOneOf(second.text, kReports)));
    const bool uses_ring = first.Is("use") && second.Is(scope_.ring_name());
    if (!is_opening || (IsOneOf(first.text, kControlWords) && !uses_ring) ||
        scope_.IsStem(first.text) || scope_.FindVariable(first.text) >= 0) {
      throw lexer_.Beyond(first, "the statement that starts with " + Quoted(first.text) +
                                     " is not understood, and might change the ideal");
    }
    const bool shows = scope_.FindBinding(first.text) != nullptr &&
                       (second.is_end() || second.starts_line || second.Is(';'));
    SkipStatement();
    if (shows) return first.Is("oo") ? "" : first.text;
    const NotUnderstood fault(
        lexer_.Beyond(first, "the value of this statement is not understood"));
    scope_.Bind(kSkipped, {.fault = fault, .is_object = false});
    return kSkipped;
  }

  void SkipStatement() {
    skipped_ = true;
    bool incomplete = false;
    do {
      const Token token = lexer_.Take();
      if (token.Is('=') || token.Is(":=") || (token.Is('<') && lexer_.Peek().Is('-'))) {
        throw lexer_.Beyond(token, "this assignment is not understood, and might change the ideal");
      }
      if (lexer_.open_brackets() < 0) lexer_.Fail(token, "this bracket closes nothing");
      incomplete = IsOneOf(token.text, "+ - * / ^ ,") && !lexer_.Peek().is_end();
    } while (incomplete || !AtStatementEnd());
    if (lexer_.open_brackets() > 0) lexer_.FailExpecting("a closing bracket");
  }

  void Assign(std::string_view name) {
    const Token at = lexer_.Peek();
    if (AtMacaulay2Ring(lexer_, scope_, fields_)) {
      const std::optional<GroundField> field = ParseMacaulay2Ring(parser_, fields_);
      fields_.erase(name);
      if (!field) return scope_.NameRing(name);
      fields_[name] = *field;
      return;
    }
    fields_.erase(name);
    if (scope_.has_ring() && at.Is(scope_.ring_name())) {
      lexer_.Fail(at, "free modules and second rings are not supported");
    }
    if (scope_.AcceptInteger(name, lexer_, [&] { return AtStatementEnd(); })) return;
    if (name != "oo") scope_.WillBind(name);
    const Lexer start = lexer_;
    try {
      if (!scope_.has_ring()) {
        if (at.Is("ideal")) lexer_.Fail(at, "a ring must be declared first");
        throw NotUnderstood(lexer_.Beyond(at, "this value is not understood"));
      }
      if (at.Is('#') || at.is_string() || (at.Is('{') && lexer_.PeekSecond().Is('{')))
        lexer_.FailUse(at);
      Value value = parser_.ParseSum();
      if (!AtStatementEnd() && IsOneOf(lexer_.Peek().text, ": % | # ** _ ==")) {
        lexer_.FailUse(lexer_.Peek());
      }
      const bool is_object = value.shape != Shape::kList;
      scope_.Bind(name, {.value = std::move(value), .is_object = is_object});
    } catch (const NotUnderstood& fault) {
      lexer_ = start;
      SkipStatement();
      const bool is_other = at.Is('{') || at.Is('#') || at.is_string() || IsDecomposing(at.text) ||
                            IsOneOf(at.text, kReports) || (name == "oo" && !at.Is("ideal"));
      defines_object_ = scope_.has_ring() && !is_other;
      scope_.Bind(name, {.fault = fault, .is_object = defines_object_});
    }
  }

  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  Macaulay2Fields fields_;
  // Of the present statement.
  bool skipped_ = false;
  bool defines_object_ = false;
};

}  // namespace

Document ReadMacaulay2(const Source& source, const ReadOptions& options, Context& context) {
  return Macaulay2Reader(source, options, context).Read();
}

}  // namespace lasker::reading
