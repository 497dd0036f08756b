// Hashing and pseudo-random numbers that are the same on every platform.
#pragma once

#include <cstdint>
#include <string_view>

namespace lasker {

// Folds `value` into `hash`, with the SplitMix64 finaliser (Steele, Lea and Flood 2014).
constexpr uint64_t HashCombine(uint64_t hash, uint64_t value) {
  uint64_t z = hash * 0xd1342543de82ef95 + value + 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

constexpr uint64_t HashBytes(std::string_view bytes, uint64_t hash = 0) {
  for (const char byte : bytes) hash = HashCombine(hash, static_cast<unsigned char>(byte));
  return hash;
}

class Random {
 public:
  explicit Random(uint64_t seed) : seed_(seed) {}

  uint64_t Next() { return HashCombine(seed_, ++drawn_); }
  // In [0, bound).
  uint64_t Below(uint64_t bound) {
    return static_cast<uint64_t>((static_cast<__uint128_t>(Next()) * bound) >> 64);
  }
  // In [low, high].
  int64_t Between(int64_t low, int64_t high) {
    return low + static_cast<int64_t>(Below(static_cast<uint64_t>(high - low) + 1));
  }

 private:
  uint64_t seed_;
  uint64_t drawn_ = 0;
};

}  // namespace lasker
