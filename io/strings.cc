#include "io/strings.h"

#include <algorithm>

namespace lasker {

bool IsOneOf(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const size_t length = std::min(words.find(' '), words.size());
    if (words.substr(0, length) == word) return true;
    words.remove_prefix(std::min(length + 1, words.size()));
  }
  return false;
}

std::string Join(const std::vector<std::string>& parts, std::string_view separator) {
  size_t length = 0;
  for (const std::string& part : parts) length += separator.size() + part.size();
  std::string text;
  text.reserve(length);
  for (size_t i = 0; i < parts.size(); ++i) text.append(i == 0 ? "" : separator).append(parts[i]);
  return text;
}

std::string Counted(size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace lasker
