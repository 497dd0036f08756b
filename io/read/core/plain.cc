// A plain list of polynomials or equations, as people type them and msolve takes them.
#include <set>

#include "io/read/core/inference.h"
#include "io/read/core/lines.h"
#include "io/read/foreign/script.h"
#include "io/read/readers.h"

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

// What stands between the last of `marks` before `offset`, and the next.
std::string_view Around(std::string_view text, size_t offset, std::string_view marks) {
  const size_t begin = text.find_last_of(marks, offset) + 1;
  return text.substr(begin, text.find_first_of(marks, begin) - begin);
}

// Whether what opens a line is the sign of a new polynomial, and no bullet or continuation.
bool IsSign(const Lexer& after, const Token& minus, const Token& previous) {
  if (minus.Is('+')) return false;
  const std::string_view text = after.source().text();
  const std::string_view line = Around(text, minus.offset, "\n");
  const std::string_view before = Around(text, previous.offset, "\n");
  if (Contains(line, "=") && Contains(before, "=") && !Trimmed(text).starts_with("- ")) return true;
  return after.Peek().glued && line.find('-') <= before.find_first_not_of(" \t") &&
         std::ranges::any_of(line, IsLetter);
}

// Whether the space between two operands is a product, and no gap between polynomials.
bool IsProduct(std::string_view text, const Token& left, const Token& right) {
  const size_t end = left.offset + left.text.size();
  if (right.offset > end + 1 || text[end] == '\t') return false;
  const auto is_formula = [&](const Token& token) {
    return ContainsAny(Around(text, token.offset, " \n,()").substr(1), {"+", "-", "*", "="});
  };
  return left.closes() || right.Is('(') || !is_formula(left) || !is_formula(right);
}

// Comments, columns, bullets and numbering would all make polynomials too.
void CheckLayout(Lexer lexer) {
  const std::string_view text = lexer.source().text();
  bool has_commas = false;
  for (Lexer scan = lexer; !has_commas && !scan.Peek().is_end();)
    has_commas = IsOneOf(scan.Take().text, ", ; &&") && scan.open_brackets() == 0;
  Lexer header = lexer;
  int names = 0;
  for (; header.Peek().is_name() && (names == 0 || !header.AtBreak()); ++names) {
    header.Take();
    if (!header.PeekSecond().starts_line) header.Accept(',');
  }
  if (names > 1 && header.AtBreak() && !header.Peek().is_end())
    lexer.Fail(lexer.Peek(),
               "this line could be polynomials or the variables; give those with --vars");
  for (Token previous; !lexer.Peek().is_end();) {
    const bool opens_item = lexer.AtBreak() && previous.ends_operand();
    const bool is_apart = previous.is_end() || lexer.Peek().starts_line ||
                          (previous.ends_operand() && !lexer.Peek().glued);
    const Token token = lexer.Take();
    const Token& next = lexer.Peek();
    const auto refuse = [&](const std::string& readings) {
      lexer.Fail(token, "this could be " + readings);
    };
    if (token.Is("//") ? !token.glued
                       : text.substr(token.offset).starts_with("--") &&
                             !HasPrefix(text.substr(token.offset), "--#"))
      refuse("arithmetic or a comment; write '+' or '/', or start a comment with '#'");
    if (opens_item && IsOneOf(token.text, "+ -") && (has_commas || !IsSign(lexer, token, previous)))
      refuse("a new polynomial or more of the line before; end that with ',' or this sign");
    if (token.is_number() && !token.Is('0') && (opens_item || previous.is_end()) &&
        next.starts_line && !next.is_end())
      refuse(
          "a polynomial, or a count or a power for the line below; put a comma after a polynomial");
    const bool is_lettered =
        opens_item && next.is_name() && text.substr(next.offset + 1).starts_with(") ");
    if (is_apart && token.Is('(') && (is_lettered || HasPrefix(text.substr(token.offset), "(#)")))
      refuse("a factor or numbering; leave out numbering, and needless brackets");
    if (is_apart && !token.starts_line && !previous.is_end() &&
        (token.is_name() || token.Is('(')) && !IsProduct(text, previous, token))
      refuse("a factor or a new polynomial; write '*' or ',' before it");
    previous = token;
  }
}

