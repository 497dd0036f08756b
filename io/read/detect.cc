// Tells the formats apart.
#include <algorithm>
#include <array>

#include "io/read/core/lines.h"
#include "io/read/foreign/questions.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

// The next line that has more than a comment in any format's style; empty at the end.
std::string_view TakeLine(std::string_view& text) {
  std::string_view line;
  while (line.empty() && !text.empty()) {
    line = TakeUntil(text, '\n');
    for (const std::string_view mark : {"#", "//", "--"}) line = line.substr(0, line.find(mark));
    line = Trimmed(line);
  }
  return line;
}

// Whether the statement is `keyword`, a name, and then "=" or nothing.
bool IsDeclaration(std::string_view statement, std::string_view keyword) {
  if (!statement.starts_with(keyword)) return false;
  statement.remove_prefix(keyword.size());
  if (statement.empty() || !IsSpace(statement[0])) return false;
  const std::string_view name = Trimmed(TakeUntil(statement, '='));
  return !name.empty() && std::all_of(name.begin(), name.end(), IsNameCharacter);
}

std::string_view LastWord(std::string_view text) {
  return text.substr(text.rend() - std::find_if_not(text.rbegin(), text.rend(), IsNameCharacter));
}

// Whether a square bracket in the line passes `test`, which gets what is before and after it.
template <typename Test>
bool HasBracket(std::string_view line, const Test& test) {
  while (Contains(line, "[")) {
    const std::string_view before = Trimmed(TakeUntil(line, '['));
    if (!before.empty() && (IsNameCharacter(before.back()) || before.back() == ')') &&
        test(before, Trimmed(line)))
      return true;
  }
  return false;
}

// As in QQ[x], ZZ/2[x] and R = kk[x].
bool IsMacaulay2Ring(std::string_view before, std::string_view after) {
  const std::string_view word = LastWord(before);
  if (!after.empty() && !IsLetter(after[0])) return false;
  if (ContainsAny(before, {"QQ", "ZZ", "GF", "RR", "CC"}) || IsOneOf(word, "k kk K F")) return true;
  // Mathematica's functions are words with a capital.
  const bool is_function = word.size() > 3 && word[0] >= 'A' && word[0] <= 'Z';
  return Contains(before, "=") && !is_function;
}

// As in QQ['x'] and QQ[:x].
bool IsQuotedRing(std::string_view /*before*/, std::string_view after) {
  return after.starts_with('"') || after.starts_with('\'') || after.starts_with(':');
}

// As in Solve[x == 1].
bool IsMathematicaCall(std::string_view before, std::string_view after) {
  const std::string_view word = LastWord(before);
  return word.size() > 2 && word[0] >= 'A' && word[0] <= 'Z' && word != "Groebner" &&
         !HasPrefix(after, "#");
}

bool IsSingularLine(std::string_view line) {
  if (const size_t close = line.rfind("*/"); close != std::string_view::npos) {
    line.remove_prefix(close + 2);
  }
  while (!line.empty()) {
    const bool terminated = Contains(line, ";");
    const std::string_view statement = Trimmed(TakeUntil(line, ';'));
    const bool assigns = Contains(statement, "=");
    if (statement.starts_with("LIB") && statement.ends_with('"')) return true;
    if ((assigns || terminated) && IsDeclaration(statement, "ring")) return true;
    if (assigns && (IsDeclaration(statement, "ideal") || IsDeclaration(statement, "poly")))
      return true;
  }
  return false;
}

// Whether the line names a function that takes or makes an ideal, and then opens a bracket.
bool CallsForIdeal(std::string_view line) {
  while (line.find_first_of("({") != std::string_view::npos) {
    const size_t bracket = line.find_first_of("({");
    const std::string_view word = LastWord(Trimmed(line.substr(0, bracket)));
    if (word.size() > 2 && (IsOneOf(word, "ideal Ideal PolynomialIdeal Poly") || IsReporting(word)))
      return true;
    line.remove_prefix(bracket + 1);
  }
  return false;
}

