// The checks of decomp/verify.h over an algebra. Contraction to the flat ring keeps primes, primary
// submodules, radicals, inclusions and intersections.
#include "decomp/verify_rings.h"

#include <algorithm>

#include "decomp/decompose.h"
#include "rings/flat.h"
#include "rings/operations.h"
#include "rings/reduction.h"

namespace lasker {
namespace {

using rings::Algebra;
using rings::Reduction;

Polynomials Contracted(const Algebra& algebra, const Polynomials& elements, int rank,
                       Context& context) {
  return Contract(algebra, {algebra.ring(), elements, rank}, context).basis();
}

Problem Contracted(const Problem& problem, Context& context) {
  Problem flat = Reduction(problem, Reduction::Aim::kExact, context).flat();
  if (flat.ambient)
    flat.ambient = Contracted(*problem.algebra, *flat.ambient, problem.submodule.rank, context);
  return flat;
}

HilbertSeries::Size SizeOf(const Algebra& algebra, const Polynomials& ideal, Context& context) {
  return LeadingSeries(algebra, {algebra.ring(), ideal}, context).size();
}

// The dimension and the degree of a prime are not those of its contraction.
void CheckSizes(const Algebra& algebra, const std::vector<ClaimedComponent>& claim,
                std::vector<Fault>& faults, Context& context) {
  for (int i = 0; i < std::ssize(claim); ++i) {
    if (!claim[i].dimension && !claim[i].degree) continue;
    const auto check = [&](const char* what, const std::optional<Integer>& stated,
                           const Integer& value) {
      if (!stated || *stated == value) return;
      faults.push_back({Fault::Kind::kOtherInvariant, i,
                        "component " + std::to_string(claim[i].number.value_or(i + 1)) + ": its " +
                            what + " is " + value.ToString() + ", not " + stated->ToString()});
    };
    const auto size = SizeOf(algebra, claim[i].prime, context);
    check("dimension", claim[i].dimension, size.dimension);
    check("degree", claim[i].degree, size.degree);
  }
}

}  // namespace

std::vector<Fault> VerifyOverAlgebra(const Problem& problem,
                                     const std::vector<ClaimedComponent>& claim, Context& context,
                                     const ClaimForm& form) {
  const Algebra& algebra = *problem.algebra;
  if (!form.symmetries.empty()) throw InputError("orbits are for polynomial rings over Q and F_p");
  const Problem flat = Contracted(problem, context);
  const auto contracted = context.ParallelMap(claim.size(), [&](size_t i, Context& inner) {
    ClaimedComponent component = claim[i];
    if (form.kind == ClaimForm::Kind::kDecomposition)
      component.primary = Contracted(algebra, component.primary, problem.submodule.rank, inner);
    component.prime = Contracted(algebra, component.prime, 1, inner);
    component.dimension = component.degree = std::nullopt;
    return component;
  });
  std::vector<Fault> faults = Verify(flat, contracted, context, form);
  const auto is_invariant = [](const Fault& f) { return f.kind == Fault::Kind::kOtherInvariant; };
  if (std::ranges::all_of(faults, is_invariant)) CheckSizes(algebra, claim, faults, context);
  return faults;
}

std::vector<Fault> VerifyRadicalOverAlgebra(const Problem& problem, const Polynomials& claim,
                                            Context& context) {
  const Algebra& algebra = *problem.algebra;
  return VerifyRadical(Contracted(problem, context), Contracted(algebra, claim, 1, context),
                       context);
}

// An absolute prime of the full dimension that contains the prime is one of its components. These
// are conjugate, so their number is the ratio of the degrees.
std::optional<std::string> WhyNotConjugate(const Algebra& algebra, const Polynomials& prime,
                                           const rings::Conjugate& claim, Context& context) {
  const Algebra& wide = claim.algebra;
  const Generators above = Basis(wide, {wide.ring(), claim.prime}, context);
  const auto own = SizeOf(algebra, prime, context);
  const auto size = SizeOf(wide, above.elements, context);
  if (size.dimension != own.dimension || !BasisContains(wide, above, prime, context))
    return "its conjugate is no component of it";
  if (!IsAbsolutelyPrime(wide, above, context)) return "its conjugate is not absolutely prime";
  if (size.degree * claim.count() == own.degree) return std::nullopt;
  return "the number of its conjugates is " + FloorQuotient(own.degree, size.degree).ToString() +
         ", not " + std::to_string(claim.count());
}

}  // namespace lasker
