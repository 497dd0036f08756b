// How much an input may ask for. Whatever exceeds a limit is refused before the work is done.
#pragma once

#include <cstdint>

namespace lasker {

struct InputLimits {
  uint64_t file_bytes = uint64_t{1} << 30;
  int nesting = 500;
  int64_t exponent = int64_t{1} << 31;
  int variables = 1 << 16;  // Also bounds the rank of a module and the sides of a matrix.
  // For multiplying out products and powers. Larger files are allowed proportionally more.
  double expansion_bytes = 1 << 30;
  double expansion_work = 1e10;  // In products of two small terms.
};

}  // namespace lasker
