// Transcripts of sessions: what follows a prompt was typed, and the rest was printed.
#include <array>
#include <utility>

#include "io/read/core/lines.h"
#include "io/read/readers.h"

namespace lasker::reading {
namespace {

struct Prompt {
  std::string_view first;
  std::string_view further;  // Of the other lines of a statement, if they have one.
  bool indents = false;      // Those lines are indented instead.
};

// The last is that of Singular, Magma and Maple.
constexpr auto kPrompts = std::to_array<Prompt>({{"sage:", "....:"},
                                                 {">>>", "..."},
                                                 {"In [#]:", "...:"},
                                                 {"julia>", "", true},
                                                 {"i# : ", "", true},
                                                 {"In[#]:=", ""},
                                                 {">", ". "}});

bool HasLetter(std::string_view text) { return std::any_of(text.begin(), text.end(), IsLetter); }

std::string_view Unindented(std::string_view line) {
  TakeWhile(line, IsSpace);
  return line;
}

std::string_view WithoutComment(std::string_view line) {
  for (const std::string_view mark : {"# ", "// ", "-- "}) line = line.substr(0, line.find(mark));
  return Trimmed(line);
}

// Null if the text is no session, though a script may quote one in a comment or after its end.
const Prompt* FindPrompt(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = Unindented(TakeUntil(text, '\n'));
    for (const Prompt& prompt : kPrompts) {
      if (HasPrefix(line, prompt.first) && (prompt.first != ">" || HasLetter(line))) return &prompt;
    }
    for (const std::string_view mark : {"/*", "-*", "(*", "///", "\"\"\""}) {
      if (line.starts_with(mark)) return nullptr;
    }
    if (IsOneOf(line.substr(0, line.find_first_of(" ;-")), "end quit exit")) return nullptr;
  }
  return nullptr;
}

bool IsResult(std::string_view line) {
  if (HasPrefix(line, "o# ") || line.starts_with("Out[")) return true;
  TakeWhile(line, IsNameCharacter);
  return HasPrefix(line, "[#]=");
}

class Session {
 public:
  Session(const Source& source, const Prompt& prompt)
      : prompt_(prompt), needs_terminator_(prompt.first == ">" && Contains(source.text(), ";")) {
    for (const std::string_view line : Lines(source.text())) Sort(line);
  }

  // What is to be read.
  const std::vector<std::string_view>& Chosen(bool wants_list) const {
    if (wants_list && !list_.empty()) return list_;
    const auto defines = [](std::string_view line) {
      return ContainsAny(line, {"=", "^", "*", "+", "-"});
    };
    return std::ranges::any_of(typed_, defines) || std::ranges::none_of(printed_, HasLetter)
               ? typed_
               : printed_;
  }

 private:
  void Sort(std::string_view line) {
    std::string_view rest = Unindented(line);
    if (TakePrefix(rest, prompt_.first) || (HasPrefix(rest, "i# :") && rest.ends_with(':'))) {
      while (prompt_.first == ">" && (TakePrefix(rest, " >") || TakePrefix(rest, " ."))) continue;
      has_started_ = true;
      in_list_ = false;
      depth_ = 0;
      if (!HasPrefix(rest, "i# :")) Type(rest);
      return;
    }
    const bool is_further =
        was_typed_ && !prompt_.further.empty() && TakePrefix(rest, prompt_.further);
    if (is_further || WasTyped(line)) return Type(rest);
    was_typed_ = false;
    if (Trimmed(line) == "[1]:" && !std::exchange(in_list_, true)) list_.clear();
    if (in_list_) list_.push_back(line);
    printed_.push_back(line);
  }

  // For a line without a prompt. Several lines that are pasted into a session get only one, and a
  // selection often starts after the first.
  bool WasTyped(std::string_view line) const {
    const std::string_view code = WithoutComment(line);
    if (IsResult(code)) return false;
    if (is_open_) return true;
    if (!has_started_) return Contains(code, "=");
    if (prompt_.indents) return was_typed_ && line.starts_with("     ") && HasLetter(code);
    return needs_terminator_ && (code.ends_with(';') || IsDeclaration(code));
  }

  static bool IsDeclaration(std::string_view code) {
    return IsOneOf(code.substr(0, code.find(' ')), "ring ideal module poly matrix") &&
           Contains(code, "=");
  }

  void Type(std::string_view line) {
    typed_.push_back(line);
    was_typed_ = true;
    const std::string_view code = WithoutComment(line);
    if (code.empty()) return;
    for (const char c : code)
      depth_ += Contains("([{", {&c, 1}) ? 1 : Contains(")]}", {&c, 1}) ? -1 : 0;
    const bool is_import = code.ends_with("import *");
    is_open_ =
        depth_ > 0 ||
        (needs_terminator_ ? !code.ends_with(';') && !code.ends_with(':')
                           : !is_import && Contains("+-*/^,=\\", code.substr(code.size() - 1)));
  }

  const Prompt& prompt_;
  const bool needs_terminator_;
  std::vector<std::string_view> typed_;
  std::vector<std::string_view> printed_;
  std::vector<std::string_view> list_;  // The last one that Singular printed.
  bool has_started_ = false;
  bool was_typed_ = false;  // The line before.
  bool is_open_ = false;    // The statement goes on.
  bool in_list_ = false;
  int depth_ = 0;
};

Source Joined(const Source& source, const std::vector<std::string_view>& lines) {
  Rewriter out(source);
  for (const std::string_view line : lines) {
    out.Copy(line);
    out.Put("\n", line.substr(line.size()));
  }
  return out.Finish();
}

}  // namespace

std::optional<Source> WithoutFences(const Source& source) {
  const std::string_view text = Trimmed(source.text());
  if (!text.starts_with("```") || !text.ends_with("```")) return std::nullopt;
  std::vector<std::string_view> lines = Lines(text);
  if (lines.size() < 3 || Trimmed(lines.back()) != "```") return std::nullopt;
  return Joined(source, {lines.begin() + 1, lines.end() - 1});
}

std::optional<Source> WithoutPrompts(const Source& source, bool wants_list) {
  const Prompt* const prompt = FindPrompt(source.text());
  if (prompt == nullptr) return std::nullopt;
  return Joined(source, Session(source, *prompt).Chosen(wants_list));
}

}  // namespace lasker::reading
