// The critical pairs of a growing basis, pruned by the criteria of Gebauer and Moeller (1988) and
// handed out by sugar (Giovini, Mora, Niesi, Robbiano and Traverso 1991).
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "base/context.h"
#include "groebner/core/divisors.h"

namespace lasker {

// The weighted total degree that sugar is measured in.
class SugarDegree {
 public:
  // No weights means all 1.
  SugarDegree(const Packing& packing, const std::vector<int64_t>& weights);

  Exponent operator()(const Word* m) const {
    Exponent degree = 0;
    for (int i = 0; i < packing_.words(); ++i)
      degree += packing_.FieldSum(m[i] & packing_.exponent_masks()[i]);
    for (const auto& [variable, extra] : extra_weights_)
      degree += extra * packing_.exponent(m, variable);
    return degree;
  }

 private:
  const Packing& packing_;
  std::vector<std::pair<int, int64_t>> extra_weights_;
};

class PairSet {
 public:
  // What the criteria need to know of a basis element, besides its leading monomial.
  struct Traits {
    Exponent sugar = 0;
    bool is_term = false;        // It has one term.
    bool one_component = false;  // All its terms are in one component.
    bool is_scalar = false;      // See BasisRequest::known_is_scalar.
  };
  struct Pair {
    Exponent sugar;
    const Word* lcm;  // Lives as long as the set.
    uint32_t older;
    uint32_t newer;
    uint32_t unchecked;  // No element before this one makes a chain with it.
    uint32_t degree;     // Of the lcm, as far as it fits.
  };
  // Among pairs of one sugar. Sorting by lcms costs as much as reducing pairs of binomials does.
  enum class Sorting : uint8_t { kByLcm, kByDegree };

  PairSet(const Packing& packing, const std::vector<int64_t>& weights,
          Sorting sorting = Sorting::kByLcm);
  ~PairSet();
  PairSet(const PairSet&) = delete;
  PairSet& operator=(const PairSet&) = delete;

  // Elements are numbered from 0. The known ones come first and form no pairs among themselves.
  // Entering them is cheaper if only one `is_last`, and until then nothing may be looked up.
  void AddKnown(const Word* lead, Traits traits, bool is_last = true);
  // No earlier leading monomial may divide `lead`. Throws PackingOverflow.
  void Add(const Word* lead, Traits traits, Context& context) {
    Enter(lead, traits);
    FormPairs(context);
  }
  // The same, but its pairs are formed only once they may be next. By then there are often many
  // such elements, which threads share.
  void Enter(const Word* lead, Traits traits);

  // The pair of least sugar that the criteria leave, and the first in its sorting; null if there is
  // none.
  const Pair* Peek(Context& context);
  Pair Pop();  // Requires that Peek() found a pair.
  // After Peek(), the next pairs of one sugar, or none unless there are evidently `least` of them.
  // They are still to be tested by HasChain.
  std::vector<Pair> PopMany(size_t least, size_t most);
  // Those that are still to be formed.
  void FormPairs(Context& context);
  bool HasChain(const Pair& pair) const;
  // Frees the pairs on threads. None may be asked for after that.
  void Clear(Context& context);

  // Now and then shows the degree in hand and the pairs that wait in the context's Activity, until
  // this set is destroyed. A small basis shows nothing, so threads do not contend for it.
  void ReportProgress(Exponent degree, Context& context) {
    if (context.spent() >= next_report_) Report(degree, context);
  }

  const DivisorIndex& leads() const { return leads_; }
  const SugarDegree& degree() const { return degree_; }
  // By how much an element's sugar exceeds the degree of its leading monomial.
  Exponent ecart(uint32_t element) const { return ecarts_[element]; }
  // The elements whose leading monomial no later one divides, ascending.
  std::vector<uint32_t> minimal() const;

 private:
  class Maker;
  static constexpr uint32_t kNone = UINT32_MAX;

  // Pairs that were formed together, by ascending sugar.
  struct Lot {
    std::vector<Pair> pairs;
    std::vector<Word> lcms;
  };

  void Append(const Word* lead, Traits traits);
  void Queue(Lot lot);
  void TakeNextSugar(Context& context);
  const Pair* next() const;
  bool ComesLater(const Pair& a, const Pair& b) const;
  void Report(Exponent degree, Context& context);

  const Packing& packing_;
  Sorting sorting_;
  SugarDegree degree_;
  DivisibilityMask mask_of_;
  DivisorIndex leads_;
  std::vector<Traits> traits_;
  std::vector<Exponent> ecarts_;
  std::vector<uint32_t> first_divisors_;  // For each lead, the first later one that divides it.
  uint32_t paired_ = 0;                   // So many elements have formed their pairs.
  Exponent unpaired_sugar_ = 0;           // The least among the others.
  Exponent sugar_ = -1;                   // In hand.
  std::vector<Pair> sorted_;              // Its pairs, the next one last.
  std::vector<Pair> heap_;                // Those of at most that sugar that came after them.
  std::map<Exponent, std::vector<std::span<const Pair>>> later_;  // The others, by their sugar.
  size_t later_count_ = 0;
  std::vector<Lot> lots_;
  uint64_t next_report_ = 0;
  Activity* reported_to_ = nullptr;
  std::vector<Maker> makers_;  // One for each chunk.
};

}  // namespace lasker
