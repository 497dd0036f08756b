#include "decomp/verify.h"

#include <algorithm>
#include <map>

#include "base/activity.h"
#include "base/race.h"
#include "decomp/charts/relation.h"
#include "decomp/completeness.h"
#include "decomp/localize/localize.h"
#include "decomp/localize/multiplicity.h"
#include "decomp/problem/presentation.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/redundancy/collector.h"
#include "decomp/symmetry/orbits.h"
#include "decomp/verify_rings.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

using Kind = Fault::Kind;
using Claim = std::vector<ClaimedComponent>;
using Faults = std::vector<Fault>;

// The two modules of a problem, under dp. The input lacks the components that `nonzero` and
// `parameters` rule out, so only the least dimension remains to be heeded.
struct Modules {
  static Modules Of(const Problem& problem, Context& context) {
    const Presentation free({.submodule = problem.submodule,
                             .nonzero = problem.nonzero,
                             .parameters = problem.parameters},
                            context);
    const auto& [ring, elements, rank] = free.relations();
    if (!problem.ambient) return {free.Relations(context), Submodule::Unit(ring, rank)};
    const Submodule ambient({ring, In(*problem.ambient, ring), rank}, context);
    if (!ambient.Contains(elements, context))
      throw InputError("the submodule is not inside the ambient module");
    return {Intersect(free.Relations(context), ambient, context), ambient};
  }

  // Of ambient / u.
  Ideal AnnihilatorOf(const Submodule& u, Context& context) const {
    return ambient.is_unit() ? SupportIdeal(u, context) : Annihilator(u, ambient.basis(), context);
  }

  Submodule input;
  Submodule ambient;
};

std::optional<SignedPermutation> AsSignedPermutation(const Polynomials& images, const Ring& ring) {
  if (std::ssize(images) != ring.variable_count()) return std::nullopt;
  SignedPermutation permutation;
  for (const Polynomial& image : images) {
    const std::optional<int> variable = AsVariable(image);
    if (!variable || (image != image.Monic() && image != -image.Monic())) return std::nullopt;
    permutation.images.push_back(*variable);
    permutation.negates.push_back(static_cast<char>(image != image.Monic()));
  }
  if (!OtherVariables(permutation.images, ring.variable_count()).empty()) return std::nullopt;
  return permutation;
}

Ring UnderDegRevLex(const Ring& ring) {
  return ring.WithOrder(Order::DegRevLex(ring.variable_count()));
}

// The problem as a new search takes it: under dp, and without the route that symmetry opens.
Problem Afresh(const Problem& problem) {
  const Ring ring = UnderDegRevLex(problem.submodule.ring);
  return {.submodule = {ring, In(problem.submodule.elements, ring), problem.submodule.rank},
          .ambient = problem.ambient ? std::optional(In(*problem.ambient, ring)) : std::nullopt,
          .nonzero = In(problem.nonzero, ring),
          .min_dimension = problem.min_dimension,
          .parameters = problem.parameters,
          .use_symmetry = false};
}

// The proofs that do not search the input share the least with what wrote the claim. But they need
// its basis, and a search may not. So if they are slow, a new search races them.
Faults PreferringNoSearch(const std::function<Faults()>& proof,
                          const std::function<Faults()>& search, Context& context) {
  if (std::optional<Faults> faults =
          Try(routes::kSaturationProof, tuning::kWorkWithoutSearch, context, proof))
    return *faults;
  const auto noted_search = [&] {
    Faults faults = search();
    context.activity().AddNotice(
        "a proof without a search was slow, so the claim was compared with a new search");
    return faults;
  };
  return FasterOf(routes::kNewSearch, noted_search, routes::kSaturationProof, proof,
                  tuning::kWorkWithoutSearch, context);
}

// Finds a prime among others by its basis.
class PrimeIndex {
 public:
  void Add(const Ideal& prime) {
    by_hash_.emplace(Hash(prime.basis()), std::pair(prime, by_hash_.size()));
  }

