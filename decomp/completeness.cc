#include "decomp/completeness.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "decomp/localize/localize.h"
#include "decomp/problem/tuning.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

// Splits the zeros on the elements of the primes, until each part lies in the variety of one.
class Covering {
 public:
  Covering(const Primes& primes, int least_dimension)
      : primes_(primes), least_dimension_(least_dimension) {
    for (const Ideal& prime : primes)
      elements_.insert(elements_.end(), prime.basis().begin(), prime.basis().end());
    std::ranges::sort(elements_, IsSimpler);
    elements_.erase(std::unique(elements_.begin(), elements_.end()), elements_.end());
  }

  bool Covers(const Ideal& ideal, Context& context) const {
    std::vector<Locus> open = {{ideal}};
    for (size_t i = 0; i < primes_.size(); ++i) {
      Contender& contender = open[0].contenders.emplace_back(Contender{i});
      for (const Polynomial& g : primes_[i].basis())
        contender.lacking.push_back(std::ranges::lower_bound(elements_, g, IsSimpler) -
                                    elements_.begin());
      std::ranges::sort(contender.lacking);
    }
    while (!open.empty()) {
      const size_t first = open.size() - std::min(open.size(), tuning::kElementsPerChunk);
      auto splits = context.ParallelMap(open.size() - first, [&](size_t i, Context& inner) {
        return Split(std::move(open[first + i]), inner);
      });
      open.erase(open.begin() + static_cast<ptrdiff_t>(first), open.end());
      for (std::optional<std::vector<Locus>>& parts : splits) {
        if (!parts) return false;
        std::ranges::move(*parts, std::back_inserter(open));
      }
    }
    return true;
  }

 private:
  // A prime, and those of its elements that are not known to vanish on a locus, simplest first.
  struct Contender {
    size_t prime;
    std::vector<size_t> lacking;
  };

  // The zeros of an ideal at which no unit vanishes. The ideal is saturated by the units, and the
  // contenders are the primes that contain none.
  struct Locus {
    Ideal ideal;
    Polynomials units;
    std::vector<Contender> contenders;
  };

  static bool IsSimpler(const Polynomial& a, const Polynomial& b) {
    if (a.TotalDegree() != b.TotalDegree()) return a.TotalDegree() < b.TotalDegree();
    return a.size() != b.size() ? a.size() < b.size() : CanonicalLess(a, b);
  }

  // The parts that are still to be covered; nothing if the locus cannot be. In one part the ideal
  // is larger, and in the other there are fewer contenders, so this ends.
  std::optional<std::vector<Locus>> Split(Locus locus, Context& context) const {
    if (locus.ideal.dimension() < least_dimension_) return std::vector<Locus>();
    if (locus.contenders.empty()) return std::nullopt;
    std::map<size_t, bool> verdicts;
    const auto vanishes = [&](size_t element) {
      const auto [verdict, is_new] = verdicts.try_emplace(element);
      if (is_new) verdict->second = locus.ideal.Contains(elements_[element], context);
      return verdict->second;
    };
    for (Contender& contender : locus.contenders) {
      context.Spend(contender.lacking.size());
      std::erase_if(contender.lacking, vanishes);
      if (contender.lacking.empty()) return std::vector<Locus>();
    }
    const auto distance = [](const Contender& contender) { return contender.lacking.size(); };
    const Polynomial& f =
        elements_[std::ranges::min_element(locus.contenders, {}, distance)->lacking.front()];

    Locus nonzero = {Saturate(locus.ideal, {f}, context), locus.units, locus.contenders};
    nonzero.units.push_back(f);
    std::erase_if(nonzero.contenders, [&](const Contender& contender) {
      return primes_[contender.prime].Contains(f, context);
    });
    // No component lies where f vanishes, if it does not divide zero.
    if (nonzero.ideal == locus.ideal) return {{std::move(nonzero)}};
    locus.ideal = SaturateByProduct(Sum(locus.ideal, {f}, context), locus.units, context);
    return {{std::move(locus), std::move(nonzero)}};
  }

  const Primes& primes_;
  int least_dimension_;
  Polynomials elements_;  // Of all the bases, each once, simplest first.
};

}  // namespace

bool CoverZeros(const Primes& primes, const Ideal& ideal, int least_dimension, Context& context) {
  return Covering(primes, std::max(least_dimension, 0)).Covers(ideal, context);
}

int DimensionBetween(const Submodule& smaller, const Submodule& larger) {
  return (smaller.hilbert_series() - larger.hilbert_series()).size().dimension;
}

// From the largest primes down, takes away what the powers of each kill. The associated primes of
// that part are those that are left and contain P. So P is associated if the part has its
// dimension, and no other is if the part has no torsion over a set of independent variables.
Mismatch CompareWithAssociated(const Primes& primes, const Submodule& u, const Submodule& ambient,
                               int least_dimension, Context& context) {
  least_dimension = std::max(least_dimension, 0);
  std::vector<size_t> order(primes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](size_t i) { return primes[i].dimension(); });
  Mismatch mismatch;
  Submodule rest = u;
  for (const size_t i : order) {
    const Ideal& prime = primes[i];
    const Submodule killed =
        IntersectAbove(rest, ambient, Saturate(rest, prime.basis(), context), context);
    if (DimensionBetween(rest, killed) < prime.dimension()) {
      mismatch.not_associated.push_back(i);
      continue;
    }
    if (prime.dimension() > least_dimension) {
      const Submodule torsion =
          IntersectAbove(rest, killed, ContractAlong(rest, prime, context), context);
      if (DimensionBetween(rest, torsion) >= least_dimension) mismatch.misses_some = true;
    }
    rest = killed;
  }
  if (DimensionBetween(rest, ambient) >= least_dimension) mismatch.misses_some = true;
  std::ranges::sort(mismatch.not_associated);
  return mismatch;
}

}  // namespace lasker
