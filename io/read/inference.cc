#include "io/read/inference.h"

#include <algorithm>

#include "io/read/doubts.h"
#include "io/read/lines.h"
#include "io/read/sympy.h"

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

// Whether S(3) is SymPy's number and no variable: it is used only to make fractions.
bool HasSympyNumbers(Lexer lexer) {
  for (Token previous; !lexer.Peek().is_end();) {
    const Token token = lexer.Take();
    if (token.Is('S') && !previous.Is('/')) {
      if (!lexer.Accept('(')) return false;
      lexer.Accept('-');
      if (!lexer.Take().is_number() || !lexer.Accept(')') || !lexer.Peek().Is('/')) return false;
    }
    previous = token;
  }
  return true;
}

// Finds the variables, and refuses names that are more likely something else.
class VariableInference {
 public:
  explicit VariableInference(const Lexer& lexer)
      : lexer_(lexer), has_sympy_numbers_(HasSympyNumbers(lexer)) {}

  std::vector<std::string> Infer(const std::function<bool(const Token&)>& counts) {
    const Token start = lexer_.Peek();
    for (Token previous; !lexer_.Peek().is_end();) {
      const Token token = lexer_.Take();
      if (token.is_name() && !IsFunction(token) && (!counts || counts(token)))
        Note(token, previous);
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
  bool IsFunction(const Token& name) const {
    return lexer_.Peek().Is('(') && IsOneOf(name.text, kSympyFunctions) &&
           (!name.Is('S') || has_sympy_numbers_);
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
    const bool opens =
        previous.is_end() || name.starts_line || previous.Is(',') || previous.Is(';');
    if (opens && next.Is('=') && IsLabel(name.text) && !first_uses_.contains(name.text)) {
      Refuse(name, "a variable or a label; leave out labels");
    }
    // Mathematica prints a product as x (1 + y).
    const bool is_factor = next.Is('(') && !next.glued && (stem.size() == 1 || IsGreek(stem)) &&
                           !IsOneOf(stem, "f g h F G") &&
                           !HasPrefix(lexer_.source().text().substr(next.offset), "(#)");
    if (AtIndices(lexer_) && !is_factor) {
      Lexer ahead = lexer_;
      ahead.Take();
      const bool indexed = (name.text.size() == 1 || name.text.ends_with('_') || next.Is('[')) &&
                           ahead.Take().is_number() && IsOneOf(ahead.Peek().text, ") ] , ..");
      if (!indexed) Refuse(name, "a function or a factor; write '*' after a factor");
      for (std::string& variable : ParseIndices(lexer_, name.text, {})) {
        first_uses_.emplace(std::move(variable), name);
      }
    } else if (!first_uses_.contains(name.text)) {
      const std::vector<std::string_view> factors = SubscriptedFactors(name.text);
      if (factors.empty()) first_uses_.emplace(name.text, name);
      for (const std::string_view factor : factors) first_uses_.emplace(factor, name);
    }
    CheckVariableCount(lexer_, name, static_cast<double>(first_uses_.size()));
  }

  // Such as xy or x2y beside x, or x1x2 beside x1.
  bool LooksLikeProduct(std::string_view name) const {
    if (IsGreek(name.substr(0, name.find_first_of("0123456789"))) ||
        !std::all_of(name.begin(), name.end(), [](char c) { return IsLetter(c) || IsDigit(c); })) {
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
  bool has_sympy_numbers_;
  std::map<std::string, Token, std::less<>> first_uses_;
};

// The relations may have variables that the input does not.
void AddVariablesOfRelations(const ReadOptions& options, std::vector<std::string>& variables) {
  const size_t before = variables.size();
  ParseWhole("--modulo", *options.modulo, options.limits, [&](Lexer& lexer) {
    const auto is_new = [&](const Token& name) {
      return std::find(variables.begin(), variables.end(), name.text) == variables.end();
    };
    const Lexer start = lexer;
    bool has_new = false;
    while (!lexer.Peek().is_end()) {
      const Token token = lexer.Take();
      has_new = has_new || (token.is_name() && is_new(token));
    }
    if (!has_new) return;
    for (const std::string& name : InferVariables(start)) {
      if (std::ranges::count(variables, name) == 0) variables.push_back(name);
    }
  });
  if (variables.size() > before) std::sort(variables.begin(), variables.end(), NaturalLess);
}

}  // namespace

Ring UndeclaredRing(const ReadOptions& options, const Source& source,
                    const std::function<std::vector<std::string>()>& infer,
                    uint64_t characteristic) {
  if (options.ring) return *options.ring;
  RingDeclaration ring = {characteristic};
  if (options.variables) {
    ParseWhole("--vars", *options.variables, options.limits,
               [&](Lexer& lexer) { ring.variables = ParseVariables(lexer, {}); });
  } else {
    ring.variables = infer();
    if (options.modulo) AddVariablesOfRelations(options, ring.variables);
  }
  return DeclareRing(std::move(ring), options, source, 0);
}

std::vector<std::string> InferVariables(const Lexer& lexer,
                                        const std::function<bool(const Token&)>& counts) {
  std::vector<std::string> variables = VariableInference(lexer).Infer(counts);
  DoubtNames(lexer, variables);
  return variables;
}

bool IsLabel(std::string_view name) {
  return IsOneOf(name.substr(0, name.find_last_not_of("0123456789") + 1), "f g F I J eq f_ g_");
}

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

}  // namespace lasker::reading
