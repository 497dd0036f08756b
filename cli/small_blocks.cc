// The command's operator new, which takes small blocks from pages of one size each.
//
// Sparse bases free thousands of small vectors at once and soon make as many. The C library merges
// and splits them, which takes a sixth of the time of such runs and scatters a list all over the
// heap. Here each page has its own list of free blocks, so what is made together lies together
// (Leijen, Zorn and de Moura 2019). Their mimalloc 2.0 in its place took 2% more time and 15% more
// memory, on eleven large runs.
#include <pthread.h>
#include <sys/mman.h>

#include <array>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <mutex>
#include <new>
#include <utility>

// The sanitizers have their own.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

namespace {

constexpr size_t kStep = 16;
constexpr size_t kLargest = 256;
constexpr size_t kPageBytes = size_t{1} << 14;
constexpr size_t kSegmentBytes = size_t{1} << 21;
// Short runs stay below the huge pages, each of which is cleared whole.
constexpr size_t kSegmentsOfShortRun = 16;

struct Block {
  Block* next;
};

class Heap;

// Only the thread that has the owner may change it.
struct alignas(64) Page {
  Block* free = nullptr;
  Heap* owner = nullptr;
  uint32_t used = 0;
  uint32_t steps = 0;  // In one block.
  Page* next = nullptr;
  Page* previous = nullptr;
};

// The first page of a segment describes the others.
using Segment = std::array<Page, kSegmentBytes / kPageBytes>;
static_assert(sizeof(Segment) <= kPageBytes);

size_t OffsetInSegment(const void* place) {
  return reinterpret_cast<uintptr_t>(place) % kSegmentBytes;
}

Page& PageOf(void* block) {
  const size_t offset = OffsetInSegment(block);
  return (*reinterpret_cast<Segment*>(static_cast<char*>(block) - offset))[offset / kPageBytes];
}

char* BytesOf(Page& page) {
  const size_t offset = OffsetInSegment(&page);
  return reinterpret_cast<char*>(&page) - offset + offset / sizeof(Page) * kPageBytes;
}

// The pages that no thread has. Segments are never given back to the system.
class PagePool {
 public:
  // Null, if memory has run out.
  Page* Take() {
    const std::lock_guard lock(mutex_);
    if (spare_ == nullptr && !Grow()) return nullptr;
    return std::exchange(spare_, spare_->next);
  }
  void Give(Page& page) {
    const std::lock_guard lock(mutex_);
    page.next = std::exchange(spare_, &page);
  }
  bool Holds(const void* block) const {
    const size_t number = reinterpret_cast<uintptr_t>(block) / kSegmentBytes;
    const Flags* const flags =
        number / kFlags < regions_.size() ? regions_[number / kFlags].load() : nullptr;
    return flags != nullptr && (*flags)[number % kFlags];
  }

 private:
  static constexpr size_t kFlags = size_t{1} << 14;
  using Flags = std::array<std::atomic<bool>, kFlags>;

  bool Grow() {
    void* const mapped = mmap(nullptr, 2 * kSegmentBytes, PROT_READ | PROT_WRITE,
                              MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) return false;
    // Mappings go downwards, so segments that are taken from their ends follow each other.
    const size_t after = OffsetInSegment(mapped);
    char* const start = static_cast<char*>(mapped) + kSegmentBytes - after;
    munmap(mapped, kSegmentBytes - after);
    if (after > 0) munmap(start + kSegmentBytes, after);
    const size_t number = reinterpret_cast<uintptr_t>(start) / kSegmentBytes;
    std::atomic<Flags*>& flags = regions_.at(number / kFlags);
    if (flags == nullptr) flags = static_cast<Flags*>(std::calloc(1, sizeof(Flags)));
    if (flags == nullptr) return false;
    (*flags)[number % kFlags] = true;
    if (++segments_ > kSegmentsOfShortRun) madvise(start, kSegmentBytes, MADV_HUGEPAGE);
    Segment& segment = *new (start) Segment;
    for (size_t i = segment.size(); i-- > 1;) segment[i].next = std::exchange(spare_, &segment[i]);
    return true;
  }

  std::mutex mutex_;
  Page* spare_ = nullptr;
  size_t segments_ = 0;
  // Which segments of the address space, of 48 bits, are ours.
  std::array<std::atomic<Flags*>, (size_t{1} << 48) / kSegmentBytes / kFlags> regions_ = {};
};

constinit PagePool pool;

// The pages of one thread. When that ends, the heap waits for the next thread that starts.
class Heap {
 public:
  // Null, if that takes a Refill.
  void* Allocate(size_t steps) {
    Page* const page = current_[steps];
    if (page == nullptr || page->free == nullptr) return nullptr;
    ++page->used;
    __builtin_prefetch(page->free->next);
    return std::exchange(page->free, page->free->next);
  }

