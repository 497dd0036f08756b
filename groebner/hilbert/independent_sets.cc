// MaximalIndependentSets: the complements of the smallest sets that meet every leading term.
#include <algorithm>

#include "groebner/hilbert/series.h"

namespace lasker {
namespace {

using Supports = std::vector<std::vector<int>>;

Supports MinimalSupports(const Polynomials& basis, int component) {
  Supports all;
  for (const Polynomial& g : basis) {
    if (g.component(0) != component) continue;
    std::vector<int>& support = all.emplace_back();
    for (int v = 0; v < g.ring().variable_count(); ++v) {
      if (g.exponent(0, v) > 0) support.push_back(v);
    }
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  Supports minimal;
  for (const auto& support : all) {
    const auto inside = [&](const auto& small) {
      return std::includes(support.begin(), support.end(), small.begin(), small.end());
    };
    if (std::none_of(minimal.begin(), minimal.end(), inside)) minimal.push_back(support);
  }
  return minimal;
}

// Branch and bound.
class CoverSearch {
 public:
  CoverSearch(int variable_count, size_t limit, Context& context)
      : states_(variable_count, State::kOpen),
        best_(variable_count),
        limit_(limit),
        context_(context) {}

  void Search(const Supports& supports, int chosen) {
    context_.Spend(10 + 2 * supports.size());
    // Unmet supports with no open variable in common each need a variable of their own.
    std::vector<bool> claimed(states_.size());
    std::vector<int> branch;
    std::vector<int> open;
    int bound = chosen;
    for (const auto& support : supports) {
      if (std::any_of(support.begin(), support.end(),
                      [&](int v) { return states_[v] == State::kChosen; }))
        continue;
      open.clear();
      std::copy_if(support.begin(), support.end(), std::back_inserter(open),
                   [&](int v) { return states_[v] == State::kOpen; });
      if (open.empty()) return;
      if (branch.empty() || open.size() < branch.size()) branch = open;
      if (std::any_of(open.begin(), open.end(), [&](int v) { return claimed[v]; })) continue;
      for (const int v : open) claimed[v] = true;
      ++bound;
    }
    if (bound > best_ || (bound == best_ && sets_.size() >= limit_)) return;
    if (branch.empty()) return Record(chosen);
    for (const int v : branch) {
      states_[v] = State::kChosen;
      Search(supports, chosen + 1);
      states_[v] = State::kBarred;
    }
    for (const int v : branch) states_[v] = State::kOpen;
  }

  Supports Take() { return std::move(sets_); }

 private:
  enum class State { kOpen, kChosen, kBarred };

  void Record(int chosen) {
    if (chosen < best_) sets_.clear();
    best_ = chosen;
    std::vector<int> independent;
    for (size_t v = 0; v < states_.size(); ++v) {
      if (states_[v] != State::kChosen) independent.push_back(static_cast<int>(v));
    }
    if (std::find(sets_.begin(), sets_.end(), independent) == sets_.end())
      sets_.push_back(std::move(independent));
  }

  std::vector<State> states_;
  int best_;
  size_t limit_;
  Supports sets_;
  Context& context_;
};

}  // namespace

std::vector<std::vector<int>> MaximalIndependentSets(const Ring& ring, const Polynomials& basis,
                                                     int rank, size_t limit, Context& context) {
  CoverSearch search(ring.variable_count(), limit, context);
  for (int component = 0; component < rank; ++component)
    search.Search(MinimalSupports(basis, component), 0);
  return search.Take();
}

}  // namespace lasker
