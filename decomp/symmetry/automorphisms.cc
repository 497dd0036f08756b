// On eight ideals, nauty 2.9 took from a half to a fifteenth of this search's time, which saved at
// most 6 ms; symmetries take 1% of all runs together. It does not count work or match signs, and
// its generators, which results and checkpoints record, would depend on its version.
#include "decomp/symmetry/automorphisms.h"

#include <algorithm>
#include <map>

#include "base/race.h"
#include "decomp/charts/relation.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/symmetry/signs.h"
#include "groebner/core/shape.h"

namespace lasker {
namespace {

using Colours = std::vector<uint64_t>;

size_t CountColours(Colours colours) {
  std::ranges::sort(colours);
  return std::unique(colours.begin(), colours.end()) - colours.begin();
}

// The graph that joins each generator to its terms, and each term to its variables.
class Graph {
 public:
  explicit Graph(const Polynomials& generators) {
    for (const Polynomial& given : generators) {
      const uint64_t p = given.ring().characteristic();
      const Polynomial f = p == 0 ? given.Primitive() : given;
      const std::vector<int> support = f.Support();
      std::vector<Term>& terms = generators_.emplace_back(f.size());
      for (size_t i = 0; i < f.size(); ++i) {
        const Integer size =
            Abs(p == 0 ? f.numerator(i) : SymmetricMod(f.numerator(i), static_cast<int64_t>(p)));
        terms[i].colour = HashCombine(size.Hash(), f.component(i));
        for (const int v : support) {
          if (f.exponent(i, v) > 0) terms[i].powers.emplace_back(v, f.exponent(i, v));
        }
        size_ += 1 + terms[i].powers.size();
      }
    }
  }

  // Tells variables apart by their neighbours' colours, until that makes no more classes.
  Colours Refine(Colours colours, Context& context) const {
    std::vector<uint64_t> hashes;
    for (size_t before = 0, classes;
         (classes = CountColours(colours)) > before && classes < colours.size(); before = classes) {
      context.Spend(size_);
      Colours next = colours;
      for (const std::vector<Term>& terms : generators_) {
        uint64_t whole = 0;
        hashes.clear();
        for (const Term& term : terms) {
          uint64_t sum = 0;
          for (const auto& [v, power] : term.powers) sum += HashCombine(colours[v], power);
          whole += hashes.emplace_back(HashCombine(term.colour, sum));
        }
        for (size_t i = 0; i < terms.size(); ++i) {
          const uint64_t place = HashCombine(whole, hashes[i]);
          for (const auto& [v, power] : terms[i].powers) next[v] += HashCombine(place, power);
        }
      }
      colours = std::move(next);
    }
    return colours;
  }

  Colours Choose(Colours colours, int variable, Context& context) const {
    colours[variable] = HashCombine(colours[variable], 1);
    return Refine(std::move(colours), context);
  }

 private:
  struct Term {
    uint64_t colour;
    std::vector<std::pair<int, Exponent>> powers;
  };

  std::vector<std::vector<Term>> generators_;
  size_t size_ = 0;
};

class AutomorphismSearch {
 public:
  AutomorphismSearch(const Polynomials& generators, const Polynomials& kept, Context& context)
      : generators_(generators), kept_(kept), graph_(generators), context_(context) {}

  // One variable after another is chosen until all are told apart. Then, from the last choice back,
  // each other variable of its colour is tried in its place.
  void Run(const Colours& start, std::vector<SignedPermutation>& found) {
    path_ = {graph_.Refine(start, context_)};
    while (const std::optional<int> variable = InLargestClass(path_.back())) {
      chosen_.push_back(*variable);
      path_.push_back(graph_.Choose(path_.back(), *variable, context_));
    }
    if (!chosen_.empty()) set_.emplace(generators_, kept_);
    std::vector<SignedPermutation> all;
    size_t order = 1;
    for (size_t level = chosen_.size(); level-- > 0;) {
      const Colours& colours = path_[level];
      std::vector<bool> orbit = Orbit(chosen_[level], all);
      for (int v = 0; v < std::ssize(colours); ++v) {
        if (orbit[v] || colours[v] != colours[chosen_[level]]) continue;
        if (auto symmetry = Complete(graph_.Choose(colours, v, context_), level + 1)) {
          all.push_back(std::move(*symmetry));
          orbit = Orbit(chosen_[level], all);
        }
      }
      order *= std::ranges::count(orbit, true);
      if (order > tuning::kLargestOrder) return;
      found = all;
    }
  }

 private:
  static std::optional<int> InLargestClass(const Colours& colours) {
    std::map<uint64_t, int> sizes;
    for (const uint64_t colour : colours) ++sizes[colour];
    if (sizes.size() == colours.size()) return std::nullopt;
    return std::ranges::max_element(colours, {}, [&](uint64_t c) { return sizes[c]; }) -
           colours.begin();
  }

  std::vector<bool> Orbit(int variable, const std::vector<SignedPermutation>& generators) const {
    std::vector<bool> orbit(path_.front().size());
    orbit[variable] = true;
    for (std::vector<int> open = {variable}; !open.empty();) {
      const int v = open.back();
      open.pop_back();
      for (const SignedPermutation& generator : generators) {
        if (!orbit[generator.images[v]]) open.push_back(generator.images[v]);
        orbit[generator.images[v]] = true;
      }
    }
    return orbit;
  }

  // A symmetry that takes the path's colouring at that level to this one.
  std::optional<SignedPermutation> Complete(const Colours& colours, size_t level) {
    const Colours& own = path_[level];
    context_.Spend(20 + colours.size() * colours.size() / 8);
    if (!std::ranges::is_permutation(colours, own)) return std::nullopt;
    if (level == chosen_.size()) {
      std::vector<int> images;
      for (const uint64_t colour : own)
        images.push_back(static_cast<int>(std::ranges::find(colours, colour) - colours.begin()));
      return set_->WithSigns(images, context_);
    }
    for (int v = 0; v < std::ssize(colours); ++v) {
      if (colours[v] != own[chosen_[level]]) continue;
      if (auto symmetry = Complete(graph_.Choose(colours, v, context_), level + 1)) return symmetry;
    }
    return std::nullopt;
  }

  const Polynomials& generators_;
  const Polynomials& kept_;
  Graph graph_;
  Context& context_;
  std::optional<GeneratorSet> set_;
  std::vector<Colours> path_;
  std::vector<int> chosen_;
};

}  // namespace

std::shared_ptr<const SymmetryGroup> FindSymmetries(const Ring& ring, const Polynomials& generators,
                                                    const Polynomials& kept, Context& context) {
  const int count = ring.variable_count();
  if (count > SymmetryGroup::kMostVariables) return nullptr;
  const Context::Stage stage(context, "symmetry");
  Colours colours(count);
  for (const std::vector<int>& apart :
       {Support(ring, kept), OtherVariables(Support(ring, generators), count)}) {
    for (const int v : apart) colours[v] = HashCombine(1, v);
  }
  std::vector<SignedPermutation> found;
  const uint64_t budget = tuning::kTurn + tuning::kLongWorkPerTerm * TermCount(generators);
  Try(routes::kFindSymmetries, budget, context, [&] {
    AutomorphismSearch(generators, kept, context).Run(colours, found);
    return true;
  });
  if (found.empty()) return nullptr;
  // Signs are matched greedily, so the generators may have more products than were counted.
  auto group = context.WithBudget(20 * tuning::kLargestOrder * found.size(), [&] {
    return std::make_shared<const SymmetryGroup>(count, found, context);
  });
  return group.value_or(nullptr);
}

}  // namespace lasker
