#include "decomp/splitting/candidate.h"

#include <algorithm>

#include "base/tasks.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "poly/serialize.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Ideal IdealOf(const Candidate& candidate, Context& context) {
  const Context::Stage stage(context, "closures");
  Ideal ideal = candidate.prime;
  const Ring& ring = candidate.prime.ring();
  Polynomials pending;
  for (auto step = candidate.relations.rbegin(); step != candidate.relations.rend(); ++step) {
    const auto& [variable, coefficient, rest] = **step;
    pending.push_back(coefficient * Polynomial::Variable(ring, variable) + rest);
    if (coefficient.is_constant()) continue;
    ideal = SaturateByProduct(Sum(ideal, std::exchange(pending, {}), context),
                              DistinctFactors({coefficient}, context), context);
  }
  return Sum(ideal, pending, context);
}

// Tests polynomials for vanishing on a candidate whose relations send variables to monomials.
class MonomialImage {
 public:
  explicit MonomialImage(const Candidate& candidate)
      : candidate_(candidate), zero_(candidate.prime.ring().variable_count()) {
    for (const Polynomial& g : candidate.prime.basis()) {
      if (g.size() == 1) zero_[g.Support().front()] = true;
    }
    for (auto step = candidate.relations.rbegin(); step != candidate.relations.rend(); ++step) {
      zero_[(*step)->variable] = LiveTerms((*step)->rest) == 0;
    }
  }

  bool LiesIn(const Ideal& prime, Context& context) const {
    const Polynomials& basis = prime.basis();
    if (std::any_of(basis.begin(), basis.end(),
                    [&](const Polynomial& g) { return LiveTerms(g) == 1; }))
      return false;
    return std::all_of(basis.begin(), basis.end(), [&](const Polynomial& g) {
      if (LiveTerms(g) == 0) return true;
      Polynomial image = g;
      for (const auto& relation : candidate_.relations) image = relation->Apply(image, context);
      return candidate_.prime.Contains(image, context);
    });
  }

 private:
  size_t LiveTerms(const Polynomial& f) const {
    size_t live = 0;
    for (size_t i = 0; i < f.size(); ++i) {
      bool vanishes = false;
      for (size_t v = 0; v < zero_.size() && !vanishes; ++v)
        vanishes = zero_[v] && f.exponent(i, static_cast<int>(v)) > 0;
      if (!vanishes) ++live;
    }
    return live;
  }

  const Candidate& candidate_;
  std::vector<bool> zero_;
};

// The candidate's basis, or that of the unit ideal if it lies in the variety of one of `larger`.
Polynomials BasisUnlessCovered(const Candidate& candidate, const Primes& larger, Context& context) {
  const Polynomials unit = {Polynomial(candidate.prime.ring(), 1)};
  if (std::all_of(candidate.relations.begin(), candidate.relations.end(),
                  [](const auto& relation) { return relation->is_monomial(); })) {
    const MonomialImage image(candidate);
    context.Spend(5 * larger.size());
    if (std::any_of(larger.begin(), larger.end(),
                    [&](const Ideal& prime) { return image.LiesIn(prime, context); }))
      return unit;
    return IdealOf(candidate, context).basis();
  }
  const Ideal ideal = IdealOf(candidate, context);
  return std::any_of(larger.begin(), larger.end(),
                     [&](const Ideal& prime) { return ideal.Contains(prime, context); })
             ? unit
             : ideal.basis();
}

uint64_t HashOf(std::span<const Candidate> candidates) {
  uint64_t hash = 0;
  for (const Candidate& candidate : candidates) {
    hash = HashCombine(hash, Hash(candidate.prime.basis()));
    for (const auto& relation : candidate.relations) {
      hash = HashCombine(HashCombine(hash, relation->variable),
                         Hash({relation->coefficient, relation->rest}));
    }
  }
  return hash;
}

}  // namespace

Primes MinimalCandidates(std::vector<Candidate> candidates,
                         const std::function<void(const Ideal&)>& found, Context& context) {
  std::stable_sort(
      candidates.begin(), candidates.end(),
      [](const Candidate& a, const Candidate& b) { return a.dimension > b.dimension; });
  Primes primes;
  for (auto begin = candidates.begin(), end = begin; begin != candidates.end(); begin = end) {
    end = std::find_if(begin, candidates.end(),
                       [&](const Candidate& c) { return c.dimension != begin->dimension; });
    const std::span<const Candidate> batch(begin, end);
    const Ring& ring = begin->prime.ring();
    for (Polynomials& basis : RunTasks(
             "closures", [&] { return HashCombine(HashOf(batch), primes.size()); }, batch.size(),
             [&](size_t i, Context&inner) { return BasisUnlessCovered(batch[i], primes, inner); },
             [](ByteWriter&writer, const Polynomials&result) { Write(writer, result); },
             [&](ByteReader&reader) { return ReadPolynomials(reader, ring); }, context)) {
      Ideal prime = Ideal::FromBasis(ring, std::move(basis));
      if (prime.is_unit() || std::find(primes.begin(), primes.end(), prime) != primes.end())
        continue;
      if (found) found(prime);
      primes.push_back(std::move(prime));
    }
  }
  return primes;
}

}  // namespace lasker
