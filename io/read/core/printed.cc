// The words that systems print round an ideal, and what they say of its ring.
#include "io/read/core/inference.h"
#include "io/read/core/lines.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

// Removes and returns what comes before `mark`, and removes that too; or else leaves the text.
std::optional<std::string_view> TakeBefore(std::string_view& text, std::string_view mark) {
  const size_t at = text.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view before = text.substr(0, at);
  text.remove_prefix(at + mark.size());
  return before;
}

// Mathematica's Alpha is alpha, and its CapitalGamma is Gamma. Empty for any other word.
std::string GreekName(std::string_view word) {
  const bool is_capital = TakePrefix(word, "Capital");
  std::string name(word);
  if (!is_capital && !name.empty()) name[0] = static_cast<char>(name[0] | ' ');
  return IsGreek(name) ? name : "";
}

class Description {
 public:
  Description(const Source& source, ReadOptions& options) : source_(source), options_(options) {}

  const std::vector<std::string>& variables() const { return variables_; }

  std::optional<Source> Remove() {
    const std::string_view whole = Trimmed(source_.text());
    NoteRemarks(whole);
    std::string_view body = Trimmed(Body(Trimmed(Unlabelled(whole))));
    if (body.starts_with('|') && body.ends_with('|') && body.size() > 2) return MatrixRow(body);
    // A sentence's full stop.
    if (body.ends_with('.') && !body.ends_with("..")) body.remove_suffix(1);
    if (body.size() == whole.size()) return std::nullopt;
    Rewriter out(source_);
    // With its indentation, which tells whether the next line continues it.
    const size_t begin = source_.text().substr(0, source_.OffsetOf(body)).find_last_not_of(' ') + 1;
    out.Copy({source_.text().data() + begin, body.data() + body.size()});
    return out.Finish();
  }

 private:
  Lexer LexerOf(std::string_view part) const {
    return {source_, kStringSyntax, options_.limits, part};
  }

  void NoteOrder(std::string_view text) {
    const std::string_view place = text = Trimmed(text);
    if (has_order_ || IsOneOf(text, "c C")) return;
    if (text.ends_with("exicographical") && !Contains(text, ":"))
      text = Contains(text, "everse") ? "dp" : Contains(text, "raded") ? "Dp" : "lp";
    if (options_.order || !FindOrderKind(text) || IsOneOf(text, "wp Wp"))
      source_.Fail(place, "this order is not understood; give one with --order");
    options_.order = text;
  }

  void NoteField(std::string_view text) {
    text = Trimmed(text);
    uint64_t characteristic = 0;
    if (text != "Rational Field") {
      TakePrefix(text, "Finite Field of size");
      Lexer lexer = LexerOf(text);
      characteristic = ParseCharacteristic(lexer, {});
      if (!lexer.Peek().is_end())
        lexer.Fail(lexer.Peek(), "this field is not supported; use the rationals or a prime field");
    }
    if (!options_.characteristic) options_.characteristic = std::to_string(characteristic);
  }

  void NoteVariables(std::string_view text) {
    for (Lexer lexer = LexerOf(text); !lexer.Peek().is_end(); lexer.Accept(',')) {
      const Token at = lexer.Peek();
      for (std::string& name : ParseVariable(lexer, {})) variables_.push_back(std::move(name));
      CheckVariableCount(lexer, at, static_cast<double>(variables_.size()));
    }
  }

  // Singular and msolve describe the ring in comments.
  void NoteRemarks(std::string_view text) {
    while (!text.empty()) {
      std::string_view line = Trimmed(TakeUntil(text, '\n'));
      if (line.starts_with('#')) {
        line.remove_prefix(1);
        if (TakePrefix(line, "field characteristic:")) NoteField(line);
        if (TakePrefix(line, "variable order:")) NoteVariables(line);
        if (TakePrefix(line, "monomial order:")) NoteOrder(line);
      } else if (TakePrefix(line, "//")) {
        line = Trimmed(line);
        if (TakeAny(line, {"coefficients:", "characteristic :"})) NoteField(line);
        if (TakePrefix(line, ": names")) NoteVariables(line);
        if (TakeBefore(line, ": ordering ")) NoteOrder(line);
      } else if (!line.empty()) {
        break;
      }
    }
  }

