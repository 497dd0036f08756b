// Small operations on ASCII text, independent of the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lasker {

inline bool IsDigit(char c) { return c >= '0' && c <= '9'; }
inline bool IsLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool IsNameCharacter(char c) { return IsLetter(c) || IsDigit(c) || c == '_'; }
inline bool IsSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

// Whether `word` is one of the space-separated `words`.
bool IsOneOf(std::string_view word, std::string_view words);

std::string Join(const std::vector<std::string>& parts, std::string_view separator);

// Such as "1 prime" and "2 primes".
std::string Counted(size_t count, std::string_view noun);

}  // namespace lasker
