// The ring of a script that declares none, as in Maple, Mathematica and SymPy.
#include <set>

#include "io/read/core/inference.h"
#include "io/read/core/lines.h"
#include "io/read/foreign/script.h"

namespace lasker::reading {
namespace {

bool IsOperator(const Token& token) { return IsOneOf(token.text, "+ - * / ^ ** =="); }

class Survey {
 public:
  explicit Survey(const Lexer& lexer) : start_(lexer) {
    for (auto statement = ScanStatement(lexer); statement && !declares_ring_;
         statement = ScanStatement(statement->end)) {
      if (statement->kind == Statement::Kind::kOrdinary) Note(*statement);
    }
  }

  bool declares_ring() const { return declares_ring_; }

  RingDeclaration Declared() const {
    RingDeclaration ring = {characteristic_.value_or(0), symbols_};
    // Sage has x from the start, and sympy.abc has every letter.
    for (const std::string_view letter : letters_) {
      if (!symbols_.empty() && !assigned_.contains(letter) && !declared_.contains(letter))
        ring.variables.emplace_back(letter);
    }
    return ring;
  }

  std::vector<std::string> Infer(const ReadOptions& options) const {
    const auto is_variable = [&](const Token& name) {
      return candidates_.contains(name.offset) && !assigned_.contains(name.text);
    };
    const auto is_assigned = [&](const auto& entry) { return assigned_.contains(entry.second); };
    if (computation_ && std::ranges::all_of(candidates_, is_assigned))
      start_.FailUse(*computation_);
    return InferVariables(start_, options, is_variable);
  }

 private:
  void Note(const Statement& statement) {
    Lexer lexer = statement.value;
    if (!computation_) computation_ = statement.computation;
    declares_ring_ = AtScriptRing(lexer) || !statement.targets.generators.empty();
    for (const Token& name : statement.targets.names) assigned_.insert(name.text);
    if (const auto names = AcceptSymbols(lexer, integers_)) {
      for (const std::string& name : *names) {
        if (declared_.insert(name).second) symbols_.push_back(name);
      }
      CheckVariableCount(lexer, statement.value.Peek(), static_cast<double>(symbols_.size()));
      return;
    }
    for (Token previous; !Reached(lexer, statement.end);) {
      const Token token = lexer.Take();
      if (token.is_name() && !previous.Is('.') && !NoteOption(token, lexer) &&
          !statement.computation && MayBeVariable(previous, token, lexer)) {
        candidates_.emplace(token.offset, token.text);
        if (token.text.size() == 1 && !IsOneOf(token.text, "I E") && !lexer.Peek().opens())
          letters_.insert(token.text);
      }
      previous = token;
    }
    if (const Token first = statement.value.Peek();
        first.is_number() && statement.targets.names.size() == 1) {
      lexer = statement.value;
      lexer.Take();
      if (Reached(lexer, statement.end))
        integers_[std::string(statement.targets.names[0].text)] = Integer::FromString(first.text);
    }
  }

  // Whether the name is that of an option which gives the field. If so, moves past its value.
  bool NoteOption(const Token& name, Lexer& lexer) {
    const bool is_mod =
        name.Is("mod") && (lexer.Peek().is_number() || integers_.contains(lexer.Peek().text));
    const bool is_option = IsOneOf(name.text, "modulus Modulus characteristic domain");
    if (!is_mod && !(is_option && (lexer.Accept('=') || lexer.Accept("-", ">")))) return false;
    Lexer value = lexer.Peek().is_string() ? lexer.TakeString() : lexer;
    uint64_t characteristic = 0;
    // SymPy computes over the rationals when its domain is the integers.
    if (!name.Is("domain")) {
      characteristic = ParseCharacteristic(value, integers_);
    } else if (const auto field = AcceptField(value, {}, integers_);
               (field || value.Accept("ZZ")) && !value.Peek().opens()) {
      characteristic = field.value_or(0);
    } else {
      value.Fail(name, "this domain is not supported; use the rationals or a prime field");
    }
    if (characteristic_.value_or(characteristic) != characteristic)
      throw lexer.Beyond(name, "the script uses two fields");
    characteristic_ = characteristic;
    if (!is_mod) SkipArgument(lexer, ">");
    return true;
  }

  // A word, such as the grevlex of order=grevlex, counts only where it takes part in a formula.
  static bool MayBeVariable(const Token& previous, const Token& name, const Lexer& after) {
    const Token& next = after.Peek();
    const bool is_indexed = next.opens() && after.PeekSecond().is_number();
    if (next.Is('.') || (next.Is('[') && !is_indexed)) return false;
    if (next.Is('(')) return name.text.size() == 1 || name.text.ends_with('_');
    std::string_view rest = name.text;
    const std::string_view stem = TakeWhile(rest, IsLetter);
    if (stem.size() < 3 || IsGreek(stem) || is_indexed) return true;
    if (next.Is('-') && after.PeekSecond().Is('>')) return false;
    return IsOperator(previous) || IsOperator(next) || previous.is_number() ||
           (after.open_brackets() > 0 && (previous.is_name() || next.is_name())) ||
           (stem.size() <= 4 && !IsOneOf(name.text, "lex plex True true None") &&
            IsOneOf(previous.text, "( [ { < ,") && !next.Is('='));
  }

  Lexer start_;
  bool declares_ring_ = false;
  std::optional<uint64_t> characteristic_;
  NamedIntegers integers_;
  std::vector<std::string> symbols_;
  std::set<std::string, std::less<>> declared_;  // The same.
  std::set<std::string_view> assigned_;
  std::set<std::string_view> letters_;
  std::map<size_t, std::string_view> candidates_;  // Names that may be variables, by offset.
  std::optional<Token> computation_;               // The first.
};

}  // namespace

std::optional<Ring> ImpliedRing(const Lexer& lexer, const ReadOptions& options) {
  const Survey survey(lexer);
  if (survey.declares_ring()) return std::nullopt;
  return UndeclaredRing(
      options, lexer.source(), [&] { return survey.Infer(options); }, survey.Declared());
}

}  // namespace lasker::reading