  // How many were added before it.
  std::optional<size_t> Find(const Ideal& prime) const {
    for (auto [entry, end] = by_hash_.equal_range(Hash(prime.basis())); entry != end; ++entry) {
      if (entry->second.first == prime) return entry->second.second;
    }
    return std::nullopt;
  }

 private:
  std::multimap<uint64_t, std::pair<Ideal, size_t>> by_hash_;
};

class Verifier {
 public:
  // With `answer`, a claim of primes is compared with that, in place of a proof.
  Verifier(const Problem& problem, const Claim& claim, const ClaimForm& form, Context& context,
           std::optional<Components> answer = std::nullopt)
      : problem_(problem),
        claim_(claim),
        form_(form),
        context_(context),
        answer_(std::move(answer)),
        ring_(UnderDegRevLex(problem.submodule.ring)),
        support_(Ideal::Zero(ring_)) {
    if (!answer_) {
      modules_ = Modules::Of(problem, context);
      if (!is_decomposition()) support_ = modules_->AnnihilatorOf(modules_->input, context);
    }
    components_ = context.ParallelMap(claim.size(), [&](size_t i, Context& inner) {
      Finding component = {Ideal({ring_, In(claim[i].prime, ring_)}, inner)};
      if (is_decomposition())
        component.primary.emplace(
            Generators{ring_, In(claim[i].primary, ring_), problem.submodule.rank}, inner);
      return component;
    });
  }

  // Each stage relies on those before it.
  Faults Run() {
    for (const auto stage : {&Verifier::CheckEach, &Verifier::CompleteOrbits, &Verifier::CheckWhole,
                             &Verifier::CheckInvariants}) {
      if (faults_.empty()) (this->*stage)();
    }
    return std::move(faults_);
  }

 private:
  bool is_decomposition() const { return form_.kind == ClaimForm::Kind::kDecomposition; }

  std::string NameOf(size_t index) const {
    return "component " +
           std::to_string(claim_[index].number.value_or(static_cast<int>(index) + 1));
  }

  Fault FaultOf(Kind kind, size_t index, const std::string& what) const {
    return {kind, static_cast<int>(index), NameOf(index) + ": " + what};
  }

  // Adds what `check(index, context)` finds in the components that the claim lists.
  template <typename Check>
  void CheckListed(const Check& check) {
    for (std::optional<Fault>& fault : context_.ParallelMap(claim_.size(), check)) {
      if (fault) faults_.push_back(std::move(*fault));
    }
  }

  std::optional<Fault> CheckPrime(size_t index, Context& context) const {
    const Ideal& prime = components_[index].prime;
    if (!IsPrime(prime.generators(), context))
      return FaultOf(Kind::kNotPrime, index, "its prime is not a prime ideal");
    if (prime.dimension() < problem_.min_dimension)
      return FaultOf(Kind::kFilteredOut, index, "its dimension is less than was asked for");
    for (const Polynomial& f : problem_.nonzero) {
      if (prime.Contains(f.In(ring_), context)) {
        return FaultOf(Kind::kFilteredOut, index,
                       "its prime contains " + f.ToString() + ", which is to be non-zero");
      }
    }
    if (prime.Contains(support_, context)) return std::nullopt;
    return FaultOf(Kind::kNotAssociated, index, "its variety does not lie in the input's");
  }

