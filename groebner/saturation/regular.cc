// Proofs that a polynomial does not divide zero.
#include <algorithm>
#include <numeric>

#include "groebner/basis.h"
#include "groebner/core/shape.h"
#include "groebner/core/weights.h"
#include "groebner/saturation/methods.h"
#include "groebner/tuning.h"
#include "poly/transform.h"

namespace lasker::saturation {
namespace {

Exponent WeightOf(const Polynomial& f, const Weights& weights) {
  const std::vector<Exponent> lead = f.exponents(0);
  return std::inner_product(lead.begin(), lead.end(), weights.begin(), Exponent{0});
}

// With the numerator of the weighted series, which a cut by a regular form does not change.
HilbertSeries SeriesOf(const Ring& ring, const Polynomials& basis, const Weights& weights,
                       Context& context) {
  Polynomials leads;
  for (const Polynomial& g : basis) {
    std::vector<Exponent> lead = g.exponents(0);
    std::ranges::transform(lead, weights, lead.begin(), std::multiplies());
    leads.push_back(Polynomial::Monomial(ring, lead));
  }
  return LeadingHilbertSeries(ring, leads, 1, context);
}

// A random form of that weight in some variables.
Polynomial RandomForm(const Ring& ring, const std::vector<int>& variables, const Weights& weights,
                      int64_t weight, Random& random) {
  PolynomialBuilder form(ring);
  for (size_t trial = 0; trial < variables.size() + tuning::kProductsInForm; ++trial) {
    std::vector<Exponent> exponents(weights.size());
    int64_t missing = weight;
    for (size_t next = trial % variables.size(), misses = 0;
         missing > 0 && misses < 2 * variables.size(); next = random.Below(variables.size())) {
      const int v = variables[next];
      if (weights[v] > missing) {
        ++misses;
        continue;
      }
      ++exponents[v];
      missing -= weights[v];
    }
    if (missing == 0)
      form.Add(static_cast<int64_t>(random.Below(ring.characteristic())), exponents);
  }
  return form.Build();
}

// A homogeneous ideal, with some variables replaced by forms in the others.
class Section {
 public:
  Section(const Ring& ring, const Weights& weights, std::vector<int> replaced, Random& random)
      : replaced_(std::move(replaced)), ring_(ring) {
    const std::vector<int> kept = OtherVariables(replaced_, ring.variable_count());
    images_ = SubringImages(kept, ring.variable_count());
    for (const int v : kept) weights_.push_back(weights[v]);
    for (const int v : replaced_)
      values_.push_back(RandomForm(ring, kept, weights, weights[v], random));
    Order order = Order::DegRevLex(static_cast<int>(kept.size()));
    if (std::ranges::count(weights_, 1) < std::ssize(kept)) order.blocks[0].weights = weights_;
    ring_ = ring.Subring(kept).WithOrder(order);
  }

  // Takes elements a weight at a time, until the series is the expected one. That of the whole
  // section can be no smaller.
  bool Cut(const Polynomials& ascending, const Weights& weights, const HilbertSeries& expected,
           Context& context) {
    for (auto next = ascending.begin(); next != ascending.end();) {
      const Exponent weight = WeightOf(*next, weights);
      Polynomials more;
      for (; next != ascending.end() && WeightOf(*next, weights) == weight; ++next)
        more.push_back(Restrict(*next, context));
      generators_.insert(generators_.end(), more.begin(), more.end());
      if (std::ssize(generators_) + 1 < ring_.variable_count()) continue;
      basis_ = With(std::exchange(generators_, {}), context);
      series_ = SeriesOf(ring_, basis_, weights_, context);
      if (series_.numerator == expected.numerator) return true;
    }
    return false;
  }

  bool IsRegular(const Polynomial& unit, Context& context) const {
    const Polynomial image = Restrict(unit, context);
    return !image.is_zero() && SeriesOf(ring_, With({image}, context), weights_, context) ==
                                   SeriesOfSection(series_, WeightOf(image, weights_));
  }

 private:
  Polynomial Restrict(Polynomial f, Context& context) const {
    for (size_t i = 0; i < replaced_.size(); ++i) {
      if (f.Degree(replaced_[i]) > 0) f = Substitute(f, replaced_[i], values_[i], context);
    }
    return RenameVariables(f, ring_, images_);
  }

