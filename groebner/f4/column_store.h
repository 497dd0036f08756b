// Memory for the rows of matrices.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "groebner/f4/huge_pages.h"

namespace lasker::f4 {

// Hands out room that stays where it is, also when the store is moved. A run writes one large
// matrix after another, and fresh pages would cost it as much as the writing.
class ColumnStore {
 public:
  // Not initialised.
  std::span<uint32_t> Take(size_t count) {
    if (count > free_.size()) Advance(count);
    const std::span<uint32_t> taken = free_.first(count);
    free_ = free_.subspan(count);
    return taken;
  }
  // Takes all room back, and keeps the memory.
  void Reset() {
    free_ = {};
    used_ = 0;
  }

 private:
  struct Free {
    void operator()(uint32_t* memory) const {
      HugePageAllocator<uint32_t>::deallocate(memory, size);
    }

    size_t size;
  };
  using Chunk = std::unique_ptr<uint32_t, Free>;

  void Advance(size_t count);

  std::vector<Chunk> chunks_;
  size_t used_ = 0;  // Of the chunks.
  std::span<uint32_t> free_;
};

}  // namespace lasker::f4
