#include "decomp/closures/saturation.h"

#include <algorithm>

#include "decomp/charts/relation.h"
#include "decomp/closures/regular.h"
#include "groebner/basis.h"
#include "groebner/normal_form.h"
#include "groebner/operations.h"
#include "groebner/shape.h"
#include "groebner/weights.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Over smaller fields most sections are special, and trying them costs more than the saturation.
constexpr uint64_t kLeastFieldForSections = 5;

// dp, with some variables moved to the end.
Order WithLast(const std::vector<int>& last, int count) {
  std::vector<int> sequence = OtherVariables(last, count);
  sequence.insert(sequence.end(), last.begin(), last.end());
  return {{{OrderBlock::Kind::kDegRevLex, sequence, {}}}};
}

// Close to binomial. A basis then costs less than its Hilbert series (bench/decomp:closures).
bool AreSparse(const Polynomials& polynomials) {
  return TermCount(polynomials) <= 6 * polynomials.size();
}

bool SomeLeadHas(const Polynomials& basis, int variable) {
  return std::ranges::any_of(basis, [&](const auto& g) { return g.exponent(0, variable) > 0; });
}

// A homogeneous ideal on the way to its saturation. Under dp the last variable divides a leading
// term only if it divides the element, so dividing a basis by it saturates (Bayer and Stillman
// 1987). A polynomial h of degree d is made a variable t by the equation t^d = h.
class Saturation {
 public:
  Saturation(Ring ring, Polynomials generators, bool is_basis, std::vector<int> invertible,
             size_t max_bits, Context& context)
      : ring_(std::move(ring)),
        count_(ring_.variable_count()),
        invertible_(std::move(invertible)),
        max_bits_(max_bits),
        context_(context),
        elements_(std::move(generators)),
        is_basis_(is_basis),
        regular_(count_) {}

  void ByVariables(std::vector<int> variables) {
    if (variables.empty()) return;
    while (true) {
      if (is_basis_) NoteRegularVariables();
      std::erase_if(variables, [&](int v) { return regular_[v]; });
      if (variables.empty()) return;
      if (is_basis_ && AreBinomials(elements_)) {
        ByQuotients(variables.back());
      } else if (!IsRegular(Polynomial::Variable(ring_, variables.back()))) {
        ByLast(variables);
      }
      regular_[variables.back()] = true;
    }
  }

  void ByPolynomial(const Polynomial& h) {
    if (IsRegular(h)) return;
    const Exponent degree = h.TotalDegree();
    const Ring larger = ring_.WithMoreVariables(1, Order::DegRevLex(count_ + 1));
    const Polynomial root = Polynomial::Variable(larger, count_, degree) - h.In(larger);
    BasisRequest request = {larger, In(elements_, larger)};
    request.generators.push_back(root);
    if (is_basis_) {
      request.hilbert_series = SeriesOfSection(Series(), degree);
      ++request.hilbert_series->variable_count;
    } else {
      request.invertible = invertible_;
      request.invertible.push_back(count_);
    }
    Polynomials basis = Basis(std::move(request));
    basis = Divided(std::move(basis), count_);

    const Ring block = larger.WithOrder(Order::Eliminating({count_}, count_ + 1));
    BasisRequest back = {.ring = block,
                         .generators = In(basis, block),
                         .keep = [&](const Polynomial& g) { return g.exponent(0, count_) == 0; },
                         .hilbert_series = LeadingHilbertSeries(larger, basis, 1, context_)};
    back.generators.push_back(root.In(block));
    Take(In(Basis(std::move(back)), ring_));
  }

  const Polynomials& elements() const { return elements_; }
  Polynomials Finish() {
    if (!is_basis_)
      return Basis({.ring = ring_, .generators = elements_, .invertible = invertible_});
    if (elements_.empty() || elements_.front().ring() == ring_) return std::move(elements_);
    BasisRequest request = {ring_, In(elements_, ring_)};
    if (!AreSparse(elements_)) request.hilbert_series = Series();
    return Basis(std::move(request));
  }

 private:
  Polynomials Basis(BasisRequest request) {
    request.max_coefficient_bits = max_bits_;
    return GroebnerBasis(request, context_);
  }

  void Take(Polynomials basis) {
    elements_ = std::move(basis);
    is_basis_ = true;
    series_.reset();
  }

  const HilbertSeries& Series() {
    const Ring& ring = elements_.empty() ? ring_ : elements_.front().ring();
    return series_ ? *series_ : series_.emplace(LeadingHilbertSeries(ring, elements_, 1, context_));
  }

  // Most units turn out not to divide zero. That shows in the series of the section by them, whose
  // basis is far smaller than one for another order. For sparse ones there is little to save.
  bool IsRegular(const Polynomial& h) {
    if (!is_basis_ || (AreSparse(elements_) && h.size() == 1) || elements_.empty()) return false;
    const Ring ring = elements_.front().ring();
    const HilbertSeries expected = SeriesOfSection(Series(), h.TotalDegree());
    BasisRequest request = {.ring = ring, .generators = {h.In(ring)}, .hilbert_series = expected};
    if (const std::optional<int> variable = AsVariable(h)) {
      for (const Polynomial& g : elements_)
        request.generators.push_back(CoefficientOf(g, *variable, 0));
    } else {
      request.known = elements_;
    }
    return LeadingHilbertSeries(ring, Basis(std::move(request)), 1, context_) == expected;
  }

