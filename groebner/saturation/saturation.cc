// The choice among the methods of saturation.
#include "groebner/saturation/saturation.h"

#include <algorithm>

#include "base/chunks.h"
#include "base/race.h"
#include "groebner/basis.h"
#include "groebner/core/homogenize.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/core/weights.h"
#include "groebner/routes.h"
#include "groebner/saturation/methods.h"
#include "groebner/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using saturation::Graded;
using saturation::SomeLeadHas;

// For binomials that gain little, quotients by signatures cost a sixth as much as a basis for
// another order and one back. Where they gain much, they can cost a hundred times more.
std::optional<Polynomials> TryQuotients(const BasisView& u, int variable, Context& context,
                                        size_t max_bits) {
  if (!AreBinomials(u.basis)) return std::nullopt;
  // About what the other order takes.
  const uint64_t size = u.basis.size();
  const uint64_t budget = tuning::kShortTurn / 2 + size * (tuning::kLongWorkPerTerm + size / 2);
  return Try(routes::kBinomialQuotients, budget, context,
             [&] { return saturation::ByQuotients(u, variable, context, max_bits); });
}

bool IsSeenRegular(Graded& u, const Polynomial& h, Context& context) {
  if (h.size() == 1 ? !u.IsWorthSeries(context) : !u.is_basis) return false;
  const auto test = [&] { return saturation::IsRegular(u, h, context); };
  return Try(routes::kRegularSection, Context::kUnlimited, context, test).value_or(false);
}

void SaturateByVariables(Graded& ideal, std::vector<int> variables, Context& context) {
  std::vector<bool> regular(ideal.ring.variable_count());
  while (!variables.empty()) {
    if (ideal.is_basis) saturation::NoteRegularVariables(ideal.elements, regular, context);
    std::erase_if(variables, [&](int v) { return regular[v]; });
    if (variables.empty()) return;
    const int last = variables.back();
    const bool is_driven = ideal.IsWorthSeries(context);
    std::optional<Polynomials> basis;
    if (ideal.is_basis)
      basis =
          TryQuotients({ideal.elements[0].ring(), ideal.elements}, last, context, ideal.max_bits);
    if (basis) {
      ideal.Take(std::move(*basis));
    } else if (!IsSeenRegular(ideal, Polynomial::Variable(ideal.ring, last), context)) {
      basis = saturation::ByLastVariable(ideal, variables, context);
      if (basis) saturation::NoteRegularVariables(*basis, regular, context);
      // Dividing by other variables, but not all the way, can make new zero divisors.
      if (!basis && !is_driven) regular.assign(regular.size(), false);
    }
    regular[last] = true;
  }
}

// The ring under dp with one more variable, and the list filled up with that.
Ring WithHomogenizer(const Ring& ring) {
  return ring.WithMoreVariables(1, Order::DegRevLex(ring.variable_count() + 1));
}
Polynomials FilledUp(Polynomials list, const Ring& graded) {
  for (Polynomial& f : list) f = Homogenize(f, graded, graded.variable_count() - 1);
  return list;
}

Polynomials SaturateByVariable(const BasisView& u, int variable, Context& context,
                               size_t max_bits) {
  if (!SomeLeadHas(u.basis, variable)) return u.basis;
  if (auto basis = TryQuotients(u, variable, context, max_bits)) return std::move(*basis);
  const int count = u.ring.variable_count();
  const bool homogeneous = AreHomogeneous(u.basis);
  const Ring ring = homogeneous ? u.ring : WithHomogenizer(u.ring);
  // Under other orders a basis does not stay one when it is homogenized.
  const bool stays_basis = homogeneous || u.ring.order() == Order::DegRevLex(count);
  Graded graded = {.ring = ring,
                   .elements = homogeneous ? u.basis : FilledUp(u.basis, ring),
                   .is_basis = stays_basis,
                   .invertible = homogeneous ? std::vector{variable} : std::vector{variable, count},
                   .max_bits = max_bits,
                   .reduces_into_image = stays_basis};
  if (IsSeenRegular(graded, Polynomial::Variable(ring, variable), context) ||
      saturation::ByLastVariable(graded, {variable}, context))
    return u.basis;
  if (homogeneous) return graded.Finish(context);
  Polynomials basis = stays_basis ? graded.Finish(context) : std::move(graded.elements);
  for (Polynomial& g : basis) g = Dehomogenized(g, u.ring);
  if (stays_basis) return basis;
  if (AllReduceToZero(basis, u.basis, context)) return u.basis;
  return graded.Basis({u.ring, std::move(basis)}, context);
}

Polynomials Saturated(const SaturationRequest& request, bool as_basis, Context& context);

