// The signatures that a run has still to take, in strands that do not wait for each other.
#pragma once

#include <optional>
#include <vector>

#include "groebner/multidegree.h"
#include "groebner/request.h"

namespace lasker {

// Monomials, handed back from the smallest up and once each.
class AscendingQueue {
 public:
  explicit AscendingQueue(const Packing& packing) : packing_(packing) {}

  bool empty() const { return heap_.empty(); }
  const Word* smallest() const { return &words_[heap_.front()]; }
  void Push(const Word* m);
  void Pop(Word* m);

 private:
  bool IsGreater(size_t a, size_t b) const { return packing_.Compare(&words_[a], &words_[b]) > 0; }

  const Packing& packing_;
  std::vector<Word> words_;
  std::vector<size_t> heap_;
  std::vector<size_t> unused_;
};

// Signatures that must be taken in ascending order. Some are those of generators.
class Strand {
 public:
  explicit Strand(const Packing& packing) : packing_(packing), queue_(packing) {}

  // Generators come by ascending signature, which must outlive the strand.
  void AddGenerator(size_t number, const Word* signature) {
    generators_.push_back({number, signature});
  }
  void Push(const Word* signature) { queue_.Push(signature); }

  // Null, if none is left.
  const Word* next() const;
  // Takes the next signature, and returns the number of its generator if it has one.
  std::optional<size_t> Pop(Word* signature);

 private:
  struct Generator {
    size_t number;
    const Word* signature;
  };

  bool IsGeneratorNext() const;

  const Packing& packing_;
  AscendingQueue queue_;
  std::vector<Generator> generators_;
  size_t taken_ = 0;  // Of the generators.
};

// A homogeneous element acts on those of its own total degree only if they have its multidegree
// too. So within one total degree, the multidegrees can be dealt to strands.
class StrandChoice {
 public:
  // For the graph of a map between ideals, under a degree order. There is one strand unless it is
  // large, homogeneous and has more gradings than that.
  StrandChoice(const BasisRequest& graph, const Packing& packing, Context& context);
  // One strand.
  StrandChoice() = default;

  size_t count() const { return hash_ ? kStrands : 1; }
  size_t Of(const Word* signature) const {
    return hash_ ? (*hash_)(*packing_, signature) % kStrands : 0;
  }
  // All strands finish one stage before any begins the next.
  Exponent StageOf(const Word* signature) const {
    return hash_ ? packing_->TotalDegree(signature) : 0;
  }

 private:
  static constexpr size_t kStrands = 1024;

  const Packing* packing_ = nullptr;
  std::optional<MultidegreeHash> hash_;
};

}  // namespace lasker
