// Shorthands for the decomposition tests and benchmarks.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/tasks.h"
#include "decomp/problem/component.h"
#include "tests/support/polynomials.h"

namespace lasker {

// What a list generates.
Submodule Span(const Ring& ring, std::string_view text, int rank = 1);
// The ideals of several lists, which are separated by "|".
std::vector<Ideal> Spans(const Ring& ring, std::string_view text);
// The same submodules in a fixed order, for comparing them as sets.
std::vector<Submodule> Sorted(std::vector<Submodule> submodules);
inline std::vector<Ideal> Set(const Ring& ring, std::string_view text) {
  return Sorted(Spans(ring, text));
}

// Sorted.
template <typename Part>
std::vector<Ideal> PrimesOf(const std::vector<Part>& parts) {
  std::vector<Ideal> primes;
  for (const Part& part : parts) primes.push_back(part.prime);
  return Sorted(std::move(primes));
}

// Products of sparse factors, so that there is something to decompose.
Generators RandomProducts(uint64_t characteristic, int rank, Random& random);

// The intersection with so many points, whose coordinates are at most `bound`.
Ideal WithRandomPoints(Ideal ideal, int count, int64_t bound, Random& random);

// A checkpoint in memory.
class MemoryBackend : public TaskBackend {
 public:
  std::vector<std::string> Run(const TaskBatch& batch, Context& context) override;

  bool Has(std::string_view kind) const;
  int batches_computed() const { return computed_; }

 private:
  std::map<std::pair<std::string, uint64_t>, std::vector<std::string>> stored_;
  int computed_ = 0;
};

void PrintTo(const Submodule& u, std::ostream* out);

}  // namespace lasker