class PlainReader {
 public:
  PlainReader(const Source& source, const ReadOptions& options, Context& context)
      : options_(options),
        lexer_(source, kSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, CallSympy) {}

  Document Read() {
    CheckLayout(lexer_);
    scope_.SetUndeclaredRing(UndeclaredRing(options_, lexer_.source(), [&] { return Infer(); }));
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
    return InferVariables(lexer_, options_,
                          [&](const Token& name) { return !labels_.contains(name.offset); });
  }

  // Up to `close`, which is empty for the end of the input.
  Value Items(std::string_view close) {
    Value items{Shape::kSpan};
    while (!lexer_.Peek().Is(close)) {
      if (labels_.contains(lexer_.Peek().offset)) lexer_.Accept(lexer_.Peek().text, "=");
      lexer_.At(Token(lexer_.Peek()), [&] { Append(items, parser_.ParseEquation()); });
      RefuseCommaInNumber();
      if (lexer_.Accept(',') || lexer_.Accept(';') || lexer_.Accept("&&")) continue;
      if (!lexer_.Peek().Is(close) && !lexer_.AtBreak())
        lexer_.FailExpecting("an operator, ',' or a new line");
    }
    return items;
  }

  // As in 1,000*x, x-0,5 or x + 1,5*y. Lists such as x-1,2*y and x=0,2*y are too common to refuse.
  void RefuseCommaInNumber() const {
    const Token& comma = lexer_.Peek();
    const Token after = lexer_.PeekSecond();
    if (!comma.Is(',') || !comma.glued || !after.glued || !after.is_number()) return;
    const std::string_view text = lexer_.source().text().substr(0, comma.offset);
    const size_t digits = text.find_last_not_of("0123456789") + 1;
    const char before = digits == 0 ? '+' : text[digits - 1];
    if (digits == text.size() || IsNameCharacter(before) || before == '^') return;
    if (is_spacious_ || HasPrefix(after.text, "0#") ||
        (text.substr(digits) == "0" && Contains("+-*", {&before, 1})))
      lexer_.Fail(
          comma, "this comma could be part of a number; write a fraction, or put a space after it");
  }

  const ReadOptions& options_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
  std::set<size_t> labels_;
  // Whoever writes so would not list polynomials with a bare comma.
  const bool is_spacious_ =
      ContainsAny(lexer_.source().text(), {", ", ";", " + ", " - ", " = "}) ||
      (Contains(Trimmed(lexer_.source().text()), "\n") && !Contains(lexer_.source().text(), ",\n"));
};

}  // namespace

Document ReadPlain(const Source& source, const ReadOptions& options, Context& context) {
  return PlainReader(source, options, context).Read();
}

// A line of variables, a line with the characteristic, and polynomials with commas.
Document ReadMsolve(const Source& source, const ReadOptions& options, Context& context) {
  constexpr Syntax kHeaderSyntax = {
      .line_comment = "#", .lines_separate = true, .square_indices = true};
  constexpr Syntax kListSyntax = {
      .line_comment = "#", .starred_powers = true, .square_indices = true};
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
  Lexer lexer(source, kListSyntax, options.limits, header.Peek().offset);
  ExpressionParser parser(lexer, scope);
  Value ideal{Shape::kSpan};
  do {
    ideal.elements.push_back(parser.ParsePolynomial());
  } while (lexer.Accept(',') && !lexer.Peek().is_end());
  if (!lexer.Peek().is_end()) lexer.FailExpecting("an operator or ','");
  scope.Bind("I", std::move(ideal));
  return scope.Finish();
}

}  // namespace lasker::reading
