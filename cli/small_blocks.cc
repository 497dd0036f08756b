// The command's operator new, which keeps freed small blocks for the thread that freed them.
//
// Sparse bases free thousands of small vectors at once and soon make as many. The C library keeps
// seven blocks of a size at hand, and merges and splits the rest, which took a sixth of the time of
// such runs. These are ordinary blocks of malloc, so any thread may free them in any way.
#include <array>
#include <cstdlib>
#include <new>

// The sanitizers have their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

namespace {

// malloc gives 8 bytes more than a multiple of this.
constexpr size_t kStep = 16;
constexpr size_t kClasses = 17;
constexpr size_t kMostKept = 4096;

struct Block {
  Block* next;
};

struct Shelf {
  Block* top;
  size_t count;
};

constinit thread_local std::array<Shelf, kClasses> shelves = {};

constexpr size_t ClassOf(size_t size) { return size / kStep + (size % kStep > 8 ? 1 : 0); }

}  // namespace

void* operator new(size_t size) {
  if (const size_t index = ClassOf(size); index < kClasses) {
    Shelf& shelf = shelves[index];
    if (Block* const block = shelf.top) {
      shelf = {block->next, shelf.count - 1};
      __builtin_prefetch(shelf.top);
      return block;
    }
    size = index * kStep + 8;
  }
  while (true) {
    if (void* const block = std::malloc(size)) return block;
    const std::new_handler handler = std::get_new_handler();
    if (handler == nullptr) throw std::bad_alloc();
    handler();
  }
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, size_t size) noexcept {
  const size_t index = ClassOf(size);
  if (block == nullptr || index >= kClasses || shelves[index].count == kMostKept)
    return std::free(block);
  Shelf& shelf = shelves[index];
  shelf = {new (block) Block{shelf.top}, shelf.count + 1};
}

#endif