  // False, if memory has run out.
  bool Refill(size_t steps) {
    Block* block = returned_ != nullptr ? returned_.exchange(nullptr) : nullptr;
    while (block != nullptr) Free(std::exchange(block, block->next));
    Page*& page = current_[steps];
    if (page != nullptr && page->free != nullptr) return true;
    if (page = with_room_[steps]; page != nullptr) {
      Unlink(*page);
      return true;
    }
    if (page = pool.Take(); page == nullptr) return false;
    *page = {.owner = this, .steps = static_cast<uint32_t>(steps)};
    const size_t size = steps * kStep;
    for (size_t i = kPageBytes / size; i-- > 0;)
      page->free = new (BytesOf(*page) + i * size) Block{page->free};
    return true;
  }

  void Free(void* block) {
    Page& page = PageOf(block);
    const bool was_full = page.free == nullptr;
    page.free = new (block) Block{page.free};
    if ((--page.used > 0 && !was_full) || &page == current_[page.steps]) return;
    if (was_full) return Link(page);
    Unlink(page);
    pool.Give(page);
  }

  // From another thread.
  void Return(void* place) {
    auto* const block = new (place) Block{returned_.load(std::memory_order_relaxed)};
    while (!returned_.compare_exchange_weak(block->next, block)) continue;
  }

  Heap* next_idle = nullptr;

 private:
  void Link(Page& page) {
    page.previous = nullptr;
    page.next = std::exchange(with_room_[page.steps], &page);
    if (page.next != nullptr) page.next->previous = &page;
  }
  void Unlink(const Page& page) {
    (page.previous != nullptr ? page.previous->next : with_room_[page.steps]) = page.next;
    if (page.next != nullptr) page.next->previous = page.previous;
  }

  // By the steps of their blocks. A full page is in no list.
  std::array<Page*, kLargest / kStep + 1> current_ = {};
  std::array<Page*, kLargest / kStep + 1> with_room_ = {};
  alignas(64) std::atomic<Block*> returned_ = nullptr;
};

constinit thread_local Heap* own_heap = nullptr;

bool TakeHeap() {
  static constinit std::mutex mutex;
  static constinit Heap* idle = nullptr;
  static const pthread_key_t kAtThreadEnd = [] {
    pthread_key_t key = 0;
    pthread_key_create(&key, [](void*) {
      const std::lock_guard lock(mutex);
      own_heap->next_idle = idle;
      idle = std::exchange(own_heap, nullptr);
    });
    return key;
  }();
  if (const std::lock_guard lock(mutex); idle != nullptr) {
    own_heap = std::exchange(idle, idle->next_idle);
  } else if (void* const place = std::aligned_alloc(alignof(Heap), sizeof(Heap))) {
    own_heap = new (place) Heap;
  } else {
    return false;
  }
  pthread_setspecific(kAtThreadEnd, own_heap);
  return true;
}

constexpr size_t StepsOf(size_t size) { return size == 0 ? 1 : (size + kStep - 1) / kStep; }

[[gnu::noinline]] void* AllocateSlowly(size_t size) {
  while (true) {
    if (size > kLargest) {
      if (void* const block = std::malloc(size)) return block;
    } else if ((own_heap != nullptr || TakeHeap()) && own_heap->Refill(StepsOf(size))) {
      return own_heap->Allocate(StepsOf(size));
    }
    const std::new_handler handler = std::get_new_handler();
    if (handler == nullptr) throw std::bad_alloc();
    handler();
  }
}

void FreeSmall(void* block) {
  Heap* const owner = PageOf(block).owner;
  return owner == own_heap ? owner->Free(block) : owner->Return(block);
}

}  // namespace

void* operator new(size_t size) {
  void* const block =
      size <= kLargest && own_heap != nullptr ? own_heap->Allocate(StepsOf(size)) : nullptr;
  return block != nullptr ? block : AllocateSlowly(size);
}

void operator delete(void* block) noexcept {
  return pool.Holds(block) ? FreeSmall(block) : std::free(block);
}

void operator delete(void* block, size_t size) noexcept {
  return block != nullptr && size <= kLargest ? FreeSmall(block) : std::free(block);
}

#endif
