#include "decomp/slices/forms.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "decomp/slices/germ.h"
#include "modular/lift.h"
#include "poly/grading.h"

namespace lasker {
namespace {

using Monomial = std::vector<Exponent>;
using Values = std::vector<uint64_t>;

// So many more conditions than unknowns are imposed.
constexpr size_t kSpareConditions = 12;
constexpr size_t kMostPrimes = 400;
// Up to this characteristic, p-th powers are cheaper than slices (bench/decomp:slices).
constexpr uint64_t kLargestFrobenius = 3;

// The standard monomials, one degree after another, in classes of equal weight under all gradings
// of the ideal. Its components are homogeneous too, so each class is a linear problem of its own.
class StandardMonomials {
 public:
  explicit StandardMonomials(const Ideal& ideal)
      : ideal_(ideal), grading_(ideal.ring().variable_count()) {
    grading_.Restrict(ideal.basis());
    last_ = {Monomial(ideal.ring().variable_count())};
    Class(last_.front()).push_back(last_.front());
  }

  // The classes that the next degree adds to.
  std::vector<const std::vector<Monomial>*> Grow(Context& context) {
    std::vector<std::pair<Polynomial, Monomial>> next;
    for (const Monomial& m : last_) {
      for (size_t v = 0; v < m.size() && (v == 0 || m[v - 1] == 0); ++v) {
        Monomial product = m;
        ++product[v];
        context.Spend(30 + ideal_.basis().size());
        if (IsStandard(product))
          next.emplace_back(Polynomial::Monomial(ideal_.ring(), product), product);
      }
    }
    std::ranges::sort(next, CanonicalLess, &std::pair<Polynomial, Monomial>::first);
    last_.clear();
    std::vector<const std::vector<Monomial>*> grown;
    std::set<const void*> seen;
    for (auto& entry : next) {
      std::vector<Monomial>& members = Class(entry.second);
      members.push_back(last_.emplace_back(std::move(entry.second)));
      if (seen.insert(&members).second) grown.push_back(&members);
    }
    return grown;
  }

 private:
  bool IsStandard(const Monomial& m) const {
    return std::ranges::none_of(ideal_.basis(), [&](const Polynomial& g) {
      size_t v = 0;
      while (v < m.size() && g.exponent(0, static_cast<int>(v)) <= m[v]) ++v;
      return v == m.size();
    });
  }

  std::vector<Monomial>& Class(const Monomial& m) {
    Weights key;
    for (const Weights& weights : grading_.basis())
      key.push_back(std::inner_product(m.begin(), m.end(), weights.begin(), int64_t{0}));
    return classes_[key];
  }

  const Ideal& ideal_;
  Grading grading_;
  std::vector<Monomial> last_;
  std::map<Weights, std::vector<Monomial>> classes_;
};

// The combinations of the monomials whose values are zero, in reduced echelon form.
Polynomials Kernel(const Ring& ring, const std::vector<Monomial>& monomials,
                   const std::function<Values(const Monomial&)>& values, Context& context) {
  RelationFinder finder(ring.field());
  std::vector<const Monomial*> independent;
  Polynomials forms;
  for (const Monomial& m : monomials) {
    const std::optional<Values> relation = finder.Add(values(m), context);
    if (!relation) {
      independent.push_back(&m);
      continue;
    }
    PolynomialBuilder form(ring);
    form.Add(1, m);
    for (size_t i = relation->size(); i-- > 0;)
      form.Add(static_cast<int64_t>((*relation)[i]), *independent[i]);
    forms.push_back(form.Build());
  }
  return forms;
}

// `forms_of` gives the vanishing combinations of one class, or nothing to give up.
template <typename FormsOf>
std::optional<Polynomials> LowestForms(const Ideal& ideal, const FormsOf& forms_of,
                                       Context& context) {
  const Context::Stage stage(context, "interpolation");
  StandardMonomials monomials(ideal);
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
std::optional<Polynomials> OnComponent(const Ideal& ideal, const Cut& cut, const Polynomial& factor,
                                       Context& context) {
  const std::optional<Slice> slice = Slice::Of(ideal, cut, context);
  if (!slice) return std::nullopt;
  const std::vector<Point> points = slice->Points(factor, context);
  Random random = context.MakeRandom(factor.Hash());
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
      Polynomials forms = Kernel(ideal.ring(), members, values, context);
      missed = std::ranges::find_if(points,
                                    [&](const Point& at) { return !at.IsZeroOf(forms, context); });
      if (missed == points.end()) return forms;
    }
  };
  if (points.empty()) return std::nullopt;
  return LowestForms(ideal, forms_of, context);
}

// Slices are added until two in a row agree with the forms.
std::optional<Polynomials> OnLargestComponents(const Ideal& ideal, Context& context) {
  Random random = context.MakeRandom(Hash(ideal.basis()));
  std::vector<std::vector<Point>> slices;
  const auto points_of = [&](size_t index) -> const std::vector<Point>& {
    while (slices.size() <= index) {
      const std::optional<Slice> slice =
          Slice::Of(ideal, Cut(ideal, true, random, context), context);
      if (slice)
        slices.push_back(
            slice->Points(SquareFreePart(slice->MinimalPolynomial(context), context), context));
    }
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
      Polynomials forms = Kernel(ideal.ring(), members, values, context);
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
    return Kernel(ring, members, values, context);
  };
  return LowestForms(ideal, forms_of, context);
}

using Interpolation = std::function<std::optional<Polynomials>(const Ideal&, Context&)>;

Polynomials OverOwnField(const Ideal& ideal, const Polynomials& more,
                         const Interpolation& interpolate, Context& context) {
  if (ideal.ring().characteristic() != 0)
    return interpolate(ideal, context).value_or(Polynomials());
  Lifting lifting = {
      .kind = "forms", .ring = ideal.ring(), .inputs = ideal.basis(), .max_primes = kMostPrimes};
  lifting.inputs.insert(lifting.inputs.end(), more.begin(), more.end());
  lifting.image = [&](const Ring& ring, Context& inner) {
    return interpolate(Ideal::FromBasis(ring, In(ideal.basis(), ring)), inner);
  };
  return TryLiftFromPrimes(lifting, context).value_or(Polynomials());
}

}  // namespace

Polynomials FormsOnComponent(const Ideal& ideal, const Cut& cut, const Polynomial& factor,
                             Context& context) {
  const auto interpolate = [&](const Ideal& image, Context& inner) {
    const uint64_t p = image.ring().characteristic();
    return OnComponent(image, cut.Modulo(p), factor.In(factor.ring().WithCharacteristic(p)), inner);
  };
  return OverOwnField(ideal, {factor}, interpolate, context);
}

Polynomials FormsOnLargestComponents(const Ideal& ideal, Context& context) {
  const uint64_t p = ideal.ring().characteristic();
  return OverOwnField(
      ideal, {}, p != 0 && p <= kLargestFrobenius ? RootsOfMembers : OnLargestComponents, context);
}

}  // namespace lasker
