// Splits a stretch of a Source into tokens, with one token of look-ahead.
#pragma once

#include <string>
#include <string_view>

#include "io/limits.h"
#include "io/read/core/source.h"

namespace lasker::reading {

// Where the formats differ in how they write comments and expressions.
struct Syntax {
  std::string_view line_comment;
  std::string_view comment_open;
  std::string_view comment_close;
  bool lines_separate = false;     // A line break outside brackets ends a complete expression.
  bool starred_powers = false;     // x**2.
  bool implicit_products = false;  // 2x, x y, (x+1)(x-1), and xy if x and y are variables.
  bool short_monomials = false;    // Singular's 1/2x2y.
  bool classic = false;            // Macaulay2's "2x2(y+z[1])3": each letter is a variable.
  bool brace_lists = false;        // {x,y} is a list, and [x,y] is no vector.
  bool square_lists = false;       // [x,y] is a list too.
  bool square_indices = false;     // x[1] is the variable x(1).
  bool equations = false;          // An item of a list may be a = b or a == b, and && is a comma.
  bool slashed_fractions = false;  // 1//2.
  bool single_quotes = false;      // 'x,y' is a string.
  bool machine_integers = false;   // The system's integers overflow, and its 1/n is 0.
  bool ranges = false;             // a..d is a list of variables.
  int first_index = 1;             // Of the elements of a list.
  std::string_view endings;        // The words that end a script.
  std::string_view bridge;         // What to do with a script that needs more than a reader.
};

inline constexpr Syntax kStringSyntax = {.starred_powers = true, .square_indices = true};

struct Token {
  enum class Kind { kName, kNumber, kDecimal, kString, kSymbol, kEnd };

  Kind kind = Kind::kEnd;
  std::string_view text;  // A string keeps its quotes.
  size_t offset = 0;
  bool starts_line = false;
  bool glued = false;  // To the token before it.

  bool Is(std::string_view spelling) const { return text == spelling; }
  bool Is(char symbol) const { return text.size() == 1 && text[0] == symbol; }
  bool is_name() const { return kind == Kind::kName; }
  bool is_number() const { return kind == Kind::kNumber; }
  bool is_string() const { return kind == Kind::kString; }
  bool opens() const { return Is('(') || Is('[') || Is('{'); }
  bool closes() const { return Is(')') || Is(']') || Is('}'); }
  bool ends_operand() const { return is_name() || is_number() || closes(); }
  bool is_end() const { return kind == Kind::kEnd; }
};

// The input is well formed, but calls for a computation that the readers do not do.
class NotUnderstood : public SourceError {
 public:
  explicit NotUnderstood(const SourceError& error) : SourceError(error) {}
};

// A copy of a lexer is a bookmark to look ahead from, or to return to.
class Lexer {
 public:
  Lexer(const Source& source, const Syntax& syntax, const InputLimits& limits, size_t begin = 0,
        size_t end = std::string_view::npos);
  Lexer(const Source& source, const Syntax& syntax, const InputLimits& limits,
        std::string_view part)
      : Lexer(source, syntax, limits, source.OffsetOf(part), source.OffsetOf(part) + part.size()) {}

  const Source& source() const { return *source_; }
  const Syntax& syntax() const { return *syntax_; }
  const InputLimits& limits() const { return *limits_; }

  const Token& Peek() const { return next_; }
  Token PeekSecond() const { return PeekAfter(1); }
  Token PeekAfter(int count) const;
  Token Take();
  template <typename Spelling>
  bool Accept(Spelling spelling) {
    if (!next_.Is(spelling)) return false;
    Take();
    return true;
  }
  // Takes both or neither.
  bool Accept(std::string_view first, std::string_view second);
  Token Expect(std::string_view spelling);
  Token ExpectName(std::string_view what);
  void ExpectEnd() const;
  // Takes a string, and returns a lexer for what it holds.
  Lexer TakeString(const Syntax& syntax = kStringSyntax);

  int open_brackets() const { return open_brackets_; }
  // Whether a line break keeps the next token out of the present expression.
  bool AtBreak() const {
    return next_.starts_line && syntax_->lines_separate && open_brackets_ == 0;
  }

  [[noreturn]] void Fail(const Token& at, const std::string& cause) const {
    source_->Fail(at.offset, cause);
  }
  // For what only the system itself can follow. The message points to the bridge.
  SourceError Beyond(const Token& at, const std::string& cause) const;
  // Throws NotUnderstood, for "this use of" the token or the like.
  [[noreturn]] void FailUse(const Token& at, const char* use = "use") const;
  // Says that `what` was expected in place of the next token.
  [[noreturn]] void FailExpecting(std::string_view what) const;
  // Runs `step`, and places any InputError from it at a token.
  template <typename Step>
  auto At(const Token& at, const Step& step) const {
    try {
      return step();
    } catch (const SourceError&) {
      throw;
    } catch (const InputError& error) {
      Fail(at, error.what());
    }
  }

  // Recursive parsers hold one of these for each level, so that the stack cannot overflow.
  class Nested {
   public:
    explicit Nested(Lexer& lexer);
    ~Nested() { --lexer_.depth_; }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;

   private:
    Lexer& lexer_;
  };

 private:
  void Scan();
  bool SkipComment();
  Token::Kind ScanNumber();
  void ScanString();
  void ScanSymbol();
  char CharacterAt(size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }

  const Source* source_;
  const Syntax* syntax_;
  const InputLimits* limits_;
  std::string_view text_;  // Up to the end of the stretch.
  size_t position_;
  Token next_;
  int open_brackets_ = 0;
  int depth_ = 0;
};

}  // namespace lasker::reading
