// A plain list of polynomials or equations, as people type them and SymPy and Sage print them.
#include <set>

#include "io/read/doubts.h"
#include "io/read/inference.h"
#include "io/read/readers.h"
#include "io/read/sympy.h"

namespace lasker::reading {
namespace {

constexpr Syntax kSyntax = {.line_comment = "#",
                            .lines_separate = true,
                            .starred_powers = true,
                            .implicit_products = true,
                            .square_indices = true,
                            .equations = true,
                            .slashed_fractions = true};

// Maple and msolve end a list with a colon.
void AcceptTerminator(Lexer& lexer) {
  if (IsOneOf(lexer.Peek().text, "; : .")) lexer.Take();
}

// The bracket that closes the one at the start, if the whole list lies between the two.
std::string_view EnclosingBracket(Lexer lexer) {
  const Token open = lexer.Take();
  if (open.Is('<')) return ">";
  while (lexer.open_brackets() > 0 && !lexer.Peek().is_end()) lexer.Take();
  AcceptTerminator(lexer);
  if (!lexer.Peek().is_end()) return {};
  return open.Is('[') ? "]" : open.Is('{') ? "}" : open.Is('(') ? ")" : "";
}

// The offsets of the labels in f1 = ..., f2 = ..., if there are several and none occurs again.
std::set<size_t> FindLabels(Lexer lexer) {
  std::set<size_t> labels;
  std::map<std::string_view, bool> names;  // Whether each is a label.
  for (Token previous; !lexer.Peek().is_end();) {
    const Token token = lexer.Take();
    if (token.is_name() && IsLabel(token.text)) {
      const bool opens = previous.is_end() || token.starts_line || IsOneOf(previous.text, ", ;");
      const bool is_label = opens && lexer.Peek().Is('=');
      const auto [known, is_new] = names.emplace(token.text, is_label);
      if (!is_new && (is_label || known->second)) return {};
      if (is_label) labels.insert(token.offset);
    }
    previous = token;
  }
  return labels.size() > 1 ? labels : std::set<size_t>();
}

class PlainReader {
 public:
  PlainReader(const Source& source, const ReadOptions& options, Context& context)
      : options_(options),
        lexer_(source, kSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, [this](const Token& name) { return CallSympy(name, parser_); }) {}

  Document Read() {
    scope_.SetUndeclaredRing(UndeclaredRing(options_, lexer_.source(), [&] { return Infer(); }));
    DoubtLayout(lexer_);
    const std::string_view close = EnclosingBracket(lexer_);
    if (!close.empty()) lexer_.Take();
    scope_.Bind("I", Items(close));
    if (!close.empty()) lexer_.Expect(close);
    AcceptTerminator(lexer_);
    lexer_.ExpectEnd();
    return scope_.Finish();
  }

 private:
  std::vector<std::string> Infer() {
    labels_ = FindLabels(lexer_);
    if (!labels_.empty()) {
      lexer_.source().Warn(*labels_.begin(),
                           "the names before '=' are read as labels, not as variables");
    }
    return InferVariables(lexer_,
                          [&](const Token& name) { return !labels_.contains(name.offset); });
  }

  // Up to `close`, which is empty for the end of the input.
  Value Items(std::string_view close) {
    Value items{Value::Shape::kSpan};
    bool has_commas = false;
    std::optional<Token> signed_line;
    while (!lexer_.Peek().Is(close)) {
      if (labels_.contains(lexer_.Peek().offset)) {
        lexer_.Take();
        lexer_.Take();
      }
      lexer_.At(Token(lexer_.Peek()), [&] { Append(items, parser_.ParseEquation()); });
      RefuseCommaInNumber();
      if (lexer_.Accept(',') || lexer_.Accept(';') || lexer_.Accept("&&")) {
        has_commas = true;
      } else if (!lexer_.Peek().Is(close)) {
        if (!lexer_.AtBreak()) lexer_.FailExpecting("an operator, ',' or a new line");
        if (lexer_.Peek().Is('+')) FailSignedLine(lexer_.Peek());
        if (lexer_.Peek().Is('-') && !signed_line) signed_line = lexer_.Peek();
      }
    }
    if (has_commas && signed_line) FailSignedLine(*signed_line);
    return items;
  }

  // As in 1,000*x or x-0,5. Lists such as x-1,2*y and x=0,2*y are too common to refuse.
  void RefuseCommaInNumber() const {
    const Token& comma = lexer_.Peek();
    if (!comma.Is(',')) return;
    const std::string_view before = lexer_.source().text().substr(0, comma.offset);
    const Token after = lexer_.PeekSecond();
    if (!IsDigit(before.back()) || !after.glued || !after.is_number()) return;
    const bool after_zero =
        before == "0" ||
        (before.ends_with('0') && IsOneOf(before.substr(before.size() - 2, 1), "+ - *"));
    if (after_zero || (after.text.size() > 1 && after.text[0] == '0')) {
      lexer_.Fail(
          comma, "this comma could be part of a number; write a fraction, or put a space after it");
    }
  }

  [[noreturn]] void FailSignedLine(const Token& sign) const {
    lexer_.Fail(sign,
                "this line could start a polynomial or continue one; end the line before "
                "with ',' or with this sign");
  }

  const ReadOptions& options_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  std::set<size_t> labels_;
};

}  // namespace

Document ReadPlain(const Source& source, const ReadOptions& options, Context& context) {
  return PlainReader(source, options, context).Read();
}

}  // namespace lasker::reading