  std::optional<Fault> CheckPrimary(size_t index, Context& context) const {
    const Ideal& prime = components_[index].prime;
    const Submodule& primary = *components_[index].primary;
    const Submodule& ambient = modules_->ambient;
    if (!ambient.Contains(primary, context))
      return FaultOf(Kind::kNotInAmbient, index, "it is not inside the ambient module");
    const Ideal annihilator = modules_->AnnihilatorOf(primary, context);
    const auto is_nilpotent = [&](const Polynomial& g) {
      return InRadical(g, annihilator, context);
    };
    if (!prime.Contains(annihilator, context) ||
        !std::ranges::all_of(prime.basis(), is_nilpotent)) {
      return FaultOf(Kind::kOtherRadical, index,
                     "it is not primary to its prime: its radical is another ideal");
    }
    const Submodule isolated =
        ambient.is_unit() ? ExtractPrimary(primary, prime, context)
                          : Intersect(ContractAlong(primary, prime, context), ambient, context);
    if (isolated != primary)
      return FaultOf(Kind::kNotPrimary, index, "it is not primary: it has an embedded prime");
    if (primary.Contains(modules_->input, context)) return std::nullopt;
    return FaultOf(Kind::kOtherIntersection, index, "it does not contain the input");
  }

  void CompareEach() {
    PrimeIndex right;
    for (const Component& component : *answer_) right.Add(component.prime);
    CheckListed([&](size_t i, Context& inner) -> std::optional<Fault> {
      const Ideal& prime = components_[i].prime;
      if (right.Find(prime)) return std::nullopt;
      const auto is_inside = [&](const Component& other) {
        return prime.Contains(other.prime, inner);
      };
      if (form_.kind == ClaimForm::Kind::kMinimalPrimes && std::ranges::any_of(*answer_, is_inside))
        return FaultOf(Kind::kNotMinimal, i, "its prime is larger than a minimal one");
      return FaultOf(Kind::kNotAssociated, i, "its prime is not among those that were asked for");
    });
  }

  void CheckEach() {
    if (answer_) {
      CompareEach();
    } else {
      CheckListed([&](size_t i, Context& inner) {
        const std::optional<Fault> fault = CheckPrime(i, inner);
        return fault || !is_decomposition() ? fault : CheckPrimary(i, inner);
      });
    }
    PrimeIndex earlier;
    for (size_t i = 0; i < claim_.size(); ++i) {
      if (const std::optional<size_t> same = earlier.Find(components_[i].prime))
        faults_.push_back(
            FaultOf(Kind::kRepeatedPrime, i, "it has the same prime as " + NameOf(*same)));
      earlier.Add(components_[i].prime);
    }
  }

  // A symmetry has finite order, so it preserves a module that it maps into itself. Mostly it
  // permutes the generators, and no basis is needed.
  bool Preserves(const SignedPermutation& symmetry, const Polynomials& given) const {
    Polynomials generators = In(given, ring_);
    for (Polynomial& f : generators) f = f.Monic();
    std::ranges::sort(generators, CanonicalLess);
    const Polynomials images = symmetry(generators);
    const auto is_generator = [&](const Polynomial& f) {
      return std::ranges::binary_search(generators, f.Monic(), CanonicalLess);
    };
    return std::ranges::all_of(images, is_generator) ||
           Submodule({ring_, generators, problem_.submodule.rank}, context_)
               .Contains(images, context_);
  }

  // Under symmetries of the whole problem, what holds of a component holds of its images.
  void CompleteOrbits() {
    std::vector<SignedPermutation> generators;
    for (size_t i = 0; i < form_.symmetries.size(); ++i) {
      const auto symmetry = AsSignedPermutation(form_.symmetries[i], ring_);
      const auto keeps = [&](const Polynomial& f) {
        const auto is_image = [image = (*symmetry)(f.In(ring_)).Monic()](const Polynomial& g) {
          return g.In(image.ring()).Monic() == image;
        };
        return std::ranges::any_of(problem_.nonzero, is_image);
      };
      const auto stays_parameter = [&](int v) {
        return std::ranges::count(problem_.parameters, symmetry->images[v]) > 0;
      };
      if (symmetry && Preserves(*symmetry, problem_.submodule.elements) &&
          (!problem_.ambient || Preserves(*symmetry, *problem_.ambient)) &&
          std::ranges::all_of(problem_.nonzero, keeps) &&
          std::ranges::all_of(problem_.parameters, stays_parameter)) {
        generators.push_back(*symmetry);
        continue;
      }
      faults_.push_back({Kind::kNotSymmetry, -1,
                         "symmetry " + std::to_string(i + 1) +
                             (symmetry ? " does not preserve the input and the filters"
                                       : " is no permutation of the variables, up to signs")});
    }
    if (!faults_.empty()) return;
    const auto orbits = OrbitsByClass(generators).Add(AllPrimes(), context_);
    std::vector<std::pair<size_t, const SignedPermutation*>> images;
    for (size_t i = 0; i < orbits.size(); ++i) {
      orbit_sizes_.push_back(std::ssize(orbits[i]));
      if (orbits[i].empty())
        faults_.push_back(FaultOf(Kind::kRepeatedPrime, i, "it is in the orbit of an earlier one"));
      for (size_t k = 1; k < orbits[i].size(); ++k) images.emplace_back(i, &orbits[i][k]);
    }
    const auto image = [&](size_t k, Context& inner) {
      return ImageOf(components_[images[k].first], *images[k].second, inner);
    };
    std::ranges::move(context_.ParallelMap(images.size(), image), std::back_inserter(components_));
  }

