#include "groebner/core/pairs.h"

#include <algorithm>
#include <functional>

#include "base/activity.h"
#include "base/sorting.h"
#include "groebner/core/pair_maker.h"
#include "groebner/tuning.h"

namespace lasker {

SugarDegree::SugarDegree(const Packing& packing, const std::vector<int64_t>& weights)
    : packing_(packing) {
  for (size_t v = 0; v < weights.size(); ++v) {
    if (weights[v] != 1) extra_weights_.emplace_back(v, weights[v] - 1);
  }
}

PairSet::PairSet(const Packing& packing, const std::vector<int64_t>& weights, Sorting sorting)
    : packing_(packing),
      sorting_(sorting),
      degree_(packing, weights),
      mask_of_(packing),
      leads_(packing) {}

PairSet::~PairSet() {
  if (reported_to_ != nullptr) reported_to_->SetBasis(Activity::kNone, Activity::kNone);
}

void PairSet::Report(Exponent degree, Context& context) {
  constexpr uint64_t kWorkBetweenReports = 50000;  // About half a millisecond.
  if (std::exchange(next_report_, context.spent() + kWorkBetweenReports) == 0) return;
  reported_to_ = &context.activity();
  int64_t waiting = std::ssize(sorted_) + std::ssize(heap_);
  waiting += static_cast<int64_t>(later_count_);
  reported_to_->SetBasis(degree, waiting);
}

void PairSet::AddKnown(const Word* lead, Traits traits, bool is_last) {
  Append(lead, traits);
  paired_ = leads_.size();
  if (is_last) leads_.CatchUp();
}

void PairSet::Enter(const Word* lead, Traits traits) {
  if (paired_ == leads_.size() || traits.sugar < unpaired_sugar_) unpaired_sugar_ = traits.sugar;
  Append(lead, traits);
  leads_.CatchUp();
}

void PairSet::Append(const Word* lead, Traits traits) {
  first_divisors_.push_back(kNone);
  leads_.Append(lead);
  ecarts_.push_back(traits.sugar - degree_(lead));
  traits_.push_back(traits);
}

std::vector<uint32_t> PairSet::minimal() const {
  std::vector<uint32_t> numbers;
  for (uint32_t number = 0; number < leads_.size(); ++number) {
    if (first_divisors_[number] == kNone) numbers.push_back(number);
  }
  return numbers;
}

// The pairs are those that the elements would have formed one by one.
void PairSet::FormPairs(Context& context) {
  const uint32_t first = std::exchange(paired_, leads_.size());
  if (first == paired_) return;
  const size_t fresh = paired_ - first;
  const Chunks chunks(fresh, first >= tuning::kHugeBasis ? fresh : fresh / tuning::kHeavyPerChunk);
  while (makers_.size() < chunks.size()) makers_.emplace_back(*this);
  chunks.ForEach(context, [&](size_t chunk, Context&) {
    for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
      makers_[chunk].FindMultiples(first + i);
  });
  for (size_t chunk = 0; chunk < chunks.size(); ++chunk) {
    for (const auto& [older, newer] : makers_[chunk].multiples)
      first_divisors_[older] = std::min(first_divisors_[older], newer);
    makers_[chunk].multiples.clear();
  }
  chunks.ForEach(context, [&](size_t chunk, Context& inner) {
    makers_[chunk].MakeLot(first + chunks.begin(chunk), first + chunks.end(chunk), inner);
  });
  for (size_t chunk = 0; chunk < chunks.size(); ++chunk) Queue(std::move(makers_[chunk].lot));
}

void PairSet::Queue(Lot lot) {
  if (lot.pairs.empty()) return;
  const std::vector<Pair>& pairs = lots_.emplace_back(std::move(lot)).pairs;
  auto next = pairs.begin();
  for (; next != pairs.end() && next->sugar <= sugar_; ++next) {
    heap_.push_back(*next);
    std::push_heap(heap_.begin(), heap_.end(),
                   [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
  }
  later_count_ += pairs.end() - next;
  while (next != pairs.end()) {
    const auto end = std::ranges::upper_bound(next, pairs.end(), next->sugar, {}, &Pair::sugar);
    later_[next->sugar].emplace_back(next, end);
    next = end;
  }
}

void PairSet::Clear(Context& context) { ClearInChunks(lots_, context, tuning::kItemsPerChunk); }

bool PairSet::ComesLater(const Pair& a, const Pair& b) const {
  if (a.sugar != b.sugar) return a.sugar > b.sugar;
  if (sorting_ == Sorting::kByDegree) {
    if (a.degree != b.degree) return a.degree > b.degree;
  } else if (const int order = packing_.Compare(a.lcm, b.lcm); order != 0) {
    return order > 0;
  }
  return a.newer != b.newer ? a.newer > b.newer : a.older > b.older;
}

// Whether a later element splits the pair into two with smaller lcms. Asking when the pair comes
// up, rather than whenever an element arrives, spares a pass over all pairs for each element.
bool PairSet::HasChain(const Pair& pair) const {
  const Word* multiple = pair.lcm;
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

// Pairs with a chain never need to be ordered.
void PairSet::TakeNextSugar(Context& context) {
  auto entry = later_.extract(later_.begin());
  sugar_ = entry.key();
  const std::vector<std::span<const Pair>>& runs = entry.mapped();
  size_t count = 0;
  for (const std::span<const Pair> run : runs) count += run.size();
  later_count_ -= count;
  // The newest come first.
  const auto sift = [&](size_t begin, size_t end, Context&) {
    std::vector<Pair> kept;
    for (size_t i = begin; i < end; ++i) {
      const std::span<const Pair> run = runs[runs.size() - 1 - i];
      for (auto pair = run.rbegin(); pair != run.rend(); ++pair) {
        if (!HasChain(*pair)) kept.emplace_back(*pair).unchecked = leads_.size();
      }
    }
    return kept;
  };
  sorted_ = Chunks(runs.size(), count / tuning::kItemsPerChunk).Collect(context, sift);
  if (sorting_ == Sorting::kByDegree) {
    const auto descending = [](const Pair& pair) { return -int64_t{pair.degree}; };
    if (!std::ranges::is_sorted(sorted_, {}, descending))
      SortByKey(std::exchange(sorted_, {}), sorted_, descending);
    return;
  }
  SortInChunks(sorted_, tuning::kItemsPerChunk, context,
               [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
}

const PairSet::Pair* PairSet::next() const {
  if (heap_.empty()) return sorted_.empty() ? nullptr : &sorted_.back();
  return sorted_.empty() || ComesLater(sorted_.back(), heap_.front()) ? &heap_.front()
                                                                      : &sorted_.back();
}

// A pair has more sugar than its elements.
const PairSet::Pair* PairSet::Peek(Context& context) {
  while (true) {
    const Pair* const pair = next();
    if (paired_ < leads_.size() && (pair == nullptr || pair->sugar > unpaired_sugar_)) {
      FormPairs(context);
    } else if (pair == nullptr) {
      if (later_.empty()) return nullptr;
      TakeNextSugar(context);
    } else if (pair->unchecked < leads_.size() && HasChain(*pair)) {
      Pop();
    } else {
      return pair;
    }
  }
}

PairSet::Pair PairSet::Pop() {
  const bool is_in_heap = !heap_.empty() && next() == &heap_.front();
  if (is_in_heap) {
    std::pop_heap(heap_.begin(), heap_.end(),
                  [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
  }
  std::vector<Pair>& list = is_in_heap ? heap_ : sorted_;
  const Pair pair = list.back();
  list.pop_back();
  return pair;
}

std::vector<PairSet::Pair> PairSet::PopMany(size_t least, size_t most) {
  std::vector<Pair> pairs;
  if (sorted_.size() + heap_.size() < least || next()->sugar < sugar_) return pairs;
  if (heap_.empty()) {
    pairs.assign(sorted_.rbegin(),
                 sorted_.rbegin() + std::min<ptrdiff_t>(most, std::ssize(sorted_)));
    sorted_.resize(sorted_.size() - pairs.size());
  }
  while (pairs.size() < most && next() != nullptr) pairs.push_back(Pop());
  return pairs;
}

}  // namespace lasker