// Raising each variable to its weight is a flat map, and makes the ideal homogeneous without the
// components at infinity that another variable would bring.
std::optional<Polynomials> UnderWeights(SaturationRequest request, bool as_basis,
                                        Context& context) {
  const Ring& ring = request.ring;
  const Polynomials all = Joined({request.generators, request.units});
  const std::optional<Weights> weights = PositiveWeights(all, ring.variable_count());
  if (!weights) return std::nullopt;
  const auto rescale = [&](Polynomial& f, const auto& operation) {
    f = MapTerms(f, ring, [&](std::vector<Exponent>& exponents, int&) {
      std::ranges::transform(exponents, *weights, exponents.begin(), operation);
      return true;
    });
  };
  for (Polynomial& f : request.generators) rescale(f, std::multiplies());
  for (Polynomial& f : request.units) {
    if (f.size() > 1) rescale(f, std::multiplies());
  }
  Polynomials saturation = Saturated(request, false, context);
  for (Polynomial& f : saturation) rescale(f, std::divides());
  if (!as_basis) return saturation;
  return GroebnerBasis({.ring = ring,
                        .generators = saturation,
                        .max_coefficient_bits = request.max_coefficient_bits},
                       context);
}

Polynomials Saturated(const SaturationRequest& request, bool as_basis, Context& context) {
  const Ring& ring = request.ring;
  const int count = ring.variable_count();
  Polynomials generators = request.generators;
  Polynomials units = request.units;
  std::vector<int> variables;
  std::erase_if(units, [&](const Polynomial& f) {
    const std::optional<int> variable = AsVariable(f);
    if (variable) variables.push_back(*variable);
    return variable.has_value();
  });
  std::ranges::sort(variables);
  std::vector<int> invertible;
  std::ranges::set_union(variables, request.regular, std::back_inserter(invertible));

  // For sparse generators, dividing as they come nearly always does all the work, in any order.
  const bool starts_under_dp = request.is_nearly_saturated ||
                               (units.empty() && (request.starts_under_dp || variables.empty() ||
                                                  Shape(generators).is_short()));
  if (starts_under_dp) {
    generators = GroebnerBasis({.ring = ring,
                                .generators = std::move(generators),
                                .max_coefficient_bits = request.max_coefficient_bits,
                                .invertible = invertible},
                               context);
    if (units.empty() &&
        std::ranges::none_of(variables, [&](int v) { return SomeLeadHas(generators, v); }))
      return generators;
    if (request.is_nearly_saturated && !units.empty()) {
      if (ring.characteristic() >= tuning::kLeastFieldForSections &&
          saturation::AreRegularOnSection(ring, generators, request.units, context)) {
        return generators;
      }
      SaturationRequest afresh = request;
      afresh.is_nearly_saturated = false;
      return Saturated(afresh, as_basis, context);
    }
  }
  const bool homogeneous = AreHomogeneous(generators) && AreHomogeneous(units);
  if (!homogeneous && !starts_under_dp) {
    if (auto saturation = UnderWeights(request, as_basis, context)) return std::move(*saturation);
  }
  Graded ideal = {.ring = homogeneous ? ring : WithHomogenizer(ring),
                  .elements = std::move(generators),
                  .is_basis = starts_under_dp,
                  .invertible = std::move(invertible),
                  .max_bits = request.max_coefficient_bits};
  if (!homogeneous) {
    ideal.elements = FilledUp(std::move(ideal.elements), ideal.ring);
    ideal.invertible.push_back(count);
    units = FilledUp(std::move(units), ideal.ring);
  }
  SaturateByVariables(ideal, std::move(variables), context);
  for (const Polynomial& h : units) {
    if (!IsSeenRegular(ideal, h, context)) saturation::ByRoot(ideal, h, context);
  }
  Polynomials basis = as_basis ? ideal.Finish(context) : std::move(ideal.elements);
  if (homogeneous) return In(basis, ring);
  for (Polynomial& g : basis) g = Dehomogenized(g, ring);
  return as_basis ? ReduceBasis(std::move(basis), context) : basis;
}

}  // namespace

Polynomials SaturationBasis(const SaturationRequest& request, Context& context) {
  return Saturated(request, true, context);
}

Polynomials SaturationGenerators(const SaturationRequest& request, Context& context) {
  return Saturated(request, false, context);
}

Polynomials SaturationBasis(const BasisView& u, const Polynomial& f, Context& context,
                            size_t max_bits) {
  if (f.is_zero()) return UnitVectors(u.ring, u.rank);
  Polynomials basis = CopyInChunks(u.basis, context);
  const std::vector<Exponent> content = MonomialContent(f);
  for (int v = 0; v < u.ring.variable_count(); ++v) {
    if (content[v] > 0) basis = SaturateByVariable({u.ring, basis, u.rank}, v, context, max_bits);
  }
  if (f.size() == 1 || basis.empty()) return basis;
  return saturation::ByInverse({u.ring, basis, u.rank}, DivideByMonomial(f, content), context,
                               max_bits);
}

Polynomials SaturationBasis(const BasisView& u, const Polynomials& by, Context& context,
                            size_t max_bits) {
  Polynomials result = UnitVectors(u.ring, u.rank);
  for (const Polynomial& f : by) {
    result = IntersectBases({u.ring, result, u.rank}, SaturationBasis(u, f, context, max_bits),
                            context, max_bits);
    if (result == u.basis) break;
  }
  return result;
}

}  // namespace lasker
