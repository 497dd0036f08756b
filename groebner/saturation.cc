// Saturation and elimination.
#include <algorithm>

#include "base/chunks.h"
#include "base/race.h"
#include "groebner/basis.h"
#include "groebner/homogenize.h"
#include "groebner/normal_form.h"
#include "groebner/operations.h"
#include "groebner/routes.h"
#include "groebner/shape.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

bool LeadIsFreeOf(const Polynomial& g, int variable) { return g.exponent(0, variable) == 0; }

// What is not a zero divisor on the leading terms is not one on the submodule.
bool IsRegularOnLeads(const Polynomials& basis, int variable) {
  return std::ranges::all_of(basis, [&](const auto& g) { return LeadIsFreeOf(g, variable); });
}

Polynomials SaturateByQuotients(const BasisView& u, int variable, Context& context,
                                size_t max_bits) {
  const Polynomial x = Polynomial::Variable(u.ring, variable);
  std::optional<Polynomials> last;
  for (Exponent power = 1;; power *= 2) {
    const Polynomials& basis = last ? *last : u.basis;
    Polynomials quotient =
        QuotientBasis({u.ring, basis, u.rank}, {Pow(x, power)}, context, max_bits);
    if (IsRegularOnLeads(quotient, variable)) return quotient;
    // It is also the saturation if a smaller power would have done.
    Polynomials gained = NewElements(quotient, basis, context);
    const Polynomial smaller = Pow(x, power - 1);
    for (Polynomial& g : gained) g = smaller * g;
    if (AllReduceToZero(gained, basis, context)) return quotient;
    last = std::move(quotient);
  }
}

// For homogeneous generators under dp with the variable last, the variable divides a leading term
// only if it divides the element, so dividing the basis by it gives the saturation (Aoyama 2018,
// Proposition 3.3.4). Other generators are homogenized first.
Polynomials SaturateByOrder(const BasisView& u, int variable, Context& context, size_t max_bits) {
  const int count = u.ring.variable_count();
  const bool homogeneous = std::all_of(u.basis.begin(), u.basis.end(),
                                       [](const Polynomial& g) { return g.IsHomogeneous(); });
  std::vector<int> sequence = OtherVariables({variable}, homogeneous ? count : count + 1);
  sequence.push_back(variable);
  const Order order = {{{Kind::kDegRevLex, sequence, {}}}};
  BasisRequest request = {
      .ring = homogeneous ? u.ring.WithOrder(order) : u.ring.WithMoreVariables(1, order),
      .max_coefficient_bits = max_bits,
      .invertible = {variable},
      // Under other orders a basis does not stay one when it is homogenized.
      .reduces_into_image = homogeneous || u.ring.order().refines_degree()};
  if (!homogeneous) request.invertible.push_back(count);
  const auto divided = [&](const Polynomial& g, const Ring& ring) {
    const Exponent power = MonomialContent(g)[variable];
    return MapTerms(g, ring, [&](std::vector<Exponent>& exponents, int&) {
      exponents[variable] -= power;
      return true;
    });
  };
  for (const Polynomial& g : u.basis) {
    request.generators.push_back(
        divided(homogeneous ? g : Homogenize(g, request.ring, count), request.ring));
  }
  Polynomials saturation = GroebnerBasis(request, context);
  for (Polynomial& g : saturation) g = divided(g, request.ring);
  const Order dp = Order::DegRevLex(request.ring.variable_count());
  if (u.rank > 1 || u.ring.order() != Order::DegRevLex(count)) {
    for (Polynomial& g : saturation) g = Dehomogenized(g, u.ring);
    if (AllReduceToZero(saturation, u.basis, context)) return u.basis;
    return GroebnerBasis(
        {.ring = u.ring, .generators = std::move(saturation), .max_coefficient_bits = max_bits},
        context);
  }
  const HilbertSeries series = LeadingHilbertSeries(request.ring, saturation, 1, context);
  if (series.numerator == LeadingHilbertSeries(u.ring, u.basis, 1, context).numerator)
    return u.basis;
  const Ring graded = request.ring.WithOrder(dp);
  Polynomials basis = GroebnerBasis({.ring = graded,
                                     .generators = In(saturation, graded),
                                     .max_coefficient_bits = max_bits,
                                     .hilbert_series = series},
                                    context);
  for (Polynomial& g : basis) g = Dehomogenized(g, u.ring);
  return basis;
}

