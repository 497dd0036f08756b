// Tells the formats apart.
#include <algorithm>

#include "io/read/lines.h"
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

// Only a ring puts names in square brackets straight after a name or number, as in QQ[x] and
// ZZ/2[x].
bool HasRingBracket(std::string_view line) {
  while (line.find('[') != std::string_view::npos) {
    const std::string_view before = Trimmed(TakeUntil(line, '['));
    if (before.empty() || HasPrefix(Trimmed(line), "#")) continue;
    if (IsNameCharacter(before.back()) || before.back() == ')') return true;
  }
  return false;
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
  InputFormat format = InputFormat::kPlain;
  for (std::string_view line = TakeLine(text); !line.empty(); line = TakeLine(text)) {
    if (format == InputFormat::kPlain &&
        (HasRingBracket(line) || line.find("ideal") != std::string_view::npos)) {
      format = InputFormat::kMacaulay2;
    }
    if (const size_t close = line.rfind("*/"); close != std::string_view::npos) {
      line.remove_prefix(close + 2);
    }
    while (!line.empty()) {
      const bool terminated = line.find(';') != std::string_view::npos;
      const std::string_view statement = Trimmed(TakeUntil(line, ';'));
      const bool assigns = statement.find('=') != std::string_view::npos;
      if (statement.starts_with("LIB") && statement.ends_with('"')) return InputFormat::kSingular;
      if ((assigns || terminated) && IsDeclaration(statement, "ring"))
        return InputFormat::kSingular;
      if (assigns && (IsDeclaration(statement, "ideal") || IsDeclaration(statement, "poly"))) {
        return InputFormat::kSingular;
      }
    }
  }
  return format;
}

}  // namespace lasker::reading