  Polynomials Divided(Polynomials basis, int variable) {
    if (!SomeLeadHas(basis, variable)) return basis;
    for (Polynomial& g : basis) {
      std::vector<Exponent> power(g.ring().variable_count());
      power[variable] = g.exponent(0, variable);
      if (power[variable] > 0) g = DivideByMonomial(g, power);
    }
    return ReduceBasis(std::move(basis), context_);
  }

  // For binomials, the plain saturation needs no basis for another order.
  void ByQuotients(int variable) {
    const Ring ring = elements_.front().ring();
    Take(SaturationBasis({ring, elements_}, Polynomial::Variable(ring, variable), context_,
                         max_bits_));
  }

  // Saturates by the last of `variables`. The others come just before it, which may show that they
  // are regular too.
  void ByLast(const std::vector<int>& variables) {
    const Ring ring = ring_.WithOrder(WithLast(variables, count_));
    BasisRequest request = {ring, In(elements_, ring)};
    if (is_basis_ && !AreSparse(elements_)) {
      request.hilbert_series = Series();
      return Take(Divided(Basis(std::move(request)), variables.back()));
    }
    request.invertible = invertible_;
    Polynomials basis = Basis(std::move(request));
    if (is_basis_ && !elements_.empty() &&
        AllReduceToZero(In(basis, elements_.front().ring()), elements_, context_)) {
      return NoteRegularVariables(basis);
    }
    // Dividing by other variables, but not all the way, can make new zero divisors.
    regular_.assign(count_, false);
    Take(std::move(basis));
  }

  // A variable that is in no leading term is not a zero divisor, and neither are the factors of a
  // monomial that equals a product of such. Saturating further does not change that.
  void NoteRegularVariables() { NoteRegularVariables(elements_); }
  void NoteRegularVariables(const Polynomials& basis) {
    for (int v = 0; v < count_; ++v) regular_[v] = regular_[v] || !SomeLeadHas(basis, v);
    const auto is_regular = [&](const Polynomial& g, size_t term) {
      int v = 0;
      while (v < count_ && (regular_[v] || g.exponent(term, v) == 0)) ++v;
      return v == count_;
    };
    for (bool grew = true; std::exchange(grew, false);) {
      context_.Spend(5 * basis.size());
      for (const Polynomial& g : basis) {
        if (g.size() != 2 || is_regular(g, 0) == is_regular(g, 1)) continue;
        for (const int v : g.Support()) regular_[v] = true;
        grew = true;
      }
    }
  }

  Ring ring_;
  int count_;
  std::vector<int> invertible_;
  size_t max_bits_;
  Context& context_;
  Polynomials elements_;
  bool is_basis_;  // For the order of their own ring.
  std::optional<HilbertSeries> series_;
  std::vector<bool> regular_;
};

Polynomials Saturated(const SaturationRequest& request, bool as_basis, Context& context);

// Raising each variable to its weight is a flat map, and makes the ideal homogeneous without the
// components at infinity that another variable would bring.
std::optional<Polynomials> UnderWeights(SaturationRequest request, bool as_basis,
                                        Context& context) {
  const Ring& ring = request.ring;
  Polynomials all = request.generators;
  all.insert(all.end(), request.units.begin(), request.units.end());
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
  const bool starts_under_dp =
      request.is_nearly_saturated ||
      (units.empty() && (request.starts_under_dp || variables.empty() || AreSparse(generators)));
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
      if (ring.characteristic() >= kLeastFieldForSections &&
          AreRegularOnSection(ring, generators, request.units, context)) {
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
  const Ring graded = homogeneous ? ring : ring.WithMoreVariables(1, Order::DegRevLex(count + 1));
  const auto filled = [&](Polynomials list) {
    for (Polynomial& f : list) {
      if (!homogeneous) f = Homogenize(f, graded, count);
    }
    return list;
  };
  if (!homogeneous) invertible.push_back(count);

  Saturation saturation(graded, filled(std::move(generators)), starts_under_dp,
                        std::move(invertible), request.max_coefficient_bits, context);
  saturation.ByVariables(std::move(variables));
  for (const Polynomial& h : filled(std::move(units))) saturation.ByPolynomial(h);
  Polynomials basis = as_basis ? saturation.Finish() : saturation.elements();
  if (homogeneous) return In(basis, ring);
  std::vector<int> images = OtherVariables({}, count);
  images.push_back(-1);
  basis = RenameVariables(basis, ring, images);
  return as_basis ? ReduceBasis(std::move(basis), context) : basis;
}

}  // namespace

Polynomials SaturationBasis(const SaturationRequest& request, Context& context) {
  return Saturated(request, true, context);
}

Polynomials SaturationGenerators(const SaturationRequest& request, Context& context) {
  return Saturated(request, false, context);
}

}  // namespace lasker
