// The text of an input, and errors that point into it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.h"
#include "io/strings.h"

namespace lasker::reading {

// Its message is "name:line:column: cause", then the line with the place marked.
class SourceError : public InputError {
 public:
  SourceError(const std::string& message, size_t offset, std::string cause)
      : InputError(message), offset_(offset), cause_(std::move(cause)) {}

  size_t offset() const { return offset_; }
  const std::string& cause() const { return cause_; }

 private:
  size_t offset_;
  std::string cause_;
};

class Source {
 public:
  // Decodes `bytes` to UTF-8 with line feeds, and spells typographic minus signs, products,
  // spaces, superscripts and subscripts in ASCII.
  Source(std::string name, std::string bytes);

  std::string_view text() const { return text_; }

  SourceError ErrorAt(size_t offset, const std::string& cause) const;
  [[noreturn]] void Fail(size_t offset, const std::string& cause) const {
    throw ErrorAt(offset, cause);
  }

 private:
  struct Position {
    size_t offset = 0;
    size_t line = 1;
    size_t column = 1;
  };

  void Normalize(std::string_view utf8);
  Position Locate(size_t offset) const;

  std::string name_;
  std::string text_;
  std::vector<size_t> inserted_;  // Offsets of characters that take no column in the original.
  mutable Position located_;      // Resuming from here keeps a series of errors linear.
};

// Whether the byte continues a UTF-8 character.
inline bool IsContinuation(char c) { return (static_cast<unsigned char>(c) & 0xc0) == 0x80; }

// In quotes, and cut short if it is long.
std::string Quoted(std::string_view text);

}  // namespace lasker::reading
