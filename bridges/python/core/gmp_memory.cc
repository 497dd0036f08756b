#include "bridges/python/core/gmp_memory.h"

#include <cxxabi.h>
#include <gmp.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <cstdlib>
#include <new>

namespace lasker::python {
namespace {

// GMP's functions take no argument to find these by.
std::atomic<void* (*)(size_t)> host_allocate;
std::atomic<void* (*)(void*, size_t, size_t)> host_reallocate;
std::atomic<void (*)(void*, size_t)> host_free;
thread_local int scopes = 0;

bool IsOurs() { return scopes > 0 || tbb::this_task_arena::current_thread_index() >= 0; }

// Unwinding through GMP loses the scratch space of the call in hand, and nothing else.
void* Checked(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* Allocate(size_t size) {
  return IsOurs() ? Checked(std::malloc(size)) : host_allocate.load()(size);
}

void* Reallocate(void* block, size_t old_size, size_t size) {
  return IsOurs() ? Checked(std::realloc(block, size))
                  : host_reallocate.load()(block, old_size, size);
}

void Free(void* block, size_t size) {
  return IsOurs() ? std::free(block) : host_free.load()(block, size);
}

}  // namespace

void GuardGmp() {
  void* (*allocate)(size_t) = nullptr;
  void* (*reallocate)(void*, size_t, size_t) = nullptr;
  void (*release)(void*, size_t) = nullptr;
  mp_get_memory_functions(&allocate, &reallocate, &release);
  if (allocate == Allocate) return;
  host_allocate = allocate;
  host_reallocate = reallocate;
  host_free = release;
  mp_set_memory_functions(Allocate, Reallocate, Free);
}

GmpScope::GmpScope() {
  ++scopes;
  // A thread's first throw allocates this, and aborts if it cannot.
  [[maybe_unused]] const void* const volatile exceptions = abi::__cxa_get_globals();
}

GmpScope::~GmpScope() { --scopes; }

}  // namespace lasker::python
