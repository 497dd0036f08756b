#include "decomp/slices/slice.h"

#include <algorithm>
#include <numeric>

#include "decomp/fibres/maximal_ideals.h"
#include "decomp/fibres/univariate.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/normal_form.h"
#include "ideal/operations.h"
#include "modular/primes.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Over Q the entries are small, since the slice's coefficients grow with them.
constexpr int64_t kLargestEntry = 20;
// Where a point is wanted for its own sake, the field is large enough to make accidents rare.
constexpr uint64_t kLeastOrderOfPoints = 10000;

int ExtensionDegree(uint64_t p) {
  return p == 0 ? 1 : DegreeForOrder(p, tuning::kLeastOrderOfCuts);
}

Ring WithGenerator(const Ring& ring, int degree) {
  return degree == 1 ? ring
                     : ring.WithMoreVariables(1, Order::DegRevLex(ring.variable_count() + 1));
}

}  // namespace

bool Cut::NeedsExtension(const Ring& ring) { return ExtensionDegree(ring.characteristic()) > 1; }

Cut::Cut(const Ideal& ideal, bool may_extend, Random& random, Context& context)
    : parameters_(ChooseParameters(ideal, context)),
      degree_(may_extend ? ExtensionDegree(ideal.ring().characteristic()) : 1),
      whole_(WithGenerator(ideal.ring(), degree_)),
      ring_(whole_),
      form_(whole_) {
  const uint64_t p = whole_.characteristic();
  const int generator = ideal.ring().variable_count();
  kept_ = OtherVariables(parameters_, whole_.variable_count());
  ring_ = whole_.Subring(kept_);
  const auto scalar = [&] {
    if (p == 0) return Polynomial(whole_, random.Between(-kLargestEntry, kLargestEntry));
    Polynomial sum(whole_, static_cast<int64_t>(random.Below(p)));
    for (int k = 1; k < degree_; ++k) {
      sum = sum + Rational(static_cast<int64_t>(random.Below(p))) *
                      Polynomial::Variable(whole_, generator, k);
    }
    return sum;
  };
  for (size_t i = 0; i < parameters_.size(); ++i) {
    Polynomial& value = values_.emplace_back(scalar());
    for (const int v : kept_) {
      if (v != generator) value = value + scalar() * Polynomial::Variable(whole_, v);
    }
  }
  if (degree_ > 1) {
    const QuotientRing field = QuotientRing::FieldOfDegree(p, degree_, random, context);
    Polynomial& equation = field_equation_.emplace_back(ring_);
    for (int k = 0; k <= degree_; ++k) {
      equation = equation + Rational(static_cast<int64_t>(field.modulus()[k])) *
                                Polynomial::Variable(ring_, ring_.variable_count() - 1, k);
    }
  }
  form_ = kept_.empty() ? Polynomial(ring_)
                        : RandomForm(ring_, p == 0 ? kLargestEntry : INT32_MAX, random);
}

Cut Cut::Modulo(uint64_t p) const {
  if (whole_.characteristic() == p) return *this;
  Cut cut = *this;
  cut.whole_ = whole_.WithCharacteristic(p);
  cut.ring_ = ring_.WithCharacteristic(p);
  cut.values_ = In(values_, cut.whole_);
  cut.form_ = form_.In(cut.ring_);
  return cut;
}

Polynomial Cut::Restrict(const Polynomial& f, Context& context) const {
  Polynomials modulus = RenameVariables(field_equation_, whole_, kept_);
  Polynomial image = f.In(whole_);
  for (size_t i = 0; i < parameters_.size(); ++i)
    image = NormalForm(Substitute(image, parameters_[i], values_[i], context), modulus, context);
  return RenameVariables(image, ring_, SubringImages(kept_, whole_.variable_count()));
}

Polynomial Cut::PartOfDegree(const Polynomial& restriction, Exponent degree) const {
  return MapTerms(restriction, ring_, [&](std::vector<Exponent>& exponents, int&) {
    return std::accumulate(exponents.begin(), exponents.end() - (degree_ > 1 ? 1 : 0),
                           Exponent{0}) == degree;
  });
}

