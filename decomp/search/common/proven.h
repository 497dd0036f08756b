// Findings that an earlier run has proven.
#pragma once

#include <map>
#include <vector>

#include "decomp/problem/component.h"

namespace lasker::search {

// Any component for a prime fits with any for the other primes, so it does not matter which search
// has found them.
class Proven {
 public:
  // If it has that prime, the old finding stays unless the new one `replaces` it.
  void Add(Finding finding, bool replaces = false) {
    if (const Finding* const old = At(finding.prime)) {
      if (replaces) findings_[old - findings_.data()] = std::move(finding);
      return;
    }
    numbers_.emplace(Hash(finding.prime.basis()), findings_.size());
    findings_.push_back(std::move(finding));
  }

  const std::vector<Finding>& findings() const { return findings_; }
  // Null if there is none.
  const Finding* At(const Ideal& prime) const {
    for (auto [entry, end] = numbers_.equal_range(Hash(prime.basis())); entry != end; ++entry) {
      if (findings_[entry->second].prime == prime) return &findings_[entry->second];
    }
    return nullptr;
  }
  const Finding* WithHash(uint64_t of_prime) const {
    const auto entry = numbers_.find(of_prime);
    return entry == numbers_.end() ? nullptr : &findings_[entry->second];
  }

 private:
  std::vector<Finding> findings_;
  std::multimap<uint64_t, size_t> numbers_;  // By a hash of their primes.
};

}  // namespace lasker::search
