// Memory for the large tables of F4, which are read in no order. A fresh huge page can take
// milliseconds on a virtual machine, so smaller tables do without.
#pragma once

#include <sys/mman.h>

#include <algorithm>
#include <new>
#include <vector>

namespace lasker::f4 {

inline constexpr size_t kHugePage = size_t{1} << 21;  // In bytes.

inline constexpr size_t kLeastForHugePages = 4 * kHugePage;

template <typename T>
struct HugePageAllocator {
  using value_type = T;

  HugePageAllocator() = default;
  template <typename Other>
  explicit HugePageAllocator(const HugePageAllocator<Other>& /*other*/) {}

  static T* allocate(size_t count) {
    void* const memory = ::operator new(count * sizeof(T), Alignment(count));
#ifdef MADV_HUGEPAGE
    if (count * sizeof(T) >= kLeastForHugePages) madvise(memory, count * sizeof(T), MADV_HUGEPAGE);
#endif
    return static_cast<T*>(memory);
  }
  static void deallocate(T* memory, size_t count) { ::operator delete(memory, Alignment(count)); }

  friend bool operator==(const HugePageAllocator&, const HugePageAllocator&) = default;

 private:
  static std::align_val_t Alignment(size_t count) {
    return std::align_val_t{
        count * sizeof(T) >= kLeastForHugePages ? kHugePage : std::max(alignof(T), sizeof(void*))};
  }
};

template <typename T>
using LargeVector = std::vector<T, HugePageAllocator<T>>;

}  // namespace lasker::f4