  void CheckWhole() {
    levels_ = Levels(AllPrimes(), context_);
    if (answer_) {
      if (components_.size() < answer_->size())
        faults_.push_back({Kind::kMissingPrime, -1, "a prime is missing"});
      return;
    }
    switch (form_.kind) {
      case ClaimForm::Kind::kDecomposition:
        return CheckIntersection();
      case ClaimForm::Kind::kAssociatedPrimes:
        return CheckAssociated();
      case ClaimForm::Kind::kMinimalPrimes:
        return CheckMinimal();
    }
  }

  void CheckIntersection() {
    const Submodule& input = modules_->input;
    const Submodule& ambient = modules_->ambient;
    const std::vector<PrimaryComponent> all = AllComponents();
    Submodule intersection = ambient;
    for (const PrimaryComponent& component : all)
      intersection = IntersectAbove(input, intersection, component.primary, context_);
    if (intersection != input && DimensionBetween(input, intersection) >= problem_.min_dimension) {
      return faults_.push_back({Kind::kOtherIntersection, -1,
                                "the intersection of the components is larger than the input"});
    }
    CheckListed([&](size_t i, Context& inner) -> std::optional<Fault> {
      if (IsNeeded(all, i, ambient, inner)) return std::nullopt;
      return FaultOf(Kind::kRedundant, i, "it is redundant");
    });
  }

  void CheckAssociated() {
    const Mismatch mismatch = CompareWithAssociated(AllPrimes(), modules_->input, modules_->ambient,
                                                    problem_.min_dimension, context_);
    for (const size_t i : mismatch.not_associated) {
      if (i < claim_.size())
        faults_.push_back(FaultOf(Kind::kNotAssociated, i, "its prime is not associated"));
    }
    if (mismatch.misses_some)
      faults_.push_back({Kind::kMissingPrime, -1, "an associated prime is missing"});
  }

  // Each prime contains a minimal one. If all those are listed, one that contains no other is one.
  void CheckMinimal() {
    for (size_t i = 0; i < claim_.size(); ++i) {
      if (levels_[i] > 1)
        faults_.push_back(FaultOf(Kind::kNotMinimal, i, "its prime contains another of the list"));
    }
    int least = problem_.min_dimension;
    // Krull's bound.
    if (problem_.submodule.rank == 1 && !problem_.ambient) {
      least = std::max(
          least, ring_.variable_count() - static_cast<int>(problem_.submodule.elements.size()));
    }
    if (!CoverZeros(AllPrimes(), support_, least, context_))
      faults_.push_back({Kind::kMissingPrime, -1, "a minimal prime is missing"});
  }

