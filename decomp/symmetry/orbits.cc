#include "decomp/symmetry/orbits.h"

#include <algorithm>

#include "decomp/charts/relation.h"
#include "groebner/core/shape.h"
#include "ideal/basis.h"

namespace lasker {
namespace {

bool ImageLiesIn(const Ideal& prime, const SignedPermutation& symmetry, const Ideal& other,
                 Context& context) {
  context.Spend(20 * TermCount(prime.basis()));
  return other.Contains(symmetry(prime.basis()), context);
}

Submodule ImageOf(const Submodule& u, const SignedPermutation& symmetry, Context& context) {
  const Ring& ring = u.ring();
  BasisRequest request = {ring, symmetry(u.basis())};
  context.Spend(20 * TermCount(u.basis()));
  // If the same terms lead, the images are a reduced basis already.
  bool same_leads = true;
  for (size_t i = 0; i < u.basis().size() && same_leads; ++i) {
    const Polynomial& g = u.basis()[i];
    same_leads =
        g.size() == 1 || CompareLeading(symmetry(g.LeadingMonomial()), request.generators[i]) == 0;
  }
  if (same_leads) {
    for (Polynomial& g : request.generators) g = g.Monic();
    std::ranges::sort(request.generators, CanonicalLess);
    return Submodule::FromBasis(ring, std::move(request.generators), u.rank());
  }
  // Pairs of short elements cost less than the series would save.
  if (u.rank() == 1 && AreHomogeneous(u.basis()) && !Shape(u.basis()).is_sparse())
    request.hilbert_series = u.hilbert_series(context);
  return Submodule::FromBasis(ring, ComputeBasis(std::move(request), context), u.rank());
}

uint64_t InvariantOf(const Ideal& prime) {
  const auto is_variable = [](const Polynomial& g) { return AsVariable(g).has_value(); };
  const uint64_t size = HashCombine(prime.degree().Hash(), prime.dimension());
  return HashCombine(HashCombine(size, Support(prime.ring(), prime.basis()).size()),
                     std::ranges::count_if(prime.basis(), is_variable));
}

}  // namespace

std::vector<SignedPermutation> Orbits::Add(const Ideal& prime, Context& context) {
  const std::vector<int> support = Support(prime.ring(), prime.basis());
  std::vector<int> members;
  for (const Polynomial& g : prime.basis()) {
    if (const std::optional<int> variable = AsVariable(g)) members.push_back(*variable);
  }
  const uint64_t size = HashCombine(prime.degree().Hash(), prime.dimension());
  // Whether the image by a symmetry equals a known one depends only on their quotient.
  std::map<SignedPermutation, bool> fixes = {
      {SignedPermutation::Identity(prime.ring().variable_count()), true}};
  std::vector<SignedPermutation> orbit;
  const auto visit = [&](SignedPermutation symmetry) {
    context.Spend(30 + support.size());
    uint64_t key = size;
    for (const int v : support) key += HashCombine(1, symmetry.images[v]);
    for (const int v : members) key += HashCombine(2, symmetry.images[v]);
    const auto is_same = [&](const auto& entry) {
      const Image& known = entry.second;
      const SignedPermutation quotient = symmetry.Then(known.symmetry.Inverse());
      if (&known.prime.basis() != &prime.basis()) {
        return orbit.empty() && known.prime.dimension() == prime.dimension() &&
               ImageLiesIn(prime, quotient, known.prime, context);
      }
      const auto [verdict, is_new] = fixes.try_emplace(quotient);
      if (is_new) verdict->second = ImageLiesIn(prime, quotient, prime, context);
      return verdict->second;
    };
    const auto [begin, end] = images_.equal_range(key);
    if (std::any_of(begin, end, is_same)) return;
    images_.emplace(key, Image{prime, symmetry});
    orbit.push_back(std::move(symmetry));
  };
  visit(fixes.begin()->first);
  for (size_t next = 0; next < orbit.size(); ++next) {
    for (const SignedPermutation& generator : generators_) visit(orbit[next].Then(generator));
  }
  return orbit;
}

std::vector<std::vector<SignedPermutation>> OrbitsByClass::Add(const std::vector<Ideal>& primes,
                                                               Context& context) {
  const std::vector<uint64_t> invariants = context.ParallelMap(
      primes.size(), [&](size_t i, Context&) { return InvariantOf(primes[i]); });
  std::map<uint64_t, std::vector<size_t>> classes;
  for (size_t i = 0; i < primes.size(); ++i) classes[invariants[i]].push_back(i);
  std::vector<std::pair<Orbits*, std::vector<size_t>>> jobs;
  for (auto& [invariant, members] : classes) {
    jobs.emplace_back(&orbits_.try_emplace(invariant, generators_).first->second,
                      std::move(members));
  }
  std::vector<std::vector<SignedPermutation>> orbits(primes.size());
  context.ParallelFor(jobs.size(), [&](size_t job, Context& inner) {
    for (const size_t i : jobs[job].second) orbits[i] = jobs[job].first->Add(primes[i], inner);
  });
  return orbits;
}

Finding ImageOf(const Finding& finding, const SignedPermutation& symmetry, Context& context) {
  const Context::Stage stage(context, "images");
  Finding image = {ImageOf(finding.prime, symmetry, context), std::nullopt, finding.multiplicity};
  if (finding.primary) {
    const bool is_prime = finding.primary->rank() == 1 && *finding.primary == finding.prime;
    image.primary = is_prime ? image.prime : ImageOf(*finding.primary, symmetry, context);
  }
  return image;
}

}  // namespace lasker
