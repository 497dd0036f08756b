#include "io/read/core/lexer.h"

namespace lasker::reading {

Lexer::Lexer(const Source& source, const Syntax& syntax, const InputLimits& limits, size_t begin,
             size_t end)
    : source_(&source),
      syntax_(&syntax),
      limits_(&limits),
      text_(source.text().substr(0, end)),
      position_(begin) {
  Scan();
}

Token Lexer::PeekAfter(int count) const {
  Lexer ahead = *this;
  for (int i = 0; i < count; ++i) ahead.Take();
  return ahead.Peek();
}

Token Lexer::Take() {
  const Token token = next_;
  if (token.opens()) ++open_brackets_;
  if (token.closes()) --open_brackets_;
  Scan();
  return token;
}

bool Lexer::Accept(std::string_view first, std::string_view second) {
  return next_.Is(first) && PeekSecond().Is(second) && Accept(first) && Accept(second);
}

Token Lexer::Expect(std::string_view spelling) {
  if (!next_.Is(spelling)) FailExpecting(Quoted(spelling));
  return Take();
}

Token Lexer::ExpectName(std::string_view what) {
  if (!next_.is_name()) FailExpecting(what);
  return Take();
}

void Lexer::ExpectEnd() const {
  if (!next_.is_end()) FailExpecting("an operator or the end");
}

Lexer Lexer::TakeString(const Syntax& syntax) {
  if (!next_.is_string()) FailExpecting("a string");
  const std::string_view string = Take().text;
  return {*source_, syntax, *limits_, string.substr(1, string.size() - 2)};
}

void Lexer::FailExpecting(std::string_view what) const {
  if (next_.kind == Token::Kind::kDecimal) {
    Fail(next_, "the decimal number " + Quoted(next_.text) + " is not exact; write a fraction");
  }
  std::string found = next_.is_end() ? "the end of the input" : Quoted(next_.text);
  if (!next_.is_end() && static_cast<unsigned char>(next_.text[0]) >= 0x80) {
    found = next_.text.size() > 1 ? found + ", which is not ASCII"
                                  : "a byte that is not UTF-8; save the file as UTF-8";
  }
  if (!next_.is_end() && static_cast<unsigned char>(next_.text[0]) < ' ') {
    found = "the control character " + std::to_string(next_.text[0]);
  }
  Fail(next_, "expected " + std::string(what) + ", but found " + found);
}

SourceError Lexer::Beyond(const Token& at, const std::string& cause) const {
  return source_->ErrorAt(at.offset, syntax_->bridge.empty()
                                         ? cause
                                         : Join({cause, std::string(syntax_->bridge)}, "; "));
}

void Lexer::FailUse(const Token& at, const char* use) const {
  throw NotUnderstood(
      Beyond(at, Join({"this", use, "of", Quoted(at.text), "is not understood"}, " ")));
}

void Lexer::Scan() {
  const size_t previous_end = position_;
  next_.starts_line = false;
  do {
    for (; IsSpace(CharacterAt(position_)); ++position_) {
      if (text_[position_] == '\n') next_.starts_line = true;
    }
  } while (SkipComment());
  next_.glued = position_ == previous_end;
  next_.offset = position_;

  const char first = CharacterAt(position_);
  if (position_ >= text_.size()) {
    next_.kind = Token::Kind::kEnd;
    next_.offset = previous_end;
    next_.text = {};
    return;
  }
  if (IsLetter(first) || first == '_' || first == '@') {
    next_.kind = Token::Kind::kName;
    ++position_;
    while (!syntax_->classic && (IsNameCharacter(CharacterAt(position_)) ||
                                 (CharacterAt(position_) == '\'' && !syntax_->single_quotes))) {
      ++position_;
    }
  } else if (IsDigit(first) || (first == '.' && IsDigit(CharacterAt(position_ + 1)))) {
    next_.kind = ScanNumber();
  } else if (first == '"' || (first == '\'' && syntax_->single_quotes)) {
    next_.kind = Token::Kind::kString;
    ScanString();
  } else {
    next_.kind = Token::Kind::kSymbol;
    ScanSymbol();
  }
  next_.text = text_.substr(next_.offset, position_ - next_.offset);
}

bool Lexer::SkipComment() {
  const auto opens = [&](std::string_view mark) {
    return !mark.empty() && CharacterAt(position_) == mark[0] &&
           text_.substr(position_).starts_with(mark);
  };
  // A backslash joins two lines.
  if (opens("\\\n")) {
    position_ += 2;
    return true;
  }
  if (opens(syntax_->line_comment)) {
    position_ = std::min(text_.find('\n', position_), text_.size());
    return true;
  }
  if (!opens(syntax_->comment_open)) return false;
  const size_t close = text_.find(syntax_->comment_close, position_ + syntax_->comment_open.size());
  if (close == std::string_view::npos) source_->Fail(position_, "this comment is never closed");
  position_ = close + syntax_->comment_close.size();
  return true;
}

Token::Kind Lexer::ScanNumber() {
  while (IsDigit(CharacterAt(position_))) ++position_;
  if (CharacterAt(position_) != '.' || CharacterAt(position_ + 1) == '.') {
    return Token::Kind::kNumber;
  }
  ++position_;
  while (IsDigit(CharacterAt(position_))) ++position_;
  return Token::Kind::kDecimal;
}

void Lexer::ScanString() {
  const char quote = text_[position_];
  for (++position_; CharacterAt(position_) != quote;
       position_ += text_[position_] == '\\' ? 2 : 1) {
    if (position_ >= text_.size()) Fail(next_, "this string is never closed");
  }
  ++position_;
}

void Lexer::ScanSymbol() {
  const char first = text_[position_++];
  const char second = CharacterAt(position_);
  const bool doubled =
      first == second && (first == '*' || first == '.' || first == '=' || first == '&' ||
                          (first == '/' && syntax_->slashed_fractions));
  if (doubled || (first == '=' && second == '>') || (first == ':' && second == '=')) ++position_;
  while (IsContinuation(CharacterAt(position_)) && static_cast<unsigned char>(first) >= 0xc0) {
    ++position_;
  }
}

Lexer::Nested::Nested(Lexer& lexer) : lexer_(lexer) {
  if (lexer.depth_ > lexer.limits_->nesting) {
    lexer.Fail(lexer.next_, "this is nested deeper than the limit of " +
                                std::to_string(lexer.limits_->nesting) + " levels");
  }
  ++lexer.depth_;
}

}  // namespace lasker::reading
