#include "cli/digests.h"

#include <algorithm>
#include <charconv>
#include <fstream>

namespace lasker::cli {
namespace {

constexpr std::string_view kKey = "digest";
constexpr size_t kDigits = 16;
// The last digit of the head is the format.
constexpr uint64_t kFormatMask = 0xf;

std::string Hexadecimal(uint64_t value) {
  std::string text(kDigits, '0');
  for (size_t i = kDigits; i-- > 0; value >>= 4) text[i] = "0123456789abcdef"[value & 0xf];
  return text;
}

// Hash would unpack each monomial, which takes as long as printing it. Equal findings in different
// packings only pass for two.
uint64_t Fold(uint64_t digest, const Polynomials& elements) {
  for (const Polynomial& f : elements) {
    for (const Word* word = f.monomial(0); word != f.monomial(f.size()); ++word)
      digest = HashCombine(digest, *word);
    for (const Integer& numerator : f.numerators()) digest = HashCombine(digest, numerator.Hash());
  }
  return HashCombine(digest, elements.size());
}

// From what follows the key: `: 0123...`, or in JSON `": "0123...`.
std::optional<uint64_t> ValueAt(std::string_view text) {
  const std::string_view gap = text.starts_with('"') ? R"(": ")" : ": ";
  if (!text.starts_with(gap) || text.size() < gap.size() + kDigits) return std::nullopt;
  const std::string_view digits = text.substr(gap.size(), kDigits);
  uint64_t value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value, 16).ptr != digits.end())
    return std::nullopt;
  return value;
}

}  // namespace

void AddDigests(Result& result, uint64_t problem, OutputFormat format) {
  const uint64_t head = (problem & ~kFormatMask) | static_cast<uint64_t>(format);
  result.fields.push_back({"problem_" + std::string(kKey), Hexadecimal(head)});
  Rows& rows = result.table->rows;
  const size_t count = rows.size();
  rows = Rows(count, [head, plain = std::move(rows)](size_t index) {
    Record row = plain.Copy(index);
    uint64_t digest = head;
    for (const Field& field : row) {
      if (const auto* object = std::get_if<Object>(&field.value))
        digest = Fold(digest, object->elements);
    }
    row.push_back({std::string(kKey), Hexadecimal(digest)});
    return row;
  });
}

Digests Digests::OfText(std::string_view text) {
  Digests digests;
  digests.Scan(text);
  std::ranges::sort(digests.rows_);
  return digests;
}

Digests Digests::OfFile(const std::string& path) {
  Digests digests;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) digests.Scan(line);
  if (file.bad()) return {};
  std::ranges::sort(digests.rows_);
  return digests;
}

void Digests::Scan(std::string_view text) {
  for (size_t at = text.find(kKey); at != std::string_view::npos; at = text.find(kKey, at + 1)) {
    const std::optional<uint64_t> value = ValueAt(text.substr(at + kKey.size()));
    if (!value) continue;
    if (head_) {
      rows_.push_back(*value);
    } else if (text.substr(0, at - 1).ends_with("roblem")) {  // Text has a capital.
      head_ = value;
    }
  }
}

bool Digests::Covers(const Digests& other) const {
  return head_ && other.head_ && std::ranges::includes(rows_, other.rows_);
}

bool Digests::IsSettledBy(uint64_t problem) const {
  return head_ && (rows_.empty() || ((*head_ ^ problem) & ~kFormatMask) == 0);
}

}  // namespace lasker::cli
