// The signatures that a run has still to take, in strands that do not wait for each other.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "groebner/core/multidegree.h"
#include "groebner/core/pairs.h"
#include "groebner/request.h"

namespace lasker {

// A signature, after the stage in which it is taken.
struct Staged {
  Exponent stage;
  const Word* signature;
};

// Signatures, handed back from the smallest up and once each.
class AscendingQueue {
 public:
  explicit AscendingQueue(const Packing& packing) : packing_(packing) {}

  bool empty() const { return heap_.empty(); }
  Staged smallest() const { return At(heap_.front()); }
  void Push(Staged staged);
  void Pop(Word* signature);

 private:
  struct Entry {
    Exponent stage;
    size_t place;
  };

  Staged At(Entry entry) const { return {entry.stage, &words_[entry.place]}; }
  bool IsGreater(Entry a, Entry b) const;

  const Packing& packing_;
  std::vector<Word> words_;
  std::vector<Entry> heap_;
  std::vector<size_t> unused_;
};

// Signatures that must be taken in ascending order. Some are those of generators.
class Strand {
 public:
  static constexpr Exponent kNever = INT64_MAX;

  explicit Strand(const Packing& packing) : packing_(packing), queue_(packing) {}

  // Generators come in ascending order, and their signatures must outlive the strand.
  void AddGenerator(size_t number, Staged staged);
  void Push(Staged staged);
  // Pushes each signature of the list, and empties it.
  void Take(std::vector<Word>& list, Exponent stage);

  // Of the next signature, or kNever.
  Exponent stage() const { return stage_; }
  // Takes the next signature, and returns the number of its generator if it has one.
  std::optional<size_t> Pop(Word* signature);

  // What it has found in the round at hand, which is not yet in the basis.
  struct Found {
    std::unique_ptr<const Polynomial> element;
    bool is_in_kernel;
  };
  std::vector<Found> found;
  std::vector<Word> signatures;  // Of those.
  bool has_ended_stage = false;
  bool has_swollen = false;

 private:
  struct Generator {
    size_t number;
    Staged staged;
  };

  bool IsGeneratorNext() const;

  const Packing& packing_;
  AscendingQueue queue_;
  std::vector<Generator> generators_;
  size_t taken_ = 0;  // Of the generators.
  Exponent stage_ = kNever;
};

// If all is homogeneous under positive weights, the weighted degree may come first in the order:
// no leading term changes. An element acts on those of its own degree only if they have its
// multidegree too. So within one degree, the multidegrees can be dealt to strands.
class StrandChoice {
 public:
  // For the graph of a map between ideals. There is one strand unless it is large, has positive
  // weights, and has more gradings than that.
  StrandChoice(const BasisRequest& graph, const Packing& packing, Context& context);
  // One strand.
  StrandChoice() = default;

  size_t count() const { return hash_ ? kStrands : 1; }
  size_t Of(const Word* signature) const {
    return hash_ ? (*hash_)(*packing_, signature) % kStrands : 0;
  }
  // All strands finish one stage before any begins the next.
  Exponent StageOf(const Word* signature) const { return hash_ ? (*degree_)(signature) : 0; }

 private:
  static constexpr size_t kStrands = 1024;

  const Packing* packing_ = nullptr;
  std::optional<MultidegreeHash> hash_;
  std::optional<SugarDegree> degree_;
};

}  // namespace lasker
