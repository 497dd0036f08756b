// Marks in a file of findings, by which a later run can tell what it holds, in any format.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/write.h"

namespace lasker::cli {

// Gives the result a digest of the problem and the format, and each row of its table a digest.
void AddDigests(Result& result, uint64_t problem, OutputFormat format);

// Those that a text has. A text that is not marked covers nothing, and nothing covers it.
class Digests {
 public:
  static Digests OfText(std::string_view text);
  static Digests OfFile(const std::string& path);

  size_t findings() const { return rows_.size(); }
  // Whether both are of one problem and in one format.
  bool IsLike(const Digests& other) const { return head_ && head_ == other.head_; }
  // Whether this has every finding of the other, in the same format.
  bool Covers(const Digests& other) const;
  // Whether the complete result of that problem has every finding of this.
  bool IsSettledBy(uint64_t problem) const;

 private:
  void Scan(std::string_view text);

  std::optional<uint64_t> head_;
  std::vector<uint64_t> rows_;  // Sorted.
};

}  // namespace lasker::cli
