#include "base/error.h"

namespace lasker {

void AssertionFailed(const char* condition, const char* file, int line) {
  throw InternalError(std::string(file) + ':' + std::to_string(line) + ": " + condition +
                      " does not hold");
}

}  // namespace lasker
