// A plain list of polynomials or equations, as people type them and SymPy and Sage print them.
#include <algorithm>

#include "io/read/expression.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

constexpr Syntax kSyntax = {
    .line_comment = "#", .lines_separate = true, .starred_powers = true, .implicit_products = true};

// Compares runs of digits by their value, so that x2 comes before x10.
bool NaturalLess(std::string_view a, std::string_view b) {
  const auto take = [](std::string_view& text) {
    const size_t digits = std::find_if_not(text.begin(), text.end(), IsDigit) - text.begin();
    const std::string_view piece = text.substr(0, std::max<size_t>(digits, 1));
    text.remove_prefix(piece.size());
    return std::pair(IsDigit(piece[0]) ? piece.size() : SIZE_MAX, piece);
  };
  while (!a.empty() && !b.empty()) {
    const auto left = take(a);
    const auto right = take(b);
    if (left != right) return left < right;
  }
  return a.size() < b.size();
}

// Finds the variables, and refuses names that are more likely something else.
class VariableInference {
 public:
  explicit VariableInference(const Lexer& lexer) : lexer_(lexer) {}

  std::vector<std::string> Infer() {
    const Token start = lexer_.Peek();
    for (Token previous; !lexer_.Peek().is_end();) {
      const Token token = lexer_.Take();
      if (token.is_name() && !token.Is("Eq")) Note(token, previous);
      previous = token;
    }
    if (first_uses_.empty()) lexer_.Fail(start, "no variable occurs; name some with --vars");
    std::vector<std::string> variables;
    for (const auto& [name, token] : first_uses_) {
      if (LooksLikeProduct(name))
        Refuse(token, "one variable or a product; write '*' in a product");
      variables.push_back(name);
    }
    std::sort(variables.begin(), variables.end(), NaturalLess);
    return variables;
  }

 private:
  [[noreturn]] void Refuse(const Token& name, const std::string& readings) const {
    lexer_.Fail(
        name, Quoted(name.text) + " could be " + readings + ", or name the variables with --vars");
  }

  void Note(const Token& name, const Token& previous) {
    const Token& next = lexer_.Peek();
    const std::string_view stem = name.text.substr(0, name.text.find_last_not_of("0123456789") + 1);
    if (previous.is_number() && name.glued && (stem == "e" || stem == "E") &&
        (stem != name.text ||
         (next.glued && IsOneOf(next.text, "+ -") && lexer_.PeekSecond().is_number()))) {
      Refuse(name, "a variable or part of a decimal number; write an exact number");
    }
    const bool opens =
        previous.is_end() || name.starts_line || previous.Is(',') || previous.Is(';');
    if (opens && next.Is('=') && IsOneOf(stem, "f g F I J eq f_ g_") &&
        !first_uses_.contains(name.text)) {
      Refuse(name, "a variable or a label; leave out labels");
    }
    if (next.Is('(') && !next.starts_line) {
      Lexer ahead = lexer_;
      ahead.Take();
      const bool indexed = (name.text.size() == 1 || name.text.ends_with('_')) &&
                           ahead.Take().is_number() && IsOneOf(ahead.Peek().text, ") , ..");
      if (!indexed) Refuse(name, "a function or a factor; write '*' after a factor");
      for (std::string& variable : ParseIndices(lexer_, name.text, {})) {
        first_uses_.emplace(std::move(variable), name);
      }
    } else if (!first_uses_.contains(name.text)) {
      first_uses_.emplace(name.text, name);
    }
    CheckVariableCount(lexer_, name, static_cast<double>(first_uses_.size()));
  }

  // Such as xy or x2y beside x, or x1x2 beside x1.
  bool LooksLikeProduct(std::string_view name) const {
    if (!std::all_of(name.begin(), name.end(), [](char c) { return IsLetter(c) || IsDigit(c); })) {
      return false;
    }
    size_t letters = 0;
    size_t known = 0;
    for (size_t i = 0; i < name.size(); ++i) {
      if (!IsLetter(name[i])) continue;
      ++letters;
      size_t end = i + 1;
      while (end < name.size() && IsDigit(name[end])) ++end;
      if (first_uses_.contains(name.substr(i, 1)) ||
          first_uses_.contains(name.substr(i, end - i))) {
        ++known;
      }
    }
    return letters > 1 && 2 * known >= letters;
  }

  Lexer lexer_;
  std::map<std::string, Token, std::less<>> first_uses_;
};

// The bracket that closes the one at the start, if the whole list lies between the two.
std::string_view EnclosingBracket(Lexer lexer) {
  const Token open = lexer.Take();
  if (open.Is('<')) return ">";
  while (lexer.open_brackets() > 0 && !lexer.Peek().is_end()) lexer.Take();
  lexer.Accept(';');
  if (!lexer.Peek().is_end()) return {};
  return open.Is('[') ? "]" : open.Is('{') ? "}" : open.Is('(') ? ")" : "";
}

class PlainReader {
 public:
  PlainReader(const Source& source, const ReadOptions& options, Context& context)
      : options_(options),
        lexer_(source, kSyntax, options.limits),
        scope_(options, source, context),
        parser_(lexer_, scope_, [this](const Token& name) { return Call(name); }) {}

  Document Read() {
    RingDeclaration ring;
    if (options_.variables) {
      ParseWhole("--vars", *options_.variables, options_.limits,
                 [&](Lexer& lexer) { ring.variables = ParseVariables(lexer, {}); });
    } else {
      ring.variables = VariableInference(lexer_).Infer();
    }
    scope_.SetRing(DeclareRing(std::move(ring), options_, lexer_.source(), 0));
    const std::string_view close = EnclosingBracket(lexer_);
    if (!close.empty()) lexer_.Take();
    scope_.Bind("I", Items(close));
    if (!close.empty()) lexer_.Expect(close);
    lexer_.Accept(';');
    lexer_.ExpectEnd();
    return scope_.Finish();
  }

 private:
  // Up to `close`, which is empty for the end of the input.
  Value Items(std::string_view close) {
    Value items{Value::Shape::kSpan};
    bool has_commas = false;
    std::optional<Token> signed_line;
    while (!lexer_.Peek().Is(close)) {
      lexer_.At(Token(lexer_.Peek()), [&] { Append(items, Item()); });
      RefuseCommaInNumber();
      if (lexer_.Accept(',') || lexer_.Accept(';')) {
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

  Value Item() {
    const Token at = lexer_.Peek();
    Value left = parser_.ParseSum();
    if (lexer_.AtBreak() || !(lexer_.Accept('=') || lexer_.Accept("=="))) return left;
    if (!left.is_polynomial()) lexer_.Fail(at, "each side of an equation must be a polynomial");
    return Difference(left.elements[0]);
  }

  Value Difference(const Polynomial& left) {
    return Value::Element(scope_.expansion().Add(left, -parser_.ParsePolynomial()));
  }

  // SymPy prints an equation as Eq(left, right).
  std::optional<Value> Call(const Token& name) {
    if (!name.Is("Eq") || !lexer_.Accept('(')) return std::nullopt;
    const Polynomial left = parser_.ParsePolynomial();
    lexer_.Expect(",");
    Value difference = Difference(left);
    lexer_.Expect(")");
    return difference;
  }

  const ReadOptions& options_;
  Lexer lexer_;
  Scope scope_;
  ExpressionParser parser_;
};

}  // namespace

Document ReadPlain(const Source& source, const ReadOptions& options, Context& context) {
  return PlainReader(source, options, context).Read();
}

}  // namespace lasker::reading
