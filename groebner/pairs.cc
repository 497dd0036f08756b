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
  reported_to_->SetBasis(degree, std::ssize(heap_) + std::ssize(later_));
}

void PairSet::AddKnown(const Word* lead, Traits traits) {
  is_minimal_.push_back(1);
  leads_.Add(lead);
  ecarts_.push_back(traits.sugar - degree_(lead));
  traits_.push_back(traits);
}

std::vector<uint32_t> PairSet::minimal() const {
  std::vector<uint32_t> numbers;
  for (uint32_t number = 0; number < leads_.size(); ++number) {
    if (is_minimal_[number] != 0) numbers.push_back(number);
  }
  return numbers;
}

// Makes a candidate, unless one of `variables_` divides the cofactor.
void PairSet::Consider(uint32_t older, const Word* lead, const Traits& traits,
                       bool only_variables) {
  if (is_minimal_[older] == 0) return;
  const int words = packing_.words();
  const Word* fields = packing_.exponent_masks();
  const Word* other = leads_.monomial(older);
  const auto used = static_cast<uint32_t>(candidates_.size() * words);
  if (cofactors_.size() < used + words) cofactors_.resize(2 * size_t{used} + words);
  Word* cofactor = &cofactors_[used];
  Word covered = 0;
  Word shared = 0;
  for (int w = 0; w < words; ++w) {
    const Word excess = packing_.Excess(other[w], lead[w]) & fields[w];
    covered |= excess & variables_[w];
    shared |= excess ^ (other[w] & fields[w]);
    cofactor[w] = excess;
  }
  if (covered != 0) return;
  const Exponent degree = packing_.TotalDegree(cofactor);
  if (only_variables && degree != 1) return;
  for (int w = 0; w < words && only_variables; ++w)
    variables_[w] |= (cofactor[w] << (packing_.bits() - 1)) - cofactor[w];
  const Traits& theirs = traits_[older];
  const bool commute = theirs.is_scalar || (theirs.one_component && traits.one_component);
  candidates_.push_back(
      {degree, older, used, (shared == 0 && commute) || (theirs.is_term && traits.is_term)});
}

// Most cofactors are multiples of one that is a single variable. So those are found first, and then
// the index is asked for the elements that do not exceed the new one in any of these variables.
void PairSet::CollectCandidates(const Word* lead, const Traits& traits) {
  const int words = packing_.words();
  const int component = packing_.component(lead);
  candidates_.clear();
  variables_.assign(words, 0);
  leads_.AnyNearlyWithin(mask_of_.InFields(lead, packing_.exponent_masks()), component,
                         [&](uint32_t older) {
                           Consider(older, lead, traits, true);
                           return false;
                         });
  leads_.AnyWithin(mask_of_.InFields(lead, variables_.data()), component, 0, [&](uint32_t older) {
    Consider(older, lead, traits, false);
    return false;
  });
}

void PairSet::DropMultiples(const Word* lead) {
  leads_.AnyAbove(mask_of_(lead), packing_.component(lead), [&](uint32_t older) {
    if (packing_.Divides(lead, leads_.monomial(older))) is_minimal_[older] = 0;
    return false;
  });
}

void PairSet::Add(const Word* lead, Traits traits, Context& context) {
  CollectCandidates(lead, traits);
  DropMultiples(lead);
  context.Spend(leads_.size() / 16 + 6 * candidates_.size() + 20);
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
    (sugar > heap_sugar_ ? later_ : heap_)
        .push_back({sugar, candidate.older, newer, at, newer + 1});
    if (sugar > heap_sugar_) continue;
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
  return leads_.AnyDivisor(multiple, pair.unchecked, [&](uint32_t middle) {
    return lcm_is_smaller(leads_.monomial(middle), leads_.monomial(pair.older)) &&
           lcm_is_smaller(leads_.monomial(middle), leads_.monomial(pair.newer));
  });
}

// Takes the pairs of the next sugar. Those with a chain never need to be ordered.
void PairSet::RefillHeap() {
  heap_sugar_ = std::ranges::min_element(later_, {}, &Pair::sugar)->sugar;
  std::erase_if(later_, [&](const Pair& pair) {
    if (pair.sugar > heap_sugar_) return false;
    if (!HasChain(pair)) heap_.emplace_back(pair).unchecked = leads_.size();
    return true;
  });
  std::make_heap(heap_.begin(), heap_.end(),
                 [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
}

const PairSet::Pair* PairSet::Peek() {
  while (!heap_.empty() || !later_.empty()) {
    if (heap_.empty()) {
      RefillHeap();
    } else if (heap_.front().unchecked < leads_.size() && HasChain(heap_.front())) {
      Pop();
    } else {
      return &heap_.front();
    }
  }
  return nullptr;
}

PairSet::Pair PairSet::Pop() {
  std::pop_heap(heap_.begin(), heap_.end(),
                [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
  const Pair pair = heap_.back();
  heap_.pop_back();
  return pair;
}

}  // namespace lasker
