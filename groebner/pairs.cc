#include "groebner/pairs.h"

#include <algorithm>
#include <functional>

#include "base/activity.h"
#include "base/chunks.h"
#include "groebner/pair_maker.h"

namespace lasker {
namespace {

constexpr size_t kElementsPerChunk = 4;
constexpr size_t kPairsPerChunk = 256;

}  // namespace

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
  Enter(lead, traits);
  paired_ = leads_.size();
}

void PairSet::Enter(const Word* lead, Traits traits) {
  first_divisors_.push_back(kNone);
  leads_.Add(lead);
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
  const Chunks chunks(paired_ - first, (paired_ - first) / kElementsPerChunk);
  while (makers_.size() < chunks.size()) makers_.emplace_back(*this);
  const auto for_each_element = [&](const auto& step) {
    chunks.ForEach(context, [&](size_t chunk, Context& inner) {
      for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
        step(makers_[chunk], static_cast<uint32_t>(first + i), inner);
    });
  };
  for_each_element([](Maker& maker, uint32_t newer, Context&) { maker.FindMultiples(newer); });
  for (size_t chunk = 0; chunk < chunks.size(); ++chunk) {
    for (const auto& [older, newer] : makers_[chunk].multiples)
      first_divisors_[older] = std::min(first_divisors_[older], newer);
    makers_[chunk].multiples.clear();
  }
  for_each_element(std::mem_fn(&Maker::MakePairs));
  for (size_t chunk = 0; chunk < chunks.size(); ++chunk) Queue(makers_[chunk]);
}

void PairSet::Queue(Maker& maker) {
  const size_t offset = lcms_.size();
  lcms_.insert(lcms_.end(), maker.lcms.begin(), maker.lcms.end());
  for (Pair& pair : maker.pairs) {
    pair.lcm += offset;
    (pair.sugar > heap_sugar_ ? later_ : heap_).push_back(pair);
    if (pair.sugar > heap_sugar_) continue;
    std::push_heap(heap_.begin(), heap_.end(),
                   [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
  }
  maker.lcms.clear();
  maker.pairs.clear();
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
void PairSet::RefillHeap(Context& context) {
  heap_sugar_ = std::ranges::min_element(later_, {}, &Pair::sugar)->sugar;
  std::erase_if(later_, [&](const Pair& pair) {
    if (pair.sugar == heap_sugar_) heap_.push_back(pair);
    return pair.sugar == heap_sugar_;
  });
  const Chunks chunks(heap_.size(), heap_.size() / kPairsPerChunk);
  chunks.ForEach(context, [&](size_t chunk, Context&) {
    for (size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i)
      heap_[i].unchecked = HasChain(heap_[i]) ? kNone : leads_.size();
  });
  std::erase_if(heap_, [](const Pair& pair) { return pair.unchecked == kNone; });
  std::make_heap(heap_.begin(), heap_.end(),
                 [this](const Pair& a, const Pair& b) { return ComesLater(a, b); });
}

const PairSet::Pair* PairSet::Peek(Context& context) {
  while (!heap_.empty() || !later_.empty()) {
    if (heap_.empty()) {
      RefillHeap(context);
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

std::vector<PairSet::Pair> PairSet::PopMany(size_t least, size_t most) {
  std::vector<Pair> pairs;
  if (heap_.size() < least || heap_.front().sugar < heap_sugar_) return pairs;
  while (pairs.size() < most && !heap_.empty()) pairs.push_back(Pop());
  return pairs;
}

}  // namespace lasker
