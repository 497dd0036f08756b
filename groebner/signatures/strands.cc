#include "groebner/signatures/strands.h"

#include <algorithm>

#include "base/chunks.h"
#include "groebner/core/shape.h"
#include "groebner/core/weights.h"
#include "groebner/tuning.h"

namespace lasker {
namespace {

// With wider exponents, the hash of a product need not be the sum of the hashes.
constexpr int kWidestExponents = 16;

// Whether each known element is homogeneous, and so is each generator if its image is shifted by
// one amount for all.
bool IsHomogeneous(const BasisRequest& graph, const Packing& packing, const Weights& weights,
                   Context& context) {
  const SugarDegree degree(packing, weights);
  const auto has_two_parts = [](const Polynomial& g) {
    return !g.is_zero() && g.component(0) != g.component(g.size() - 1);
  };
  const auto drop = [&](const Polynomial& g, size_t from, size_t to) {
    if (g.packing().bits() == packing.bits())
      return degree(g.monomial(from)) - degree(g.monomial(to));
    const SugarDegree own(g.packing(), weights);
    return own(g.monomial(from)) - own(g.monomial(to));
  };
  const auto first = std::ranges::find_if(graph.generators, has_two_parts);
  const Exponent shift = first == graph.generators.end() ? 0 : drop(*first, 0, first->size() - 1);
  const auto fits = [&](const Polynomial& g) {
    for (size_t i = 1; i < g.size(); ++i) {
      if (drop(g, i - 1, i) != (g.component(i) == g.component(i - 1) ? 0 : shift)) return false;
    }
    return true;
  };
  return AllInChunks(graph.known, context, fits) && AllInChunks(graph.generators, context, fits);
}

int Compare(const Packing& packing, Staged a, Staged b) {
  return a.stage != b.stage ? (a.stage < b.stage ? -1 : 1)
                            : packing.Compare(a.signature, b.signature);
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
  return Chunks(list.size(), list.size() / tuning::kElementsPerChunk).Collect(context, find);
}

// Restricts the hash to the list, and returns the elements that changed it. Every term is checked
// under the final weights, so chance plays no part.
Polynomials Narrow(MultidegreeHash& hash, const Polynomials& list, Context& context) {
  Polynomials telling;
  while (hash.gradings() > 1) {
    Polynomials mixed = SomeMixed(list, hash, context);
    if (mixed.empty()) break;
    for (Polynomial& f : mixed) {
      const size_t before = hash.gradings();
      hash.Restrict({f}, context);
      if (hash.gradings() < before) telling.push_back(std::move(f));
    }
  }
  return telling;
}

}  // namespace

bool AscendingQueue::IsGreater(Entry a, Entry b) const {
  return Compare(packing_, At(a), At(b)) > 0;
}

void AscendingQueue::Push(Staged staged) {
  if (unused_.empty()) {
    unused_.push_back(words_.size());
    words_.resize(words_.size() + packing_.words());
  }
  heap_.push_back({staged.stage, unused_.back()});
  std::copy_n(staged.signature, packing_.words(), &words_[unused_.back()]);
  unused_.pop_back();
  std::ranges::push_heap(heap_, [this](Entry a, Entry b) { return IsGreater(a, b); });
}

void AscendingQueue::Pop(Word* signature) {
  std::copy_n(smallest().signature, packing_.words(), signature);
  while (!empty() && packing_.Equal(smallest().signature, signature)) {
    std::pop_heap(heap_.begin(), heap_.end(), [this](Entry a, Entry b) { return IsGreater(a, b); });
    unused_.push_back(heap_.back().place);
    heap_.pop_back();
  }
}

void Strand::AddGenerator(size_t number, Staged staged) {
  generators_.push_back({number, staged});
  stage_ = std::min(stage_, staged.stage);
}

void Strand::Push(Staged staged) {
  queue_.Push(staged);
  stage_ = std::min(stage_, staged.stage);
}

void Strand::Take(std::vector<Word>& list, Exponent stage) {
  for (size_t at = 0; at < list.size(); at += packing_.words()) Push({stage, &list[at]});
  list.clear();
}

bool Strand::IsGeneratorNext() const {
  return taken_ < generators_.size() &&
         (queue_.empty() || Compare(packing_, generators_[taken_].staged, queue_.smallest()) <= 0);
}

std::optional<size_t> Strand::Pop(Word* signature) {
  std::optional<size_t> number;
  if (IsGeneratorNext()) {
    std::copy_n(generators_[taken_].staged.signature, packing_.words(), signature);
    number = generators_[taken_++].number;
  } else {
    queue_.Pop(signature);
  }
  stage_ = std::min(taken_ < generators_.size() ? generators_[taken_].staged.stage : kNever,
                    queue_.empty() ? kNever : queue_.smallest().stage);
  return number;
}

StrandChoice::StrandChoice(const BasisRequest& graph, const Packing& packing, Context& context)
    : packing_(&packing) {
  if (graph.known.size() + graph.generators.size() < tuning::kLongBasis ||
      packing.bits() > kWidestExponents)
    return;
  MultidegreeHash hash(graph.ring, 2);
  const Polynomials telling = Narrow(hash, graph.known, context);
  // The hash changes with each restriction, so both lists must pass under the same.
  while (!Narrow(hash, graph.generators, context).empty() &&
         !Narrow(hash, graph.known, context).empty())
    continue;
  if (hash.gradings() <= 1) return;
  const std::optional<Weights> weights =
      AreHomogeneous(telling) ? Weights() : PositiveWeights(telling, graph.ring.variable_count());
  if (!weights || !IsHomogeneous(graph, packing, *weights, context)) return;
  if (!weights->empty()) context.Count("kernels under weights");
  hash_ = std::move(hash);
  degree_.emplace(packing, *weights);
}

}  // namespace lasker