  Polynomials With(Polynomials more, Context& context) const {
    return GroebnerBasis(
        {.ring = ring_, .generators = std::move(more), .known = basis_, .weights = weights_},
        context);
  }

  std::vector<int> replaced_;
  Polynomials values_;
  std::vector<int> images_;
  Ring ring_;
  Weights weights_;
  Polynomials generators_;  // That are not yet in the basis.
  Polynomials basis_;
  HilbertSeries series_;
};

}  // namespace

HilbertSeries SeriesOfSection(const HilbertSeries& series, Exponent degree) {
  HilbertSeries shifted = {{}, series.variable_count};
  for (const auto& [power, coefficient] : series.numerator)
    shifted.numerator[power + degree] = coefficient;
  return series - shifted;
}

bool IsRegular(Graded& u, const Polynomial& h, Context& context) {
  if (u.elements.empty()) return true;
  const Ring ring = u.elements.front().ring();
  const int rank = RankOf(u.elements);
  const HilbertSeries expected = SeriesOfSection(u.Series(context), h.TotalDegree());
  BasisRequest request = {.ring = ring, .hilbert_series = expected};
  for (const Polynomial& unit : UnitVectors(ring, rank))
    request.generators.push_back(h.In(ring) * unit);
  if (const std::optional<int> variable = AsVariable(h)) {
    for (const Polynomial& g : u.elements)
      request.generators.push_back(CoefficientOf(g, *variable, 0));
  } else {
    request.known = u.elements;
  }
  return LeadingHilbertSeries(ring, u.Basis(std::move(request), context), rank, context) ==
         expected;
}

void NoteRegularVariables(const Polynomials& basis, std::vector<bool>& regular, Context& context) {
  const int count = static_cast<int>(regular.size());
  for (int v = 0; v < count; ++v) regular[v] = regular[v] || !SomeLeadHas(basis, v);
  const auto is_regular = [&](const Polynomial& g, size_t term) {
    int v = 0;
    while (v < count && (regular[v] || g.exponent(term, v) == 0)) ++v;
    return v == count;
  };
  for (bool grew = true; std::exchange(grew, false);) {
    context.Spend(5 * basis.size());
    for (const Polynomial& g : basis) {
      if (g.size() != 2 || is_regular(g, 0) == is_regular(g, 1)) continue;
      for (const int v : g.Support()) regular[v] = true;
      grew = true;
    }
  }
}

bool AreRegularOnSection(const Ring& ring, const Polynomials& basis, const Polynomials& units,
                         Context& context) {
  const int count = ring.variable_count();
  Polynomials all = Joined({basis, units});
  const std::optional<Weights> weights =
      AreHomogeneous(all) ? Weights(count, 1) : PositiveWeights(all, count);
  if (!weights) {
    const Ring graded = ring.WithMoreVariables(1, Order::DegRevLex(count + 1));
    for (Polynomial& f : all) f = Homogenize(f, graded, count);
    const auto middle = all.begin() + std::ssize(basis);
    return AreRegularOnSection(graded, {all.begin(), middle}, {middle, all.end()}, context);
  }
  const Context::Stage stage(context, "slices");
  const HilbertSeries series = SeriesOf(ring, basis, *weights, context);
  const int dimension = series.size().dimension;
  Polynomials ascending = basis;
  std::ranges::stable_sort(ascending, {},
                           [&](const Polynomial& g) { return WeightOf(g, *weights); });
  std::vector<int> variables = OtherVariables({}, count);
  std::ranges::stable_sort(variables, {}, [&](int v) { return (*weights)[v]; });
  Random random = context.MakeRandom(Hash(all));
  for (int cuts = dimension - 1; cuts >= std::max(1, dimension - tuning::kLargestSection); --cuts) {
    // Light forms give a section of low degree, but too many of them have common zeros.
    for (auto first = variables.begin(); first + cuts <= variables.end(); ++first) {
      if (first != variables.begin() && (*weights)[first[-1]] == (*weights)[first[cuts - 1]])
        continue;
      Section section(ring, *weights, {first, first + cuts}, random);
      const auto is_regular = [&](const Polynomial& h) { return section.IsRegular(h, context); };
      if (section.Cut(ascending, *weights, series, context) &&
          std::ranges::all_of(units, is_regular))
        return true;
    }
  }
  return false;
}

}  // namespace lasker::saturation