// From the strongest evidence down: first what declares a ring.
enum Sign {
  kMagma,
  kOscar,
  kSage,
  kMacaulay2,
  kLatex,
  kMathematica,
  kMaple,
  kAssignment,
  kWordIdeal,
  kNone
};
// One for each of those.
constexpr std::array kFormats = {InputFormat::kMagma,     InputFormat::kOscar,
                                 InputFormat::kSage,      InputFormat::kMacaulay2,
                                 InputFormat::kLatex,     InputFormat::kMathematica,
                                 InputFormat::kMaple,     InputFormat::kSage,
                                 InputFormat::kMacaulay2, InputFormat::kPlain};

Sign SignOf(std::string_view line) {
  const bool is_latex =
      ContainsAny(line, {"$", "_{"}) || Contains(line.substr(0, line.size() - 1), "\\");
  const bool has_ring = ContainsAny(line, {"PolynomialRing(", "PolynomialAlgebra("}) ||
                        HasBracket(line, IsQuotedRing);
  const std::string_view targets = line.substr(0, line.find('='));
  if (Contains(line, ":=") && (has_ring || ContainsAny(line, {"ideal<", "ideal <"}))) return kMagma;
  if (ContainsAny(line, {"polynomial_ring(", "@polyvar", "@var", "@syms"}) ||
      line.starts_with("using ") ||
      (has_ring && Contains(targets, ",") && !ContainsAny(line, {".<", "gens()"}))) {
    return kOscar;
  }
  if (has_ring ||
      ContainsAny(line, {".<", ".ideal(", "symbols(", "Symbol(", "var('", "var(\"", "polygen"}) ||
      line.starts_with("import ") || (line.starts_with("from ") && Contains(line, " import "))) {
    return kSage;
  }
  if (!ContainsAny(line, {"$", "\\subset"}) && HasBracket(line, IsMacaulay2Ring)) return kMacaulay2;
  if (is_latex) return kLatex;
  if (Contains(line, "(*") || HasBracket(line, IsMathematicaCall)) return kMathematica;
  if (ContainsAny(line, {":=", "with("})) return kMaple;
  if (AssignsList(line) || CallsForIdeal(line)) return kAssignment;
  return ContainsAny(line, {"ideal ", "ideal\""}) ? kWordIdeal : kNone;
}

// A line of names, and then a line with one number.
bool HasMsolveHeader(std::string_view text) {
  const std::string_view names = TakeLine(text);
  const std::string_view number = TakeLine(text);
  return !number.empty() && (IsLetter(names[0]) || names[0] == '_') &&
         std::all_of(number.begin(), number.end(), IsDigit) &&
         std::all_of(names.begin(), names.end(), [](char c) {
           return IsNameCharacter(c) || IsSpace(c) || Contains(",[]", {&c, 1});
         });
}

}  // namespace

InputFormat DetectFormat(std::string_view name, std::string_view text) {
  if (name.ends_with(".m2")) return InputFormat::kMacaulay2;
  if (name.ends_with(".ms")) return InputFormat::kMsolve;
  text = Trimmed(text);
  if (text.starts_with('<') && text.find("</") != std::string_view::npos) {
    return InputFormat::kSymbolicData;
  }
  if (text.starts_with('{') && Trimmed(text.substr(1)).starts_with('"')) return InputFormat::kJson;
  if (HasMsolveHeader(text)) return InputFormat::kMsolve;
  const bool has_slashes = Contains(text, "//");
  Sign sign = kNone;
  for (std::string_view line = TakeLine(text); !line.empty(); line = TakeLine(text)) {
    if (IsSingularLine(line)) return InputFormat::kSingular;
    sign = std::min(sign, SignOf(line));
  }
  // Julia's fractions, where nothing else tells the system.
  return sign == kAssignment && has_slashes ? InputFormat::kOscar : kFormats[sign];
}

bool AssignsList(std::string_view text) {
  text = Trimmed(text);
  const std::string_view name = TakeWhile(text, IsNameCharacter);
  text = Trimmed(text);
  if (name.empty() || !TakePrefix(text, "=")) return false;
  text = Trimmed(text);
  if (text.starts_with('[') || text.starts_with('{') || text.starts_with('<')) return true;
  if (!text.starts_with('(')) return false;
  for (int depth = 0; const char c : text) {
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    if (depth == 0)
      return IsOneOf(name, "I J") && text.find_first_of(",=") == std::string_view::npos;
    if (depth == 1 && c == ',') return true;
  }
  return false;
}

}  // namespace lasker::reading
