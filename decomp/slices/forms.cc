#include "decomp/slices/forms.h"

#include <algorithm>
#include <map>

#include "decomp/problem/tuning.h"
#include "decomp/slices/germ.h"
#include "decomp/slices/interpolation.h"
#include "modular/lift.h"

namespace lasker {
namespace {

using Monomial = Exponents;
using Values = std::vector<uint64_t>;

// `forms_of` gives the vanishing combinations of one class, or nothing to give up.
template <typename FormsOf>
std::optional<Polynomials> LowestForms(const Ideal& ideal, const FormsOf& forms_of,
                                       Context& context) {
  const Context::Stage stage(context, "interpolation");
  // The components are homogeneous too, so each class is a linear problem of its own.
  Grading grading(ideal.ring().variable_count());
  grading.Restrict(ideal.basis());
  StandardMonomials monomials(ideal.ring(), std::move(grading));
  monomials.Exclude(ideal.basis());
  Polynomials forms;
  while (forms.empty()) {
    for (const std::vector<Monomial>* members : monomials.Grow(context)) {
      const std::optional<Polynomials> found = forms_of(*members);
      if (!found) return std::nullopt;
      forms.insert(forms.end(), found->begin(), found->end());
    }
  }
  return forms;
}

// A component over Q may split modulo p. Another germ is added while some point is missed.
std::optional<Polynomials> OnComponent(const Ideal& ideal, const std::vector<Point>& points,
                                       Random random, Context& context) {
  std::vector<Germ> germs;
  const auto forms_of = [&](const std::vector<Monomial>& members) -> std::optional<Polynomials> {
    for (auto missed = germs.empty() ? points.begin() : points.end();;) {
      if (missed != points.end()) {
        std::optional<Germ> germ = Germ::Through(*missed, ideal, Random(random.Next()), context);
        if (!germ || germs.size() == points.size()) return std::nullopt;
        germs.push_back(std::move(*germ));
      }
      const auto values = [&](const Monomial& m) {
        Values all;
        for (Germ& germ : germs) {
          const size_t count = members.size() + kSpareConditions;
          std::ranges::copy(germ.Values(m, count, context), std::back_inserter(all));
        }
        return all;
      };
      Polynomials forms = VanishingCombinations(ideal.ring(), members, values, context);
      missed = std::ranges::find_if(points,
                                    [&](const Point& at) { return !at.IsZeroOf(forms, context); });
      if (missed == points.end()) return forms;
    }
  };
  if (points.empty()) return std::nullopt;
  return LowestForms(ideal, forms_of, context);
}

std::vector<Point> PointsOfSomeSlice(const Ideal& ideal, Random& random, Context& context) {
  std::optional<Slice> slice;
  while (!slice) slice = Slice::Of(ideal, Cut(ideal, true, random, context), context);
  return slice->Points(SquareFreePart(slice->MinimalPolynomial(context), context), context);
}

// Slices are added until two in a row agree with the forms.
std::optional<Polynomials> OnLargestComponents(const Ideal& ideal, Context& context) {
  Random random = context.MakeRandom(Hash(ideal.basis()));
  std::vector<std::vector<Point>> slices;
  const auto points_of = [&](size_t index) -> const std::vector<Point>& {
    while (slices.size() <= index) slices.push_back(PointsOfSomeSlice(ideal, random, context));
    return slices[index];
  };
  const auto forms_of = [&](const std::vector<Monomial>& members) -> std::optional<Polynomials> {
    for (size_t used = 1;; used += 1 + used / 2) {
      const auto values = [&](const Monomial& m) {
        const Polynomial monomial = Polynomial::Monomial(ideal.ring(), m);
        Values all;
        for (size_t i = 0; i < used; ++i) {
          for (const Point& point : points_of(i)) {
            Point::Element value = point.Evaluate(monomial, context);
            value.resize(point.field.degree());
            all.insert(all.end(), value.begin(), value.end());
          }
        }
        return all;
      };
      Polynomials forms = VanishingCombinations(ideal.ring(), members, values, context);
      const auto agrees = [&](size_t i) {
        return std::ranges::all_of(points_of(i),
                                   [&](const Point& at) { return at.IsZeroOf(forms, context); });
      };
      if (forms.empty() || (agrees(used) && agrees(used + 1))) return forms;
    }
  };
  return LowestForms(ideal, forms_of, context);
}

// Over F_p the p-th power is linear, so the forms that it takes into the ideal need no points.
std::optional<Polynomials> RootsOfMembers(const Ideal& ideal, Context& context) {
  const Ring& ring = ideal.ring();
  std::map<Monomial, Polynomial> powers;
  // Divisors of a standard monomial are standard, but may be in classes that are still to come.
  const std::function<const Polynomial&(const Monomial&)> power_of =
      [&](const Monomial& m) -> const Polynomial& {
    if (const auto known = powers.find(m); known != powers.end()) return known->second;
    Monomial smaller = m;
    const auto first = std::ranges::find_if(smaller, [](Exponent e) { return e > 0; });
    Polynomial power(ring, 1);
    if (first != smaller.end()) {
      --*first;
      const auto p = static_cast<Exponent>(ring.characteristic());
      power = ideal.NormalForm(
          power_of(smaller) *
              Polynomial::Variable(ring, static_cast<int>(first - smaller.begin()), p),
          context);
    }
    return powers.emplace(m, std::move(power)).first->second;
  };
  const auto forms_of = [&](const std::vector<Monomial>& members) -> std::optional<Polynomials> {
    std::map<Monomial, size_t> columns;
    for (const Monomial& m : members) {
      const Polynomial& power = power_of(m);
      context.Spend(30 * power.size());
      for (size_t i = 0; i < power.size(); ++i)
        columns.try_emplace(power.exponents(i), columns.size());
    }
    const auto values = [&](const Monomial& m) {
      const Polynomial& power = power_of(m);
      Values row(columns.size());
      for (size_t i = 0; i < power.size(); ++i)
        row[columns.at(power.exponents(i))] = power.numerator(i).small();
      return row;
    };
    return VanishingCombinations(ring, members, values, context);
  };
  return LowestForms(ideal, forms_of, context);
}

using Interpolation = std::function<std::optional<Polynomials>(const Ideal&, Context&)>;

Polynomials OverOwnField(const Ideal& ideal, const Polynomials& more,
                         const Interpolation& interpolate, Context& context) {
  if (ideal.ring().characteristic() != 0)
    return interpolate(ideal, context).value_or(Polynomials());
  Lifting lifting = {.kind = "forms",
                     .ring = ideal.ring(),
                     .inputs = ideal.basis(),
                     .max_primes = tuning::kMostPrimesForForms};
  lifting.inputs.insert(lifting.inputs.end(), more.begin(), more.end());
  lifting.image = [&](const Ring& ring, Context& inner) {
    return interpolate(ideal.In(ring), inner);
  };
  return TryLiftFromPrimes(lifting, context).value_or(Polynomials());
}

}  // namespace

Polynomials FormsOnComponent(const Ideal& ideal, const Cut& cut, const Polynomial& factor,
                             Context& context) {
  const auto interpolate = [&](const Ideal& image, Context& inner) {
    const uint64_t p = image.ring().characteristic();
    const std::optional<Slice> slice = Slice::Of(image, cut.Modulo(p), inner);
    const Polynomial own = factor.In(factor.ring().WithCharacteristic(p));
    return slice
               ? OnComponent(image, slice->Points(own, inner), inner.MakeRandom(own.Hash()), inner)
               : std::nullopt;
  };
  return OverOwnField(ideal, {factor}, interpolate, context);
}

Polynomials FormsOnIrreducible(const Ideal& ideal, Context& context) {
  const auto interpolate = [&](const Ideal& image, Context& inner) {
    Random random = inner.MakeRandom(Hash(image.basis()));
    const std::vector<Point> points = PointsOfSomeSlice(image, random, inner);
    return OnComponent(image, points, random, inner);
  };
  return OverOwnField(ideal, {}, interpolate, context);
}

Polynomials FormsOnLargestComponents(const Ideal& ideal, Context& context) {
  const uint64_t p = ideal.ring().characteristic();
  return OverOwnField(
      ideal, {}, p != 0 && p <= tuning::kLargestFrobenius ? RootsOfMembers : OnLargestComponents,
      context);
}

}  // namespace lasker
