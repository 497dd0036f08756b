#include "io/read/doubts.h"

#include <algorithm>
#include <map>
#include <set>

#include "io/read/lines.h"

namespace lasker::reading {
namespace {

bool EndsOperand(const Token& token) {
  return token.is_name() || token.is_number() || token.Is(')');
}
bool StartsOperand(const Token& token) { return token.is_name() || token.Is('('); }

std::string_view Stem(std::string_view name) { return TakeWhile(name, IsLetter); }

// Such as x2y as x^2*y, and x1x2 as x1*x2 if `powers` is false.
std::string AsProduct(std::string_view name, bool powers) {
  std::vector<std::string> factors;
  while (!name.empty()) {
    std::string& factor = factors.emplace_back(TakeSubscriptedLetter(name));
    if (powers && factor.size() > 1 && IsDigit(factor[1])) factor.insert(1, "^");
  }
  return Join(factors, "*");
}

class NameDoubts {
 public:
  NameDoubts(const Lexer& lexer, const std::vector<std::string>& variables)
      : lexer_(lexer), variables_(variables.begin(), variables.end()) {
    Survey(lexer);
  }

  void Report() const {
    std::set<std::string_view> suffixes;
    for (const auto& [name, use] : uses_) suffixes.insert(name.substr(Stem(name).size()));
    // Nobody writes the powers 0 and 1.
    const bool powers = !has_powers_ && !suffixes.contains("0") && !suffixes.contains("1");
    // As in x2-y2, where nothing speaks against two points' coordinates.
    const bool is_uniform = suffixes.size() == 1 && !has_numbers_;
    std::set<Doubt> reported;
    for (const auto& [name, use] : uses_) {
      const Doubt doubt = Judge(name, use, powers, is_uniform);
      if (doubt == Doubt::kNone || !reported.insert(doubt).second) continue;
      lexer_.Warn(use.first, Quoted(name) + " is read as a variable, " + OtherReading(doubt, name));
    }
  }

 private:
  enum class Doubt { kNone, kLabel, kWord, kConstant, kPower, kProduct };

  struct Use {
    Token first;
    int count = 0;
    bool is_defined = false;  // It opens an item, before '='.
    bool is_prose =
        false;  // It stands beside another name with a space between, or alone on a line.
  };

  void Survey(Lexer lexer) {
    for (Token previous; !lexer.Peek().is_end();) {
      const Token token = lexer.Take();
      const Token& next = lexer.Peek();
      has_powers_ |= token.Is('^') || token.Is("**");
      has_products_ |= token.Is('*') && !previous.is_number();
      has_numbers_ |= token.is_number();
      if (token.is_name() && variables_.contains(token.text)) {
        Use& use = uses_.try_emplace(token.text, Use{token}).first->second;
        ++use.count;
        const bool opens_line = previous.is_end() || token.starts_line;
        use.is_defined |= (opens_line || IsOneOf(previous.text, ", ; [ { (")) && next.Is('=');
        use.is_prose |=
            (!opens_line && !token.glued && previous.is_name()) ||
            (!next.starts_line && !next.glued && next.is_name()) ||
            (!opens_line && !token.glued && EndsOperand(previous) && IsOneOf(token.text, kWords)) ||
            (opens_line && next.starts_line && !next.is_end() && token.text.size() > 3);
      }
      previous = token;
    }
  }