Point Cut::Embed(const Point& point, Context& context) const {
  Point whole = {point.field, std::vector<Point::Element>(whole_.variable_count())};
  for (size_t i = 0; i < kept_.size(); ++i) whole.coordinates[kept_[i]] = point.coordinates[i];
  for (size_t i = 0; i < parameters_.size(); ++i)
    whole.coordinates[parameters_[i]] = whole.Evaluate(values_[i], context);
  if (degree_ > 1) whole.coordinates.pop_back();
  return whole;
}

// The slice of any equations of the variety contains its own, whose length is at least the degree.
// So the elements of the basis are taken by degree, only until the lengths agree.
std::optional<Slice> Slice::Of(const Ideal& ideal, const Cut& cut, Context& context) {
  const Context::Stage stage(context, "slices");
  const Integer length = ideal.degree() * cut.extension_degree();
  Ideal finite = Ideal::FromBasis(cut.ring(), cut.field_equation());
  Ideal at_infinity = finite;
  Polynomials waiting;
  Polynomials tops;
  const Polynomials& basis = ideal.basis();
  const size_t codimension = ideal.ring().variable_count() - ideal.dimension();
  for (size_t i = 0; i < basis.size(); ++i) {
    const Exponent degree = basis[i].term_degree(0);
    tops.push_back(cut.PartOfDegree(waiting.emplace_back(cut.Restrict(basis[i], context)), degree));
    if (i + 1 < basis.size() && (basis[i + 1].term_degree(0) == degree || i + 1 < codimension))
      continue;
    at_infinity = Sum(at_infinity, std::exchange(tops, {}), context);
    if (at_infinity.dimension() > 0) continue;
    finite = Sum(finite, std::exchange(waiting, {}), context);
    if (finite.dimension() == 0 && finite.degree() == length)
      return Slice(cut, finite, at_infinity.degree() == length);
  }
  return std::nullopt;
}

Polynomial Slice::MinimalPolynomial(Context& context) const {
  const Context::Stage stage(context, "slices");
  return ByPowers(ReducedForm(ideal_, cut_.form(), ideal_.ring().characteristic()), context);
}

std::vector<Point> Slice::Points(const Polynomial& factor, Context& context) const {
  const Context::Stage stage(context, "slices");
  const Ideal part = Sum(ideal_, {Remainder(factor, cut_.form(), ideal_, context)}, context);
  std::vector<Point> points;
  for (const Fibre& maximal : MaximalIdeals(Fibre(part, {}, context), context))
    points.push_back(cut_.Embed(Point::Of(maximal.Contract(context), context), context));
  std::ranges::stable_sort(points, {}, [](const Point& point) { return point.field.degree(); });
  return points;
}

Ideal Reduction(const Ideal& ideal, const Polynomials& more, Random& random) {
  if (ideal.ring().characteristic() != 0) return ideal;
  Polynomials inputs = Joined({ideal.basis(), more});
  const Ring ring =
      ideal.ring().WithCharacteristic(PrimeSource(inputs, Random(random.Next())).Next());
  return ideal.In(ring);
}

std::optional<Point> RandomZero(const Ideal& ideal, Random& random, Context& context) {
  const uint64_t p = ideal.ring().characteristic();
  if (ideal.is_zero()) {
    Point point = {
        QuotientRing::FieldOfDegree(p, DegreeForOrder(p, kLeastOrderOfPoints), random, context)};
    for (int v = 0; v < ideal.ring().variable_count(); ++v)
      point.coordinates.push_back(point.field.RandomElement(random));
    return point;
  }
  for (int trial = 0; trial < tuning::kTrials; ++trial) {
    const std::optional<Slice> slice = Slice::Of(ideal, Cut(ideal, true, random, context), context);
    if (!slice) continue;
    const Factorization minimal = Factor(slice->MinimalPolynomial(context), context);
    return slice->Points(minimal.factors.front().factor, context).front();
  }
  return std::nullopt;
}

}  // namespace lasker