// For binomials that gain little, quotients by signatures cost a sixth as much as a basis for
// another order and one back. Where they gain much, they can cost a hundred times more.
Polynomials SaturateByVariable(const BasisView& u, int variable, Context& context,
                               size_t max_bits) {
  if (IsRegularOnLeads(u.basis, variable)) return u.basis;
  if (AreBinomials(u.basis)) {
    // About what the other order takes.
    const uint64_t budget = 100000 + u.basis.size() * (2000 + u.basis.size() / 2);
    const auto by_quotients = [&] { return SaturateByQuotients(u, variable, context, max_bits); };
    if (auto basis = Try(routes::kBinomialQuotients, budget, context, by_quotients))
      return std::move(*basis);
  }
  return SaturateByOrder(u, variable, context, max_bits);
}

// Adjoins the inverse of f and eliminates it again.
Polynomials SaturateByInverse(const BasisView& u, const Polynomial& f, Context& context,
                              size_t max_bits) {
  const int inverse = u.ring.variable_count();
  Order order = u.ring.order();
  order.blocks.insert(order.blocks.begin(), {Kind::kLex, {inverse}, {}});
  const Ring ring = u.ring.WithMoreVariables(1, order);
  BasisRequest request = {.ring = ring,
                          .known = In(u.basis, ring),
                          .keep = [&](const Polynomial& g) { return LeadIsFreeOf(g, inverse); },
                          .max_coefficient_bits = max_bits,
                          .reduces_into_image = true};
  const Polynomial relation =
      Polynomial::Variable(ring, inverse) * f.In(ring) - Polynomial(ring, 1);
  for (const Polynomial& unit : UnitVectors(ring, u.rank))
    request.generators.push_back(relation * unit);
  return In(GroebnerBasis(request, context), u.ring);
}

}  // namespace

Polynomials SaturationBasis(const BasisView& u, const Polynomial& f, Context& context,
                            size_t max_bits) {
  if (f.is_zero()) return UnitVectors(u.ring, u.rank);
  Polynomials basis = CopyInChunks(u.basis, context);
  const std::vector<Exponent> content = MonomialContent(f);
  for (int v = 0; v < u.ring.variable_count(); ++v) {
    if (content[v] > 0) basis = SaturateByVariable({u.ring, basis, u.rank}, v, context, max_bits);
  }
  if (f.size() == 1 || basis.empty()) return basis;
  return SaturateByInverse({u.ring, basis, u.rank}, DivideByMonomial(f, content), context,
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

Polynomials EliminationBasis(const Ring& ring, const Polynomials& generators,
                             const std::vector<int>& variables, Context& context, size_t max_bits) {
  const Ring block = ring.WithOrder(Order::Eliminating(variables, ring.variable_count()));
  const auto is_free = [&](const Polynomial& g) {
    return std::all_of(variables.begin(), variables.end(),
                       [&](int v) { return LeadIsFreeOf(g, v); });
  };
  const Polynomials free = GroebnerBasis({.ring = block,
                                          .generators = In(generators, block),
                                          .keep = is_free,
                                          .max_coefficient_bits = max_bits},
                                         context);
  if (ring.order() == Order::DegRevLex(ring.variable_count())) return In(free, ring);
  return GroebnerBasis(
      {.ring = ring, .generators = In(free, ring), .max_coefficient_bits = max_bits}, context);
}

}  // namespace lasker