  Doubt Judge(std::string_view name, const Use& use, bool powers, bool is_uniform) const {
    const std::string_view stem = Stem(name);
    const std::string_view suffix = name.substr(stem.size());
    if (use.is_defined && use.count == 1 && !IsOneOf(stem, "a b c s t u v w x y z X Y Z") &&
        !IsGreek(stem)) {
      return Doubt::kLabel;
    }
    const auto is_capital = [](std::string_view other) {
      return other != "I" && other[0] >= 'A' && other[0] <= 'Z';
    };
    if (IsOneOf(name, "pi Pi") ||
        (name == "I" && std::none_of(variables_.begin(), variables_.end(), is_capital))) {
      return Doubt::kConstant;
    }
    if (IsGreek(stem) || stem.empty()) return Doubt::kNone;
    if (use.is_prose && stem.size() > 1 && suffix.empty()) return Doubt::kWord;
    const auto letters = std::count_if(name.begin(), name.end(), IsLetter);
    if (letters == 1) {
      const bool may_be_power = powers && HasPrefix(suffix, "#");
      return may_be_power && (variables_.contains(stem) || (!has_products_ && !is_uniform))
                 ? Doubt::kPower
                 : Doubt::kNone;
    }
    constexpr int kMostFactors = 4;
    const bool splits = HasPrefix(suffix, "_#") || !Contains(name, "_");
    return !has_products_ && splits && (letters <= kMostFactors || stem.size() == 1)
               ? Doubt::kProduct
               : Doubt::kNone;
  }

  std::string OtherReading(Doubt doubt, std::string_view name) const {
    switch (doubt) {
      case Doubt::kLabel:
        return "not as a label; leave out labels";
      case Doubt::kWord:
        return "not as a word; leave out words";
      case Doubt::kConstant:
        return "not as the constant of that name";
      case Doubt::kPower:
      case Doubt::kProduct:
      case Doubt::kNone:
        break;
    }
    const bool powers = !has_powers_ && name.find_first_of("01") == std::string_view::npos;
    return "not as " + AsProduct(name, doubt == Doubt::kPower || powers) +
           "; write that if you mean it, or confirm the names with --vars";
  }

  static constexpr std::string_view kWords = "and or for if in mod over where with";

  const Lexer& lexer_;
  std::set<std::string_view> variables_;
  std::map<std::string_view, Use> uses_;
  bool has_powers_ = false;
  bool has_products_ = false;
  bool has_numbers_ = false;
};

}  // namespace

void DoubtLayout(Lexer lexer) {
  const std::string_view text = lexer.source().text();
  for (Token previous; !lexer.Peek().is_end();) {
    const bool opens_item = lexer.AtBreak() && EndsOperand(previous);
    const bool opens_line = previous.is_end() || lexer.Peek().starts_line;
    const Token token = lexer.Take();
    const Token& next = lexer.Peek();
    if (token.Is('-') && next.Is('-') && next.glued) {
      lexer.Warn(token,
                 "'--' is read as two minus signs, not as a comment; start a comment with '#'");
    } else if (token.Is("//") && !token.glued) {
      lexer.Warn(token, "'//' is read as a division, not as a comment; start a comment with '#'");
    } else if (token.Is('-') && opens_item && !next.glued) {
      lexer.Warn(token,
                 "this '-' is read as the sign of a new polynomial, not as a bullet or as "
                 "continuing the line before");
    } else if (token.is_number() && opens_line && (opens_item || previous.is_end()) &&
               next.starts_line && !next.is_end()) {
      lexer.Warn(token,
                 "this number is read as a polynomial, not as a count or a power for the line "
                 "below; write powers with '^'");
    } else if (token.Is('(') && opens_line && next.is_number() && lexer.PeekSecond().Is(')')) {
      lexer.Warn(token, "this number in brackets is read as a factor or a term, not as numbering");
    } else if (EndsOperand(token) && next.Is('(') && !next.glued && !next.starts_line &&
               lexer.PeekSecond().is_number() && HasPrefix(text.substr(next.offset), "(#)")) {
      lexer.Warn(next, "this number in brackets is read as a factor, not as numbering");
    } else if (EndsOperand(token) && StartsOperand(next) && !next.starts_line) {
      const size_t end = token.offset + token.text.size();
      if (next.offset > end + 1 || text[end] == '\t') {
        lexer.Warn(next,
                   "the gap before this is read as a product, not as a new column; put commas "
                   "between polynomials");
      }
    }
    previous = token;
  }
}

void DoubtNames(const Lexer& lexer, const std::vector<std::string>& variables) {
  NameDoubts(lexer, variables).Report();
}

}  // namespace lasker::reading