  void CheckInvariants() {
    const bool has_multiplicities =
        is_decomposition() && std::ranges::any_of(claim_, [](const ClaimedComponent& component) {
          return component.multiplicity.has_value();
        });
    const std::vector<Integer> multiplicities =
        has_multiplicities
            ? Multiplicities(modules_->input, modules_->ambient, AllComponents(), context_)
            : std::vector<Integer>();
    for (size_t i = 0; i < claim_.size(); ++i) {
      const auto check = [&](const std::string& what, const std::optional<Integer>& stated,
                             const Integer& value) {
        if (!stated || *stated == value) return;
        faults_.push_back(
            FaultOf(Kind::kOtherInvariant, i,
                    "its " + what + " is " + value.ToString() + ", not " + stated->ToString()));
      };
      check("dimension", claim_[i].dimension, components_[i].prime.dimension());
      check("degree", claim_[i].degree, components_[i].prime.degree());
      check("level", claim_[i].level, levels_[i]);
      check("orbit size", claim_[i].orbit_size, orbit_sizes_[i]);
      if (has_multiplicities) check("multiplicity", claim_[i].multiplicity, multiplicities[i]);
    }
  }

  Primes AllPrimes() const {
    Primes primes;
    for (const Finding& component : components_) primes.push_back(component.prime);
    return primes;
  }

  std::vector<PrimaryComponent> AllComponents() const {
    std::vector<PrimaryComponent> all;
    for (const Finding& component : components_)
      all.push_back({*component.primary, component.prime});
    return all;
  }

  const Problem& problem_;
  const Claim& claim_;
  const ClaimForm& form_;
  Context& context_;
  std::optional<Components> answer_;
  Ring ring_;
  std::optional<Modules> modules_;  // Without an answer.
  Ideal support_;                   // The annihilator of the quotient, if primes alone are claimed.
  std::vector<Finding> components_;  // Those that are listed, and then their images.
  std::vector<int64_t> orbit_sizes_;
  std::vector<int> levels_;
  Faults faults_;
};

Faults FaultsOfRadical(const Problem& problem, const Ideal& claimed, Context& context) {
  const Modules modules = Modules::Of(problem, context);
  const Ideal support = modules.AnnihilatorOf(modules.input, context);
  if (!claimed.Contains(support, context))
    return {{Kind::kOtherRadical, -1, "its variety does not lie in the input's"}};
  if (Saturate(support, claimed.basis(), context).dimension() >= std::max(problem.min_dimension, 0))
    return {{Kind::kMissingPrime, -1, "its variety lacks a component of the input's"}};
  const Problem own = {.submodule = claimed.generators(), .min_dimension = problem.min_dimension};
  if (Radical(own, context) != claimed) return {{Kind::kOtherRadical, -1, "it is not radical"}};
  return {};
}

}  // namespace

Faults Verify(const Problem& problem, const std::vector<ClaimedComponent>& claim, Context& context,
              const ClaimForm& form) {
  if (!rings::IsPlain(problem)) return VerifyOverAlgebra(problem, claim, context, form);
  const auto proof = [&] { return Verifier(problem, claim, form, context).Run(); };
  if (form.kind == ClaimForm::Kind::kDecomposition) return proof();
  const auto search = [&] {
    Components answer = form.kind == ClaimForm::Kind::kMinimalPrimes
                            ? MinimalPrimes(Afresh(problem), context)
                            : AssociatedPrimes(Afresh(problem), context);
    return Verifier(problem, claim, form, context, std::move(answer)).Run();
  };
  return PreferringNoSearch(proof, search, context);
}

Faults VerifyRadical(const Problem& problem, const Polynomials& claim, Context& context) {
  if (!rings::IsPlain(problem)) return VerifyRadicalOverAlgebra(problem, claim, context);
  const Ring ring = UnderDegRevLex(problem.submodule.ring);
  const Ideal claimed({ring, In(claim, ring)}, context);
  const auto search = [&] {
    return Radical(Afresh(problem), context) == claimed
               ? Faults()
               : Faults{{Kind::kOtherRadical, -1, "it is not the radical"}};
  };
  return PreferringNoSearch([&] { return FaultsOfRadical(problem, claimed, context); }, search,
                            context);
}

}  // namespace lasker
