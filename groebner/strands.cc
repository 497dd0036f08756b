#include "groebner/strands.h"

#include <algorithm>
#include <functional>

#include "base/chunks.h"

namespace lasker {
namespace {

// A smaller run ends before threads could help (bench/groebner Binomials).
constexpr size_t kLeastElements = 1000;
constexpr size_t kElementsPerChunk = 64;
// With wider exponents, the hash of a product need not be the sum of the hashes.
constexpr int kWidestExponents = 16;

// By how much the image exceeds its source in degree. Nothing, if one of them is zero.
std::optional<Exponent> ShiftOf(const Polynomial& g) {
  if (g.is_zero() || g.component(0) == g.component(g.size() - 1)) return std::nullopt;
  return g.term_degree(0) - g.term_degree(g.size() - 1);
}

// Whether each image is homogeneous, and exceeds its homogeneous source by the same degree.
bool HasOneShift(const Polynomials& generators, Context& context) {
  const auto first =
      std::ranges::find_if(generators, [](const Polynomial& g) { return ShiftOf(g).has_value(); });
  const Exponent shift = first == generators.end() ? 0 : ShiftOf(*first).value_or(0);
  return AllInChunks(generators, context, [&](const Polynomial& g) {
    for (size_t i = 1; i < g.size(); ++i) {
      const Exponent drop = g.term_degree(i - 1) - g.term_degree(i);
      if (drop != (g.component(i) == g.component(i - 1) ? 0 : shift)) return false;
    }
    return true;
  });
}

// The first in each chunk whose terms differ in their hashes.
Polynomials SomeMixed(const Polynomials& list, const MultidegreeHash& hash, Context& context) {
  const auto find = [&](size_t begin, size_t end, Context& inner) {
    for (size_t k = begin; k < end; ++k) {
      const Polynomial& f = list[k];
      inner.Spend(3 * f.size());
      const uint64_t degree = f.size() > 1 ? hash(f.packing(), f.monomial(0)) : 0;
      for (size_t i = 1; i < f.size(); ++i) {
        if (hash(f.packing(), f.monomial(i)) != degree) return Polynomials{f};
      }
    }
    return Polynomials();
  };
  return Chunks(list.size(), list.size() / kElementsPerChunk).Collect(context, find);
}

}  // namespace

void AscendingQueue::Push(const Word* m) {
  if (unused_.empty()) {
    unused_.push_back(words_.size());
    words_.resize(words_.size() + packing_.words());
  }
  std::copy_n(m, packing_.words(), &words_[heap_.emplace_back(unused_.back())]);
  unused_.pop_back();
  std::ranges::push_heap(heap_, [this](size_t a, size_t b) { return IsGreater(a, b); });
}

void AscendingQueue::Pop(Word* m) {
  std::copy_n(smallest(), packing_.words(), m);
  while (!empty() && packing_.Equal(smallest(), m)) {
    std::pop_heap(heap_.begin(), heap_.end(),
                  [this](size_t a, size_t b) { return IsGreater(a, b); });
    unused_.push_back(heap_.back());
    heap_.pop_back();
  }
}

bool Strand::IsGeneratorNext() const {
  return taken_ < generators_.size() &&
         (queue_.empty() ||
          packing_.Compare(generators_[taken_].signature, queue_.smallest()) <= 0);
}

const Word* Strand::next() const {
  if (IsGeneratorNext()) return generators_[taken_].signature;
  return queue_.empty() ? nullptr : queue_.smallest();
}

std::optional<size_t> Strand::Pop(Word* signature) {
  if (!IsGeneratorNext()) {
    queue_.Pop(signature);
    return std::nullopt;
  }
  std::copy_n(generators_[taken_].signature, packing_.words(), signature);
  return generators_[taken_++].number;
}

StrandChoice::StrandChoice(const BasisRequest& graph, const Packing& packing, Context& context)
    : packing_(&packing) {
  if (graph.known.size() + graph.generators.size() < kLeastElements ||
      packing.bits() > kWidestExponents ||
      !AllInChunks(graph.known, context, std::mem_fn(&Polynomial::IsHomogeneous)) ||
      !HasOneShift(graph.generators, context)) {
    return;
  }
  MultidegreeHash hash(graph.ring, 2);
  // Every term is checked under the final weights, so chance plays no part.
  for (bool changed = true; changed && hash.gradings() > 1;) {
    changed = false;
    for (const Polynomials* list : {&graph.known, &graph.generators}) {
      const Polynomials mixed = SomeMixed(*list, hash, context);
      hash.Restrict(mixed, context);
      changed = changed || !mixed.empty();
    }
  }
  if (hash.gradings() > 1) hash_ = std::move(hash);
}

}  // namespace lasker
