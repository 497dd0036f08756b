#include "io/read/core/inference.h"

#include <algorithm>

#include "io/read/core/lines.h"
#include "io/read/foreign/script.h"

namespace lasker::reading {
namespace {

// The factors of a name such as x_1x_4; none if it is not of that form.
std::vector<std::string_view> SubscriptedFactors(std::string_view name) {
  std::vector<std::string_view> factors;
  while (!name.empty()) {
    factors.push_back(TakeSubscriptedLetter(name));
    if (!IsLetter(factors.back()[0]) || !Contains(factors.back(), "_")) return {};
  }
  return factors;
}

std::string_view Stem(std::string_view name) { return TakeWhile(name, IsLetter); }

// Whether it is a letter and a number, as x2 is.
bool IsNumbered(std::string_view name) {
  return TakeWhile(name, IsLetter).size() == 1 && TakePrefix(name, "#") && name.empty();
}

bool RepeatsLetter(std::string_view name) {
  return std::ranges::any_of(name,
                             [&](char c) { return IsLetter(c) && name.find(c) != name.rfind(c); });
}

// Such as x2y as x^2*y, and x1x2 as x1*x2.
std::string AsProduct(std::string_view name) {
  const bool has_powers =
      IsNumbered(name) || (!ContainsAny(name, {"0", "1"}) && !RepeatsLetter(name));
  std::vector<std::string> factors;
  while (!name.empty()) {
    std::string& factor = factors.emplace_back(TakeSubscriptedLetter(name));
    if (has_powers && IsNumbered(factor)) factor.insert(1, "^");
  }
  return Join(factors, "*");
}

// Finds the variables, and refuses names that may well be something else.
class VariableInference {
 public:
  explicit VariableInference(const Lexer& lexer)
      : lexer_(lexer), is_typed_(!lexer.syntax().square_lists && !lexer.Peek().Is('{')) {}

  std::vector<std::string> Infer(const std::function<bool(const Token&)>& counts,
                                 std::string known) {
    for (Token previous; !lexer_.Peek().is_end();) {
      const Token token = lexer_.Take();
      has_powers_ |= token.Is('^') || token.Is("**");
      has_products_ |=
          token.Is('*') ? !previous.is_number()
                        : !is_typed_ && token.is_name() && previous.is_name() && !token.starts_line;
      if (token.is_name() && !IsFunction(token, previous) && (!counts || counts(token)))
        Note(token, previous);
      previous = token;
    }
    std::ranges::replace_if(known, std::not_fn(IsNameCharacter), ' ');
    std::vector<std::string> variables;
    for (const auto& [name, use] : uses_) {
      if (!IsOneOf(name, known)) Judge(name, use);
      variables.push_back(name);
    }
    return variables;
  }

 private:
  struct Use {
    Token first;
    bool is_defined = false;  // Its first use opens an item, before '='.
    bool is_prose = false;    // It stands as a word of a sentence or a heading does.
    int count = 0;
  };

  // SymPy's S(3) only makes fractions, and is else a variable.
  bool IsFunction(const Token& name, const Token& previous) const {
    std::string_view rest = lexer_.source().text().substr(name.offset);
    return lexer_.Peek().Is('(') && IsOneOf(name.text, kSympyFunctions) &&
           (!name.Is('S') || (!uses_.contains("S(1)") &&
                              (previous.Is('/') || TakeAny(rest, {"S(#)/", "S(-#)/", "S(#) /"}))));
  }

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
    // Mathematica prints a product as x (1 + y).
    const bool is_factor = next.Is('(') && !next.glued && (stem.size() == 1 || IsGreek(stem)) &&
                           !IsOneOf(stem, "f g h F G") &&
                           !HasPrefix(lexer_.source().text().substr(next.offset), "(#)");
    if (AtIndices(lexer_) && !is_factor) {
      const bool indexed = (name.text.size() == 1 || name.text.ends_with('_') || next.Is('[')) &&
                           lexer_.PeekSecond().is_number() &&
                           IsOneOf(lexer_.PeekAfter(2).text, ") ] , ..");
      if (!indexed) Refuse(name, "a function or a factor; write '*' after a factor");
      for (std::string& variable : ParseIndices(lexer_, name.text, {}))
        uses_.emplace(std::move(variable), Use{name});
    } else if (const auto factors = SubscriptedFactors(name.text); factors.size() > 1) {
      for (const std::string_view factor : factors) uses_.emplace(factor, Use{name});
    } else {
      NoteUse(name, previous);
    }
    CheckVariableCount(lexer_, name, static_cast<double>(uses_.size()));
  }

  void NoteUse(const Token& name, const Token& previous) {
    const Token& next = lexer_.Peek();
    const bool opens_line = previous.is_end() || name.starts_line;
    const bool is_defined = next.Is('=') && (opens_line || IsOneOf(previous.text, ", ; [ { ( <"));
    Use& use = uses_.try_emplace(std::string(name.text), Use{name, is_defined}).first->second;
    const bool follows = !opens_line && !name.glued && previous.ends_operand();
    const bool is_alone = opens_line ? next.starts_line || (next.is_end() && !previous.is_end())
                                     : previous.Is('(') && next.Is(')');
    use.is_prose |= is_typed_ ? follows || (next.is_name() && !next.starts_line) ||
                                    (is_alone && use.count == 0 && name.text.size() > 3)
                              : follows && IsOneOf(name.text, "and or mod over where with");
    ++use.count;
    has_indices_ |= name.text.size() > 2 && name.text[1] == '_' && IsDigit(name.text[2]);
    if (!IsNumbered(name.text)) return;
    // Nobody writes the powers 0 and 1, a power of a power, or x2*x3 for x^5.
    const std::string_view second = lexer_.PeekSecond().text;
    has_indices_ |= name.text[1] == '0' || name.text.substr(1) == "1" ||
                    IsOneOf(next.text, "^ **") ||
                    (IsNumbered(second) && second[0] == name.text[0] &&
                     (next.Is('*') || std::min(second.size(), name.text.size()) > 2));
    numbered_.insert(name.text);
  }

