#include "base/error.h"

#include <cstdio>
#include <cstdlib>

namespace lasker {

void AssertionFailed(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "lasker: internal error at %s:%d: %s\n", file, line, condition);
  std::abort();
}

}  // namespace lasker
