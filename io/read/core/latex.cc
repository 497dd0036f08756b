// Formulas in LaTeX. Each letter is a variable, so the products are written out.
#include <utility>

#include "io/read/core/lines.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

// These only change how a formula looks.
constexpr std::string_view kSpacing =
    ", ; : ! > quad qquad left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr allowbreak "
    "displaystyle textstyle nonumber notag";
constexpr std::string_view kFonts = "mathit mathrm mathbf mathsf mathfrak mathcal operatorname";
constexpr int kDeepest = 100;

class LatexTranslator {
 public:
  LatexTranslator(const Source& source, ReadOptions& options)
      : source_(source), options_(options), out_(source) {}

  Source Translate(std::string_view text) {
    has_dollars_ = Contains(text, "$");
    Formula(text);
    return out_.Finish();
  }

 private:
  void Symbol(std::string_view symbol, std::string_view place) {
    if (symbol == "(") Operand("", place);
    // A line that starts with '+' continues the one before.
    if (std::exchange(pending_break_, false) && after_operand_ && symbol != "+")
      out_.Put("\n", place);
    out_.Put(symbol == "-" ? "- " : symbol, place);
    after_operand_ = symbol == ")";
  }

  void Operand(std::string_view text, std::string_view place) {
    if (after_operand_) out_.Put(pending_break_ ? Separator() : "*", place);
    pending_break_ = false;
    out_.Put(text, place);
    after_operand_ = true;
  }

  // A line break separates only outside brackets.
  std::string_view Separator() const { return brackets_ > 0 ? "," : "\n"; }

  void Bracket(bool opens, std::string_view place) {
    if (!opens) pending_break_ = false;
    Symbol(opens ? "(" : ")", place);
    brackets_ += opens ? 1 : -1;
  }

  // What is in braces, or else one token.
  std::string_view TakeArgument(std::string_view& text, bool takes_number = false) const {
    TakeWhile(text, IsSpace);
    const std::string_view whole = text;
    if (text.empty()) source_.Fail(text, "an argument is missing");
    if (takes_number && IsDigit(text[0])) return TakeWhile(text, IsDigit);
    text.remove_prefix(1);
    if (whole[0] == '\\') TakeWhile(text, IsLetter);
    if (whole[0] != '{') return whole.substr(0, whole.size() - text.size());
    for (int depth = 1; depth > 0; text.remove_prefix(1)) {
      if (text.empty()) source_.Fail(whole, "this brace is never closed");
      depth += text[0] == '{' ? 1 : text[0] == '}' ? -1 : 0;
    }
    return whole.substr(1, whole.size() - text.size() - 2);
  }

  void Group(std::string_view inner) {
    if (++depth_ > kDeepest) source_.Fail(inner, "this is nested too deeply");
    Bracket(true, inner);
    Formula(inner);
    Bracket(false, inner);
    --depth_;
  }

  // With its subscript, which may come after a power.
  void Variable(std::string name, std::string_view place, std::string_view& text) {
    std::string_view power;
    if (TakePrefix(text, "^")) power = TakeArgument(text, true);
    if (TakePrefix(text, "_")) {
      name += '_';
      for (const char c : TakeArgument(text, true)) {
        if (IsLetter(c) || IsDigit(c) || c == ',') {
          name += c == ',' ? '_' : c;
        } else if (!IsSpace(c) && c != '\\') {
          source_.Fail(place, "this subscript is not understood");
        }
      }
    }
    Operand(name, place);
    if (!power.empty()) Power(power);
  }

  void Power(std::string_view exponent) {
    out_.Put("^(", exponent);
    out_.Copy(exponent);
    out_.Put(")", exponent);
  }

  void Formula(std::string_view text) {
    while (!text.empty()) {
      const std::string_view place = text;
      const char c = text[0];
      if (IsDigit(c)) {
        // As in 10\,000 or x2.
        if (after_operand_ && !pending_break_)
          source_.Fail(place, "expected an operator before this number");
        Operand(TakeWhile(text, IsDigit), place);
      } else if (IsLetter(c)) {
        Letters(text);
      } else {
        text.remove_prefix(1);
        c == '\\' ? Command(place, text) : Punctuation(place, text);
      }
    }
  }

  void Letters(std::string_view& text) {
    const std::string_view place = text;
    std::string_view rest = text;
    const std::string_view word = TakeWhile(rest, IsLetter);
    if (has_dollars_ && !in_math_) {
      if (word != "and")
        source_.Fail(place, "this text is outside the formulas; paste only the ideal");
      text = rest;
      return;
    }
    const size_t length = IsGreek(word) ? word.size() : 1;
    text.remove_prefix(length);
    Variable(std::string(word.substr(0, length)), place, text);
  }