  // The result, without its label or the line of its type.
  std::string_view Unlabelled(std::string_view text) const {
    std::optional<std::string_view> result;
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view whole = Trimmed(TakeUntil(rest, '\n'));
      std::string_view line = whole;
      if (TakeAny(line, {"o# = ", "Out[#]=", "Out[#]:", "Out[#]//InputForm="})) {
        if (result) source_.Fail(whole, "this is a second result; paste one of them");
        result = {line.data(), text.data() + text.size()};
      } else if (!result) {
        break;
      } else if (HasPrefix(line, "o# : ") && result->data() + result->size() > line.data()) {
        result = {result->data(), line.data()};
      }
    }
    return result.value_or(text);
  }

  std::string_view Body(std::string_view text) {
    if (Contains(text, "Polynomial Ring in ")) return SageBody(text);
    std::string_view rest = text;
    std::string_view heading = Trimmed(TakeUntil(rest, '\n'));
    if (heading.starts_with("Ideal of ") && TakeBefore(heading, " over ")) {
      NoteField(heading);
      return MagmaBody(rest);
    }
    if (heading == "Ideal generated by" || heading.ends_with("bner basis with elements") ||
        HasPrefix(heading, "#-element Vector{")) {
      const auto basis = TakeBefore(rest, "with respect to the ordering");
      if (!basis) return rest;
      const auto order = Contains(rest, "*") ? std::nullopt : TakeBefore(rest, "([");
      NoteOrder(order.value_or(rest));
      if (order) NoteVariables(rest.substr(0, rest.rfind("])")));
      return *basis;
    }
    return text;
  }

  // Ideal (x, y) of Multivariate Polynomial Ring in x, y over Rational Field
  std::string_view SageBody(std::string_view text) {
    std::string_view rest = text;
    if (text.starts_with('[')) source_.Fail(text, "this is a list of ideals; paste one of them");
    if (!TakeAny(rest, {"Ideal", "Principal ideal"})) return text;
    const auto generators = TakeBefore(rest, " of ");
    rest = Trimmed(rest);
    const bool is_free =
        TakeAny(rest, {"Multivariate Polynomial Ring in ", "Univariate Polynomial Ring in "});
    const auto variables = TakeBefore(rest, " over ");
    if (!generators || !is_free || !variables) {
      source_.Fail(rest, "expected a polynomial ring over the rationals or a prime field");
    }
    NoteVariables(*variables);
    NoteField(rest);
    return *generators;
  }

  // Lines that describe the ring and the ideal, and then the generators in square brackets.
  std::string_view MagmaBody(std::string_view text) {
    while (!text.empty() && !Trimmed(text).starts_with('[')) {
      std::string_view line = Trimmed(TakeUntil(text, '\n'));
      if (TakePrefix(line, "Variables:")) NoteVariables(line);
      if (TakePrefix(line, "Order:")) NoteOrder(line);
    }
    return text;
  }

  // Macaulay2 prints a matrix as | x2-y 3xy |, with neither '*' nor '^' between one-letter names.
  Source MatrixRow(std::string_view text) const {
    const std::string_view row = Trimmed(text.substr(1, text.size() - 2));
    if (Contains(row, "|"))
      source_.Fail(text, "only one row of a printed matrix is read; print it with toString");
    std::set<std::string> names;
    for (Lexer lexer = LexerOf(row); !lexer.Peek().is_end(); lexer.Take()) {
      if (lexer.Peek().is_name()) names.emplace(lexer.Peek().text);
    }
    const std::string given = options_.variables.value_or("");
    const bool is_short = given.empty()
                              ? FormOf(names) == Form::kShort && !Contains(row, "^")
                              : std::ssize(given) == 2 * std::ranges::count(given, ',') + 1;
    Rewriter out(source_);
    for (size_t i = 0; i < row.size(); ++i) {
      const char c = row[i];
      const char before = i == 0 ? ' ' : row[i - 1];
      const std::string_view place = row.substr(i, 1);
      if (IsSpace(c) && !IsSpace(before)) out.Put(",", place);
      if (is_short && IsLetter(c) && (IsNameCharacter(before) || before == ')'))
        out.Put("*", place);
      if (is_short && IsDigit(c) && IsLetter(before)) out.Put("^", place);
      out.Copy(place);
    }
    return out.Finish();
  }

  const Source& source_;
  ReadOptions& options_;
  const bool has_order_ = options_.order || options_.ring;
  std::vector<std::string> variables_;
};

}  // namespace

std::optional<Source> WithoutDescription(const Source& source, ReadOptions& options) {
  Description description(source, options);
  std::optional<Source> body = description.Remove();
  if (!options.variables && !description.variables().empty())
    options.variables = Join(description.variables(), ",");
  return body;
}

std::optional<Source> WithoutQuotes(const Source& source) {
  std::string_view text = source.text();
  const size_t first = text.find_first_not_of("[({ \t\n");
  if (first == std::string_view::npos || !Contains("'\"", text.substr(first, 1)))
    return std::nullopt;
  const char quote = text[first];
  Rewriter out(source);
  while (!text.empty()) {
    const std::string_view between = TakeUntil(text, quote);
    // Nothing but the list's punctuation may stand between the strings.
    const bool separates = between.find_first_of(",;\n") != std::string_view::npos;
    const bool is_inner = !text.empty() && !out.text().empty();
    if (between.find_first_not_of("[](){},; \t\n") != std::string_view::npos ||
        (is_inner && !separates))
      return std::nullopt;
    out.Copy(between);
    out.Copy(TakeUntil(text, quote));
  }
  return out.Finish();
}

std::optional<Source> WithPlainNames(const Source& source) {
  std::string_view text = source.text();
  if (!Contains(text, "\\[") && !Contains(text, "Subscript[")) return std::nullopt;
  Rewriter out(source);
  int subscripts = 0;
  while (!text.empty()) {
    const std::string_view place = text;
    std::string_view rest = text;
    const std::string greek = TakePrefix(rest, "\\[") ? GreekName(TakeWhile(rest, IsLetter)) : "";
    if (!greek.empty() && TakePrefix(rest, "]")) {
      out.Put(greek, place);
      text = rest;
    } else if (TakePrefix(text, "Subscript[")) {
      ++subscripts;
    } else {
      const char c = text[0];
      text.remove_prefix(1);
      if (subscripts == 0 || IsNameCharacter(c)) {
        out.Copy(place.substr(0, 1));
      } else if (c != ',' && c != ']' && !IsSpace(c)) {
        source.Fail(place, "this subscript is not understood");
      }
      if (subscripts > 0 && c == ',') out.Put("_", place);
      if (subscripts > 0 && c == ']') --subscripts;
    }
  }
  return out.Finish();
}

}  // namespace lasker::reading