  void Judge(std::string_view name, const Use& use) const {
    const std::string_view stem = Stem(name);
    const bool is_coordinate =
        (IsOneOf(stem, "a b c s t u v w x y z X Y Z") || IsGreek(stem)) && !name.ends_with('\'');
    if (use.is_defined && (IsLabel(name) || (use.count == 1 && !is_coordinate)))
      Refuse(use.first, "a variable or a label; leave out labels");
    if (name.starts_with('@')) Refuse(use.first, "a variable or a macro; leave out macros");
    if (IsOneOf(name, "pi Pi") || HasPrefix(name, "sqrt#"))
      Refuse(use.first, "a variable or the number; give it to --parameters or --minpoly");
    if (IsOneOf(name, "i I") && !HasNeighbourOfI(name[0]))
      Refuse(use.first, "a variable or a root of -1; give --minpoly " + std::string(name) + "^2+1");
    if (IsGreek(stem) || stem.empty()) return;
    if (use.is_prose && name == stem && stem.size() > 1)
      Refuse(use.first, "a variable or a word; leave out words");
    if (IsNumbered(name) ? MayBePower(stem) : MayBeProduct(name))
      Refuse(use.first, "one variable or " + AsProduct(name) + "; write that");
  }

  // As in an epidemic, a circuit, or a run of the alphabet.
  bool HasNeighbourOfI(char i) const {
    return std::ranges::any_of(uses_, [&](const auto& entry) {
      const char first = entry.first[0];
      return i == 'i' ? Contains("hjrsv", {&first, 1})
                      : first >= 'A' && first < 'W' && entry.first != "I";
    });
  }

  bool MayBePower(std::string_view stem) const {
    return !has_indices_ && (!has_powers_ || uses_.contains(stem) ||
                             (numbered_.size() == 1 && IsOneOf(stem, "x y z")));
  }

  // Such as ad in a text without '*', xy or x2y beside x, or x1x2 beside x1.
  bool MayBeProduct(std::string_view name) const {
    constexpr size_t kLongestWord = 4;
    size_t letters = 0;
    size_t known = 0;
    for (std::string_view rest = name; !rest.empty(); ++letters) {
      const std::string_view factor = TakeSubscriptedLetter(rest);
      if (!IsLetter(factor[0])) return false;
      if (uses_.contains(factor) || uses_.contains(factor.substr(0, 1))) ++known;
    }
    const bool is_word =
        letters > kLongestWord && Stem(name).size() > 1 && !std::ranges::is_sorted(name);
    return letters > 1 &&
           ((2 * known >= letters && !Contains(name, "_")) || (!has_products_ && !is_word));
  }

  Lexer lexer_;
  const bool is_typed_;  // By a person, who may put words among the formulas.
  std::map<std::string, Use, std::less<>> uses_;
  std::set<std::string_view> numbered_;
  bool has_powers_ = false;
  bool has_products_ = false;
  bool has_indices_ = false;
};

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

}  // namespace

Ring UndeclaredRing(const ReadOptions& options, const Source& source,
                    const std::function<std::vector<std::string>()>& infer, RingDeclaration ring) {
  if (options.ring) return *options.ring;
  std::vector<std::string>& variables = ring.variables;
  if (options.variables) {
    ParseWhole("--vars", *options.variables, options.limits,
               [&](Lexer& lexer) { variables = ParseVariables(lexer, {}); });
    return DeclareRing(std::move(ring), options, source, 0);
  }
  const bool is_inferred = variables.empty();
  if (is_inferred) variables = infer();
  // The relations may have variables that the input does not.
  ParseWhole("--modulo", options.modulo.value_or(""), options.limits, [&](Lexer& lexer) {
    for (const std::string& name : InferVariables(lexer, options, {}, Join(variables, " "))) {
      if (std::ranges::count(variables, name) == 0) variables.push_back(name);
    }
    while (!lexer.Peek().is_end()) lexer.Take();
  });
  if (variables.empty()) source.Fail(0, "no variable occurs; name some with --vars");
  if (is_inferred) std::ranges::sort(variables, NaturalLess);
  return DeclareRing(std::move(ring), options, source, 0);
}

std::vector<std::string> InferVariables(const Lexer& lexer, const ReadOptions& options,
                                        const std::function<bool(const Token&)>& counts,
                                        const std::string& known) {
  return VariableInference(lexer).Infer(
      counts, Join({known, options.parameters.value_or(""), options.minpoly.value_or(""),
                    options.characteristic.value_or("")},
                   " "));
}

Form FormOf(const std::set<std::string>& names) {
  bool is_short = true;
  bool has_product = false;
  for (const std::string_view name : names) {
    if (IsGreek(name) || RepeatsLetter(name)) return Form::kLong;
    for (std::string_view rest = name; !rest.empty();) {
      const std::string_view factor = TakeSubscriptedLetter(rest);
      if (!IsLetter(factor[0]) || Contains(factor, "_") || IsOneOf(factor.substr(1), "0 1"))
        return Form::kLong;
    }
    is_short &= name.size() == 1;
    has_product |= name.size() > 1 && (!IsNumbered(name) || names.contains({name[0]}));
  }
  return is_short || has_product ? Form::kShort : Form::kEither;
}

bool IsLabel(std::string_view name) {
  return IsOneOf(name.substr(0, name.find_last_not_of("0123456789") + 1), "f g F I J eq f_ g_");
}

}  // namespace lasker::reading
