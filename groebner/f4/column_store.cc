#include "groebner/f4/column_store.h"

#include <algorithm>

namespace lasker::f4 {

// Chunks grow from one page until they get huge ones.
void ColumnStore::Advance(size_t count) {
  constexpr size_t kFirstChunk = 1024;
  constexpr size_t kLastChunk = kLeastForHugePages / sizeof(uint32_t);
  const auto size_of = [](const Chunk& chunk) { return chunk.get_deleter().size; };
  while (used_ < chunks_.size() && size_of(chunks_[used_]) < count) ++used_;
  if (used_ == chunks_.size()) {
    const size_t size = std::max(
        count, chunks_.empty() ? kFirstChunk : std::min(2 * size_of(chunks_.back()), kLastChunk));
    Chunk chunk(HugePageAllocator<uint32_t>::allocate(size), {size});
    chunks_.push_back(std::move(chunk));
  }
  free_ = {chunks_[used_].get(), size_of(chunks_[used_])};
  ++used_;
}

}  // namespace lasker::f4
