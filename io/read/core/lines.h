// Taking text apart before it is known which grammar it follows.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "io/strings.h"

namespace lasker::reading {

inline bool Contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool ContainsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [&](std::string_view part) { return Contains(text, part); });
}

inline std::string_view Trimmed(std::string_view text) {
  while (!text.empty() && IsSpace(text.front())) text.remove_prefix(1);
  while (!text.empty() && IsSpace(text.back())) text.remove_suffix(1);
  return text;
}

// Removes what it returns from `text`, and the `end` after it.
inline std::string_view TakeUntil(std::string_view& text, char end) {
  const std::string_view taken = text.substr(0, text.find(end));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

// Removes what it returns from `text`: the leading characters that pass `test`.
inline std::string_view TakeWhile(std::string_view& text, bool (*test)(char)) {
  const std::string_view taken =
      text.substr(0, std::find_if_not(text.begin(), text.end(), test) - text.begin());
  text.remove_prefix(taken.size());
  return taken;
}

// Removes `prefix` if the text starts with it. A '#' in it stands for one or more digits.
inline bool TakePrefix(std::string_view& text, std::string_view prefix) {
  std::string_view rest = text;
  for (const char c : prefix) {
    if (c == '#' ? TakeWhile(rest, IsDigit).empty() : !rest.starts_with(c)) return false;
    if (c != '#') rest.remove_prefix(1);
  }
  text = rest;
  return true;
}

// Removes the first of the prefixes that the text has.
inline bool TakeAny(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](auto prefix) { return TakePrefix(text, prefix); });
}

inline bool HasPrefix(std::string_view text, std::string_view prefix) {
  return TakePrefix(text, prefix);
}

// Removes what it returns from `name`, which is not empty: x, x1 or x_1.
inline std::string_view TakeSubscriptedLetter(std::string_view& name) {
  const std::string_view whole = name;
  name.remove_prefix(1);
  TakeWhile(name, IsDigit);
  while (TakePrefix(name, "_#")) continue;
  return whole.substr(0, whole.size() - name.size());
}

inline std::vector<std::string_view> Lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) lines.push_back(TakeUntil(text, '\n'));
  return lines;
}

}  // namespace lasker::reading
