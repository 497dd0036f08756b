#include "groebner/pairs.h"

#include <algorithm>
#include <tuple>

#include "base/activity.h"

namespace lasker {

SugarDegree::SugarDegree(const Packing& packing, const std::vector<int64_t>& weights)
    : packing_(packing) {
  for (size_t v = 0; v < weights.size(); ++v) {
    if (weights[v] != 1) extra_weights_.emplace_back(v, weights[v] - 1);
  }
}

PairSet::PairSet(const Packing& packing, const std::vector<int64_t>& weights)
    : packing_(packing), degree_(packing, weights), mask_of_(packing), leads_(packing) {}

PairSet::~PairSet() {
  if (reported_to_ != nullptr) reported_to_->SetBasis(Activity::kNone, Activity::kNone);
}

void PairSet::Report(Exponent degree, Context& context) {
  constexpr uint64_t kWorkBetweenReports = 50000;  // About half a millisecond.
  if (std::exchange(next_report_, context.spent() + kWorkBetweenReports) == 0) return;
  reported_to_ = &context.activity();
  reported_to_->SetBasis(degree, std::ssize(heap_));
}

void PairSet::AddKnown(const Word* lead, Traits traits) {
  minimal_.push_back(leads_.size());
  leads_.Add(lead);
  ecarts_.push_back(traits.sugar - degree_(lead));
  traits_.push_back(traits);
}

// Most cofactors are multiples of one that is a single variable, so those are gathered in
// `variables_` and the multiples never become candidates.
void PairSet::CollectCandidates(const Word* lead, const Traits& traits) {
  const int words = packing_.words();
  const Word* fields = packing_.exponent_masks();
  const Word guards = packing_.guards();
  const int top = packing_.bits() - 1;
  const int component = packing_.component(lead);
  candidates_.clear();
  variables_.assign(words, 0);
  cofactors_.resize((minimal_.size() + 1) * words);
  Word* variables = variables_.data();
  uint32_t used = 0;
  size_t still_minimal = 0;
  for (const uint32_t older : minimal_) {
    const Word* other = leads_.monomial(older);
    minimal_[still_minimal++] = older;
    if (packing_.component(other) != component) continue;
    Word* cofactor = &cofactors_[used];
    Word covered = 0;
    Word borrows = 0;
    Word shared = 0;
    for (int w = 0; w < words; ++w) {
      const Word difference = (other[w] | guards) - lead[w];
      const Word kept = difference & guards;
      const Word excess = difference & (kept - (kept >> top)) & fields[w];
      borrows |= kept ^ guards;
      covered |= excess & variables[w];
      shared |= excess ^ (other[w] & fields[w]);
      cofactor[w] = excess;
    }
    if (borrows == 0) --still_minimal;
    if (covered != 0) continue;
    Exponent degree = 0;
    for (int w = 0; w < words; ++w) degree += packing_.FieldSum(cofactor[w]);
    if (degree == 1) {
      for (int w = 0; w < words; ++w) variables[w] |= (cofactor[w] << top) - cofactor[w];
    }
    const Traits& theirs = traits_[older];
    const bool commute = theirs.is_scalar || (theirs.one_component && traits.one_component);
    candidates_.push_back(
        {degree, older, used, (shared == 0 && commute) || (theirs.is_term && traits.is_term)});
    used += words;
  }
  minimal_.resize(still_minimal);
  std::erase_if(candidates_, [&](const Candidate& candidate) {
    Word covered = 0;
    for (int w = 0; w < words; ++w) covered |= cofactors_[candidate.cofactor + w] & variables[w];
    return covered != 0 && candidate.degree > 1;
  });
}

void PairSet::Add(const Word* lead, Traits traits, Context& context) {
  CollectCandidates(lead, traits);
  context.Spend(minimal_.size() / 2 + 4 * candidates_.size() + 10);
  const uint32_t newer = leads_.size();
  AddKnown(lead, traits);

  // One pair is enough for each minimal cofactor, and none if a pair that has it reduces to zero.
  std::sort(candidates_.begin(), candidates_.end(), [](const Candidate& a, const Candidate& b) {
    return std::tuple(a.degree, !a.reduces_to_zero, a.older) <
           std::tuple(b.degree, !b.reduces_to_zero, b.older);
  });
  kept_.clear();
  for (const Candidate& candidate : candidates_) {
    const Word* cofactor = &cofactors_[candidate.cofactor];
    if (candidate.degree > 1) {
      const Word mask = mask_of_(cofactor);
      const auto divides = [&](const auto& kept) {
        return (kept.first & ~mask) == 0 && packing_.Divides(&cofactors_[kept.second], cofactor);
      };
      if (std::any_of(kept_.begin(), kept_.end(), divides)) continue;
      kept_.emplace_back(mask, candidate.cofactor);
    }
    if (candidate.reduces_to_zero) continue;
    const size_t at = lcms_.size();
    lcms_.resize(at + packing_.words());
    if (!packing_.Lcm(lead, leads_.monomial(candidate.older), &lcms_[at])) throw PackingOverflow();
    const Exponent sugar = degree_(&lcms_[at]) + std::max(ecarts_[candidate.older], ecarts_[newer]);
    heap_.push_back({sugar, candidate.older, newer, at});
    std::push_heap(heap_.begin(), heap_.end(),
                   [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
  }
}

bool PairSet::ComesLater(const Pair& a, const Pair& b) const {
  if (a.sugar != b.sugar) return a.sugar > b.sugar;
  const int order = packing_.Compare(lcm(a), lcm(b));
  return order != 0 ? order > 0 : a.lcm > b.lcm;
}

// Whether a later element splits the pair into two with smaller lcms. Asking when the pair comes
// up, rather than whenever an element arrives, spares a pass over all pairs for each element.
bool PairSet::HasChain(const Pair& pair) const {
  const Word* multiple = lcm(pair);
  const auto lcm_is_smaller = [&](const Word* a, const Word* b) {
    for (int w = 0; w < packing_.words(); ++w) {
      if ((((b[w] + packing_.Excess(a[w], b[w])) ^ multiple[w]) & packing_.exponent_masks()[w]) !=
          0)
        return true;
    }
    return false;
  };
  return leads_.AnyDivisor(multiple, pair.newer + 1, [&](uint32_t middle) {
    return lcm_is_smaller(leads_.monomial(middle), leads_.monomial(pair.older)) &&
           lcm_is_smaller(leads_.monomial(middle), leads_.monomial(pair.newer));
  });
}

const PairSet::Pair* PairSet::Peek() {
  while (!heap_.empty() && HasChain(heap_.front())) Pop();
  return heap_.empty() ? nullptr : &heap_.front();
}

PairSet::Pair PairSet::Pop() {
  std::pop_heap(heap_.begin(), heap_.end(),
                [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
  const Pair pair = heap_.back();
  heap_.pop_back();
  return pair;
}

}  // namespace lasker