  void Punctuation(std::string_view place, std::string_view& text) {
    const char c = place[0];
    if (c == '$') {
      TakePrefix(text, "$");
      in_math_ = !in_math_;
      pending_break_ = true;
    } else if (c == '%') {
      TakeUntil(text, '\n');
    } else if (c == '\n') {
      pending_break_ |= !in_math_ && brackets_ == 0;
    } else if (c == '^') {
      Power(TakeArgument(text, true));
    } else if (c == '{') {
      text = place;
      if (const std::string_view inner = TakeArgument(text); !Trimmed(inner).empty()) Group(inner);
    } else if (Contains("([<)]>", place.substr(0, 1))) {
      Bracket(Contains("([<", place.substr(0, 1)), place);
    } else if (c == ',' || c == ';') {
      pending_break_ = false;
      has_commas_ = true;
      if (after_operand_) Symbol(",", place);
    } else if (c == '.' && HasPrefix(text, "#")) {
      source_.Fail(place, "a decimal number is not exact; write a fraction");
    } else if (!IsSpace(c) && !Contains("&~.", place.substr(0, 1)) && !place.starts_with(":=")) {
      if (c == '-' && pending_break_ && after_operand_ && brackets_ > 0 && !has_commas_)
        source_.Fail(place,
                     "this line could start a polynomial or continue one; end the line before with "
                     "',' or with this sign");
      Symbol(place.substr(0, 1), place);
    }
  }

  void Command(std::string_view place, std::string_view& text) {
    std::string_view name = TakeWhile(text, IsLetter);
    if (name.empty()) {
      name = text.substr(0, 1);
      text.remove_prefix(name.size());
    }
    if (name.starts_with("var") && IsGreek(name.substr(3))) name.remove_prefix(3);
    if (IsGreek(name) || name == "ell") return Variable(std::string(name), place, text);
    if (Trimmed(name).empty() || IsOneOf(name, kSpacing)) return;
    if (IsOneOf(name, "langle { lbrace rangle } rbrace"))
      return Bracket(IsOneOf(name, "langle { lbrace"), place);
    if (IsOneOf(name, "cdot times ast")) return Symbol("*", place);
    if (IsOneOf(name, "frac dfrac tfrac")) return Fraction(place, text);
    if (IsOneOf(name, kFonts)) {
      std::string spelled(Trimmed(TakeArgument(text)));
      std::erase(spelled, '\\');
      return Variable(spelled, place, text);
    }
    Layout(name, place, text);
  }

  void Fraction(std::string_view place, std::string_view& text) {
    Bracket(true, place);
    Group(TakeArgument(text));
    Symbol("/", place);
    Group(TakeArgument(text));
    Bracket(false, place);
  }

  void Layout(std::string_view name, std::string_view place, std::string_view& text) {
    if (IsOneOf(name, "[ ( ] ) begin end")) {
      const bool has_columns =
          name.size() > 1 && IsOneOf(TakeArgument(text), "array alignat alignat*");
      if (has_columns && name == "begin") TakeArgument(text);
      if (!has_dollars_) in_math_ = IsOneOf(name, "[ ( begin");
      pending_break_ = true;
    } else if (name == "\\") {
      pending_break_ = true;
    } else if (IsOneOf(name, "label tag hspace")) {
      TakeArgument(text);
    } else if (IsOneOf(name, "text mbox") && Trimmed(TakeArgument(text)) == "and") {
      pending_break_ = true;
    } else if (IsOneOf(name, "subset subseteq")) {
      NoteRing(text);
    } else {
      source_.Fail(place, "the command " + Quoted('\\' + std::string(name)) +
                              " is not understood in a polynomial");
    }
  }

  // Such as \mathbb{F}_2[x,y]. A mere name says nothing.
  void NoteRing(std::string_view& text) {
    std::string_view ring = text;
    for (const char* const end : {"$", "\\]", "\\)", "\\end"})
      ring = ring.substr(0, ring.find(end));
    text.remove_prefix(ring.size());
    if (!ContainsAny(ring, {"[", "="})) return;
    NoteField(TakeUntil(ring, '['));
    const std::string_view names = TakeUntil(ring, ']');
    if (ring.find_first_not_of(" \n.,;\\") != std::string_view::npos ||
        (ContainsAny(names, {"dots", "="}) && !options_.variables))
      source_.Fail(names, "this ring is not understood; leave it out, and give --vars");
    if (!options_.variables)
      options_.variables = LatexTranslator(source_, options_).Translate(names).text();
  }

  void NoteField(std::string_view text) {
    std::string spelled(text);
    std::erase_if(spelled, [](char c) { return Contains("\\{}_ ", {&c, 1}); });
    std::string_view rest = spelled;
    TakeAny(rest, {"mathbb", "mathbf", "mathrm", "Bbb"});
    if (options_.characteristic || IsOneOf(rest, "Q QQ R RR C CC k K")) return;
    const std::string size(TakeAny(rest, {"GF(", "F", "Z/", "Z"}) ? TakeWhile(rest, IsDigit) : "");
    if (size.empty() || !(rest.empty() || IsOneOf(rest, ") Z mathbbZ")))
      source_.Fail(text, "this field is not understood; give one with --char");
    options_.characteristic = Contains(spelled, "Z") ? size : "GF(" + size + ")";
  }

  const Source& source_;
  ReadOptions& options_;
  Rewriter out_;
  bool has_dollars_ = false;
  bool has_commas_ = false;
  bool in_math_ = false;
  bool after_operand_ = false;
  bool pending_break_ = false;  // A line or a formula has ended, and nothing has come since.
  int brackets_ = 0;
  int depth_ = 0;
};

}  // namespace

Source FromLatex(const Source& source, ReadOptions& options) {
  return LatexTranslator(source, options).Translate(source.text());
}

}  // namespace lasker::reading
