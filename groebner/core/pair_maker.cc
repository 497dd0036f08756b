#include "groebner/core/pair_maker.h"

#include <algorithm>
#include <tuple>

#include "base/sorting.h"
#include "groebner/tuning.h"

namespace lasker {

void PairSet::Maker::FindMultiples(uint32_t newer) {
  const DivisorIndex& leads = set_.leads_;
  const Word* lead = leads.monomial(newer);
  leads.AnyAbove(set_.mask_of_(lead), packing_.component(lead), {0, newer}, [&](uint32_t older) {
    if (packing_.Divides(lead, leads.monomial(older))) multiples.push_back({older, newer});
    return false;
  });
}

// Makes a candidate, unless one of `variables_` divides the cofactor.
void PairSet::Maker::Consider(uint32_t older, uint32_t newer, bool only_variables) {
  if (set_.first_divisors_[older] < newer) return;
  const int words = packing_.words();
  const Word* fields = packing_.exponent_masks();
  const Word* lead = set_.leads_.monomial(newer);
  const Word* other = set_.leads_.monomial(older);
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
  const Traits& ours = set_.traits_[newer];
  const Traits& theirs = set_.traits_[older];
  const bool commute = theirs.is_scalar || (theirs.one_component && ours.one_component);
  candidates_.push_back(
      {degree, older, used, (shared == 0 && commute) || (theirs.is_term && ours.is_term)});
}

// Most cofactors are multiples of one that is a single variable. So those are found first, and then
// the index is asked for the elements that do not exceed the new one in any of these variables.
void PairSet::Maker::CollectCandidates(uint32_t newer) {
  const DivisorIndex& leads = set_.leads_;
  const Word* lead = leads.monomial(newer);
  const int component = packing_.component(lead);
  candidates_.clear();
  variables_.assign(packing_.words(), 0);
  const auto considering = [&](bool only_variables) {
    return [this, newer, only_variables](uint32_t older) {
      Consider(older, newer, only_variables);
      return false;
    };
  };
  leads.AnyNearlyWithin(set_.mask_of_.InFields(lead, packing_.exponent_masks()), component,
                        {0, newer}, considering(true));
  leads.AnyWithin(set_.mask_of_.InFields(lead, variables_.data()), component, {0, newer},
                  considering(false));
}

// None is needed for a cofactor if a pair that has it reduces to zero.
void PairSet::Maker::MakePairs(uint32_t newer, Context& context) {
  CollectCandidates(newer);
  context.Spend(newer / 16 + 6 * candidates_.size() + 20);
  std::sort(candidates_.begin(), candidates_.end(), [](const Candidate& a, const Candidate& b) {
    return std::tuple(a.degree, !a.reduces_to_zero, a.older) <
           std::tuple(b.degree, !b.reduces_to_zero, b.older);
  });
  kept_.clear();
  std::optional<DivisorIndex> index;
  if (candidates_.size() >= tuning::kManyElements) index.emplace(packing_);
  for (const Candidate& candidate : candidates_) {
    const Word* cofactor = &cofactors_[candidate.cofactor];
    if (candidate.degree > 1 && index) {
      if (index->HasDivisor(cofactor)) continue;
      index->Add(cofactor);
    } else if (candidate.degree > 1) {
      const Word mask = set_.mask_of_(cofactor);
      const auto divides = [&](const auto& kept) {
        return (kept.first & ~mask) == 0 && packing_.Divides(&cofactors_[kept.second], cofactor);
      };
      if (std::any_of(kept_.begin(), kept_.end(), divides)) continue;
      kept_.emplace_back(mask, candidate.cofactor);
    }
    if (candidate.reduces_to_zero) continue;
    const uint32_t older = candidate.older;
    const size_t at = lcms_.size();
    lcms_.resize(at + packing_.words());
    if (!packing_.Lcm(set_.leads_.monomial(newer), set_.leads_.monomial(older), &lcms_[at]))
      throw PackingOverflow();
    const Exponent degree = set_.degree_(&lcms_[at]);
    pairs_.push_back({degree + std::max(set_.ecart(older), set_.ecart(newer)), nullptr, older,
                      newer, newer + 1,
                      static_cast<uint32_t>(std::min<Exponent>(degree, UINT32_MAX))});
  }
}

void PairSet::Maker::MakeLot(uint32_t begin, uint32_t end, Context& context) {
  pairs_.clear();
  lcms_.clear();
  for (uint32_t newer = begin; newer < end; ++newer) MakePairs(newer, context);
  lot.lcms = lcms_;
  for (size_t i = 0; i < pairs_.size(); ++i) pairs_[i].lcm = &lot.lcms[i * packing_.words()];
  SortByKey(pairs_, lot.pairs, [](const Pair& pair) { return pair.sugar; });
}

}  // namespace lasker
