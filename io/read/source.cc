#include "io/read/source.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace lasker::reading {
namespace {

using namespace std::string_view_literals;  // NOLINT(google-build-using-namespace)

struct WideEncoding {
  size_t width;
  bool big_endian;
};

// UTF-16 and UTF-32 show by their byte-order mark, or by the zero bytes of an ASCII character.
WideEncoding DetectEncoding(std::string_view bytes) {
  if (bytes.size() >= 4 && bytes.substr(2, 2) == "\0\0"sv) return {4, false};
  if (bytes.size() >= 4 && bytes.starts_with("\0\0"sv)) return {4, true};
  if (bytes.size() >= 2 && (bytes.starts_with("\xff\xfe") || bytes[1] == 0)) return {2, false};
  if (bytes.size() >= 2 && (bytes.starts_with("\xfe\xff") || bytes[0] == 0)) return {2, true};
  return {1, false};
}

// Characters beyond U+FFFF become U+FFFD: no grammar takes them outside a comment.
std::string ToUtf8(std::string_view bytes, WideEncoding encoding) {
  std::string text;
  for (size_t i = 0; i < bytes.size(); i += encoding.width) {
    uint32_t code = 0;
    for (size_t k = 0; k < encoding.width; ++k) {
      const size_t at = i + (encoding.big_endian ? k : encoding.width - 1 - k);
      code = code << 8 | static_cast<unsigned char>(bytes[at]);
    }
    if (code >= 0xd800 && (code < 0xe000 || code > 0xffff)) code = 0xfffd;
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : 2;
    constexpr std::array<uint32_t, 3> kLeads = {0, 0xc0, 0xe0};
    text += static_cast<char>(kLeads[more] | code >> (6 * more));
    for (int k = more; k-- > 0;) text += static_cast<char>(0x80 | (code >> (6 * k) & 0x3f));
  }
  return text;
}

struct Spelling {
  std::string_view typographic;
  std::string_view ascii;
  bool raised = false;
};

constexpr auto kSpellings = std::to_array<Spelling>({
    {"\r\n", "\n"},   {"\r", "\n"},     {"\u0085", "\n"}, {"\u2028", "\n"}, {"\u2029", "\n"},
    {"\ufeff", ""},   {"\u200b", ""},   {"\u2060", ""},   {"\u200e", ""},   {"\u00a0", " "},
    {"\u2002", " "},  {"\u2003", " "},  {"\u2009", " "},  {"\u200a", " "},  {"\u202f", " "},
    {"\u3000", " "},  {"\u2212", "-"},  {"\u2010", "-"},  {"\u2011", "-"},  {"\u2013", "-"},
    {"\u00b7", "*"},  {"\u00d7", "*"},  {"\u22c5", "*"},  {"\u2217", "*"},  {"\u2062", "*"},
    {"\u2044", "/"},  {"\u2215", "/"},  {"\u02c6", "^"},  {"\u201c", "\""}, {"\u201d", "\""},
    {"\u27e8", "("},  {"\u27e9", ")"},  {"₀", "0"},       {"₁", "1"},       {"₂", "2"},
    {"₃", "3"},       {"₄", "4"},       {"₅", "5"},       {"₆", "6"},       {"₇", "7"},
    {"₈", "8"},       {"₉", "9"},       {"⁰", "0", true}, {"¹", "1", true}, {"²", "2", true},
    {"³", "3", true}, {"⁴", "4", true}, {"⁵", "5", true}, {"⁶", "6", true}, {"⁷", "7", true},
    {"⁸", "8", true}, {"⁹", "9", true}, {"⁻", "-", true},
});

bool IsPlainAscii(char c) { return c != '\r' && static_cast<unsigned char>(c) < 0x80; }

const Spelling* FindSpelling(std::string_view text) {
  if (IsPlainAscii(text[0])) return nullptr;
  for (const Spelling& spelling : kSpellings) {
    if (text.starts_with(spelling.typographic)) return &spelling;
  }
  return nullptr;
}

// Control characters would upset a terminal.
std::string Printable(std::string_view text) {
  std::string printable(text);
  for (char& c : printable) {
    if (static_cast<unsigned char>(c) < ' ' || c == 0x7f) c = IsSpace(c) ? ' ' : '?';
  }
  return printable;
}

// The text around `offset` on its line, and a mark under it.
std::string Excerpt(std::string_view text, size_t offset) {
  constexpr size_t kReach = 40;
  size_t begin = offset;
  while (begin > 0 && offset - begin < kReach && text[begin - 1] != '\n') --begin;
  while (begin < offset && IsContinuation(text[begin])) ++begin;
  size_t end = offset;
  while (end < text.size() && end - offset < kReach && text[end] != '\n') ++end;
  while (end > offset && end < text.size() && IsContinuation(text[end])) --end;
  if (begin == end) return "";
  const std::string_view before = text.substr(begin, offset - begin);
  const size_t indent = before.size() - std::count_if(before.begin(), before.end(), IsContinuation);
  std::string excerpt = "\n  ";
  return excerpt.append(Printable(text.substr(begin, end - begin)))
      .append("\n  ")
      .append(indent, ' ')
      .append("^");
}

}  // namespace

