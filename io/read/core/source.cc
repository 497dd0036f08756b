#include "io/read/core/source.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <memory>

#include "io/read/core/lines.h"

namespace lasker::reading {
namespace {

using namespace std::string_view_literals;  // NOLINT(google-build-using-namespace)

// For bytes that start with the byte-order mark of `encoding`.
std::string ToUtf8(const std::string& name, std::string bytes, const char* encoding) {
  const std::unique_ptr<void, int (*)(iconv_t)> decoder(iconv_open("UTF-8", encoding), iconv_close);
  std::string text(2 * bytes.size(), 0);
  std::array<char*, 2> at = {bytes.data(), text.data()};
  std::array<size_t, 2> left = {bytes.size(), text.size()};
  if (iconv(decoder.get(), &at.front(), &left.front(), &at.back(), &left.back()) != 0)
    throw InputError(name + " is not valid " + encoding);
  return text.erase(text.size() - left.back());
}

enum class Style { kPlain, kRaised, kLowered, kGreek };

struct Spelling {
  std::string_view typographic;
  std::string_view ascii;
  Style style = Style::kPlain;
};

constexpr auto kSpellings = std::to_array<Spelling>({
    {"\r\n", "\n"},   {"\r", "\n"},     {"\u0085", "\n"}, {"\u2028", "\n"},
    {"\u2029", "\n"}, {"\ufeff", ""},   {"\u200b", ""},   {"\u2060", ""},
    {"\u200e", ""},   {"\u00a0", " "},  {"\u2002", " "},  {"\u2003", " "},
    {"\u2009", " "},  {"\u200a", " "},  {"\u202f", " "},  {"\u3000", " "},
    {"\u2212", "-"},  {"\u2010", "-"},  {"\u2011", "-"},  {"\u2013", "-"},
    {"\u00b7", "*"},  {"\u00d7", "*"},  {"\u22c5", "*"},  {"\u2217", "*"},
    {"\u2062", "*"},  {"\u2044", "/"},  {"\u2215", "/"},  {"\u02c6", "^"},
    {"\u201c", "\""}, {"\u201d", "\""}, {"\u27e8", "("},  {"\u27e9", ")"},
    {"\u2018", "'"},  {"\u2019", "'"},  {"\u2329", "("},  {"\u232a", ")"},
    {"\u3008", "("},  {"\u3009", ")"},  {"\uff0c", ","},  {"⁻", "-", Style::kRaised},
});

constexpr auto kRaisedDigits =
    std::to_array<std::string_view>({"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
constexpr auto kLoweredDigits =
    std::to_array<std::string_view>({"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});

constexpr auto kGreek = std::to_array<Spelling>({
    {"α", "alpha"},   {"β", "beta"},    {"γ", "gamma"},  {"δ", "delta"}, {"ε", "epsilon"},
    {"ϵ", "epsilon"}, {"ζ", "zeta"},    {"η", "eta"},    {"θ", "theta"}, {"ϑ", "theta"},
    {"ι", "iota"},    {"κ", "kappa"},   {"λ", "lambda"}, {"μ", "mu"},    {"µ", "mu"},
    {"ν", "nu"},      {"ξ", "xi"},      {"π", "pi"},     {"ρ", "rho"},   {"σ", "sigma"},
    {"τ", "tau"},     {"υ", "upsilon"}, {"φ", "phi"},    {"ϕ", "phi"},   {"χ", "chi"},
    {"ψ", "psi"},     {"ω", "omega"},   {"Γ", "Gamma"},  {"Δ", "Delta"}, {"Θ", "Theta"},
    {"Λ", "Lambda"},  {"Ξ", "Xi"},      {"Π", "Pi"},     {"Σ", "Sigma"}, {"Φ", "Phi"},
    {"Ψ", "Psi"},     {"Ω", "Omega"},
});

bool IsPlainAscii(char c) {
  return c != '\r' && c != '\x1b' && static_cast<unsigned char>(c) < 0x80;
}

// Of the first character of the text, or else its first byte as it is.
Spelling FirstSpelling(std::string_view text) {
  const Spelling unchanged = {text.substr(0, 1), text.substr(0, 1)};
  if (IsPlainAscii(text[0])) return unchanged;
  // A terminal's log has colours.
  if (text.starts_with("\x1b[")) {
    const size_t end = text.find_first_not_of("0123456789;", 2);
    if (end != std::string_view::npos && text[end] == 'm') return {text.substr(0, end + 1), ""};
  }
  for (const Spelling& spelling : kSpellings) {
    if (text.starts_with(spelling.typographic)) return spelling;
  }
  for (size_t d = 0; d < kRaisedDigits.size(); ++d) {
    const std::string_view digit = "0123456789"sv.substr(d, 1);
    if (text.starts_with(kRaisedDigits[d])) return {kRaisedDigits[d], digit, Style::kRaised};
    if (text.starts_with(kLoweredDigits[d])) return {kLoweredDigits[d], digit, Style::kLowered};
  }
  for (const auto& [letter, name, style] : kGreek) {
    if (text.starts_with(letter)) return {letter, name, Style::kGreek};
  }
  return unchanged;
}

// What must come between the text so far, which ends in the style `last`, and the next character
// for them to mean the same in ASCII; or 0.
char Separator(std::string_view text, Style last, const Spelling& next) {
  const char first = next.ascii[0];
  if (next.style == Style::kRaised) return last == Style::kRaised ? 0 : '^';
  if (last == Style::kRaised) return IsDigit(first) ? ' ' : 0;
  if (last != Style::kPlain) return IsLetter(first) ? ' ' : 0;
  if (next.style != Style::kGreek) return 0;
  const size_t end = text.find_last_not_of("0123456789");
  return end != std::string_view::npos && IsLetter(text[end]) ? ' ' : 0;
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
  if (bytes.starts_with("\xff\xfe\0\0"sv) || bytes.starts_with("\0\0\xfe\xff"sv)) {
    bytes = ToUtf8(name_, std::move(bytes), "UTF-32");
  } else if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) {
    bytes = ToUtf8(name_, std::move(bytes), "UTF-16");
  }
  if (Contains(bytes, "\0"sv))
    throw InputError(name_ + " is not text; unpack it, or save it as UTF-8");
  if (bytes.ends_with('\x1a')) bytes.pop_back();  // DOS marks the end of a file so.
  if (std::all_of(bytes.begin(), bytes.end(), IsPlainAscii)) {
    text_ = std::move(bytes);
  } else {
    Normalize(bytes);
  }
}

void Source::Normalize(std::string_view utf8) {
  text_.reserve(utf8.size());
  Style last = Style::kPlain;
  while (!utf8.empty()) {
    const Spelling next = FirstSpelling(utf8);
    utf8.remove_prefix(next.typographic.size());
    if (next.ascii.empty()) continue;
    if (const char separator = Separator(text_, last, next)) {
      inserted_.push_back(text_.size());
      text_ += separator;
    }
    last = next.style;
    for (size_t i = 1; i < next.ascii.size(); ++i) inserted_.push_back(text_.size() + i);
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

size_t Source::Origin(size_t offset) const {
  const auto after =
      std::upper_bound(pieces_.begin(), pieces_.end(), offset,
                       [](size_t at, const Piece& piece) { return at < piece.offset; });
  if (after == pieces_.begin()) return 0;
  const Piece& piece = *std::prev(after);
  return piece.origin + (piece.copied ? offset - piece.offset : 0);
}

SourceError Source::ErrorAt(size_t offset, const std::string& cause) const {
  if (parent_ != nullptr) return parent_->ErrorAt(Origin(offset), cause);
  const Position at = Locate(std::min(offset, text_.size()));
  return {name_ + ":" + std::to_string(at.line) + ":" + std::to_string(at.column) + ": " + cause +
              Excerpt(text_, at.offset),
          offset, cause};
}

void Rewriter::Add(std::string_view text, std::string_view place, bool copied) {
  result_.pieces_.push_back({result_.text_.size(), result_.parent_->OffsetOf(place), copied});
  result_.text_ += text;
}

bool IsGreek(std::string_view name) {
  return std::any_of(kGreek.begin(), kGreek.end(),
                     [&](const Spelling& letter) { return letter.ascii == name; });
}

std::string Quoted(std::string_view text) {
  constexpr size_t kLongest = 40;
  std::string quoted = "'";
  return quoted.append(Printable(text.substr(0, kLongest)))
      .append(text.size() > kLongest ? "...'" : "'");
}

}  // namespace lasker::reading
