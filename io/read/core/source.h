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
  // spaces, superscripts, subscripts and Greek letters in ASCII.
  Source(std::string name, std::string bytes);

  std::string_view text() const { return text_; }
  // Where `part`, a view into the text, starts.
  size_t OffsetOf(std::string_view part) const { return part.data() - text_.data(); }

  // The error points into the text that this one was made from, if it was.
  SourceError ErrorAt(size_t offset, const std::string& cause) const;
  [[noreturn]] void Fail(size_t offset, const std::string& cause) const {
    throw ErrorAt(offset, cause);
  }
  [[noreturn]] void Fail(std::string_view part, const std::string& cause) const {
    Fail(OffsetOf(part), cause);
  }

 private:
  friend class Rewriter;

  // From `offset` on, the text is a copy of the parent's from `origin` on, or stands for what is
  // there.
  struct Piece {
    size_t offset;
    size_t origin;
    bool copied;
  };

  struct Position {
    size_t offset = 0;
    size_t line = 1;
    size_t column = 1;
  };

  explicit Source(const Source* parent) : parent_(parent) {}

  size_t Origin(size_t offset) const;
  void Normalize(std::string_view utf8);
  Position Locate(size_t offset) const;

  std::string name_;
  std::string text_;
  std::vector<size_t> inserted_;  // Offsets of characters that take no column in the original.
  mutable Position located_;      // Resuming from here keeps a series of errors linear.
  const Source* parent_ = nullptr;
  std::vector<Piece> pieces_;
};

// Makes a new text out of a Source, which must outlive it. Errors in the new text point into the
// old. Every `part` and `place` is a view into the old text.
class Rewriter {
 public:
  explicit Rewriter(const Source& parent) : result_(&parent) {}

  void Copy(std::string_view part) { Add(part, part, true); }
  void Put(std::string_view text, std::string_view place) { Add(text, place, false); }
  std::string_view text() const { return result_.text(); }
  Source Finish() { return std::move(result_); }

 private:
  void Add(std::string_view text, std::string_view place, bool copied);

  Source result_;
};

// Whether this spells a Greek letter, as "alpha" and "Omega" do.
bool IsGreek(std::string_view name);

// Whether the byte continues a UTF-8 character.
inline bool IsContinuation(char c) { return (static_cast<unsigned char>(c) & 0xc0) == 0x80; }

// In quotes, and cut short if it is long.
std::string Quoted(std::string_view text);

}  // namespace lasker::reading