Source::Source(std::string name, std::string bytes) : name_(std::move(name)) {
  if (bytes.starts_with("\x1f\x8b") || bytes.starts_with("PK\x03\x04")) {
    throw InputError(name_ + " is compressed; unpack it first");
  }
  if (const WideEncoding encoding = DetectEncoding(bytes); encoding.width > 1) {
    if (bytes.size() % encoding.width != 0) {
      throw InputError(name_ + " is not text, or is cut short in the middle of a character");
    }
    bytes = ToUtf8(bytes, encoding);
  }
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // DOS marks the end of a file so.
  if (std::all_of(bytes.begin(), bytes.end(), IsPlainAscii)) {
    text_ = std::move(bytes);
  } else {
    Normalize(bytes);
  }
}

void Source::Normalize(std::string_view utf8) {
  text_.reserve(utf8.size());
  bool was_raised = false;
  while (!utf8.empty()) {
    const Spelling* const found = FindSpelling(utf8);
    const Spelling next =
        found != nullptr ? *found : Spelling{utf8.substr(0, 1), utf8.substr(0, 1)};
    utf8.remove_prefix(next.typographic.size());
    if (next.ascii.empty()) continue;
    // A digit after a superscript must not join it.
    if (next.raised != was_raised && (next.raised || IsDigit(next.ascii[0]))) {
      inserted_.push_back(text_.size());
      text_ += next.raised ? '^' : ' ';
    }
    was_raised = next.raised;
    text_ += next.ascii;
  }
}

Source::Position Source::Locate(size_t offset) const {
  Position at = offset < located_.offset ? Position() : located_;
  auto inserted = std::lower_bound(inserted_.begin(), inserted_.end(), at.offset);
  for (; at.offset < offset; ++at.offset) {
    if (inserted != inserted_.end() && *inserted == at.offset) {
      ++inserted;
    } else if (text_[at.offset] == '\n') {
      ++at.line;
      at.column = 1;
    } else if (!IsContinuation(text_[at.offset])) {
      ++at.column;
    }
  }
  return located_ = at;
}

SourceError Source::ErrorAt(size_t offset, const std::string& cause) const {
  const Position at = Locate(std::min(offset, text_.size()));
  return {name_ + ":" + std::to_string(at.line) + ":" + std::to_string(at.column) + ": " + cause +
              Excerpt(text_, at.offset),
          offset, cause};
}

std::string Quoted(std::string_view text) {
  constexpr size_t kLongest = 40;
  std::string quoted = "'";
  return quoted.append(Printable(text.substr(0, kLongest)))
      .append(text.size() > kLongest ? "...'" : "'");
}

}  // namespace lasker::reading
