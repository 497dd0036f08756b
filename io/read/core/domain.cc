#include "io/read/core/domain.h"

#include <algorithm>
#include <map>
#include <set>

#include "factor/gcd.h"
#include "io/strings.h"
#include "poly/transform.h"

namespace lasker::reading {
namespace {

// The length of the name or bracket that the text starts with, and of any power after it; or of
// enough of it to tell it from others.
size_t FactorLength(std::string_view text) {
  constexpr size_t kLongest = 1024;
  size_t end = 0;
  for (int depth = 0; end < std::min(text.size(), kLongest); ++end) {
    if (text[end] == '(') ++depth;
    if (depth == 0 && !IsNameCharacter(text[end]) && text[end] != '^') break;
    if (text[end] == ')') --depth;
  }
  return end;
}

// A bound on the different denominators that are no numbers. One spelling seldom has many values.
int CountDenominators(std::string_view text, const InputLimits& limits) {
  constexpr size_t kOtherValues = 64;
  const auto most = static_cast<size_t>(limits.variables);
  std::set<std::string_view> spellings;
  size_t divisions = 0;
  for (size_t at = text.find('/'); at != std::string_view::npos && spellings.size() < most;
       at = text.find('/', at + 1)) {
    std::string_view factor = text.substr(at + 1);
    while (!factor.empty() && (IsSpace(factor[0]) || factor[0] == '-')) factor.remove_prefix(1);
    factor = factor.substr(0, FactorLength(factor));
    if (!factor.empty() && std::all_of(factor.begin(), factor.end(), IsDigit)) continue;
    spellings.insert(factor);
    ++divisions;
  }
  return static_cast<int>(std::min({divisions, spellings.size() + kOtherValues, most}));
}

Ring WithSpares(const Ring& ring, int count) {
  if (count == 0) return ring;
  std::vector<std::string> names = ring.variables();
  for (int i = 0; i < count; ++i) names.push_back('@' + std::to_string(i));
  return {ring.characteristic(), names};
}

// (c,dp), which eliminates the first components.
Order ByPosition(const rings::Algebra& algebra) {
  return {{{OrderBlock::Kind::kFirstComponentLargest},
           Order::DegRevLex(algebra.variable_count()).blocks[0]}};
}

}  // namespace

Domain::Domain(rings::Algebra algebra, int own_variables, std::string_view text,
               const InputLimits& limits)
    : algebra_(std::move(algebra)),
      own_variables_(own_variables),
      ring_(WithSpares(algebra_.ring(),
                       algebra_.parameters().empty() ? 0 : CountDenominators(text, limits))) {}

Polynomial Domain::Reciprocal(const Polynomial& divisor, Expansion& expansion) {
  if (!algebra_.IsScalar(divisor)) {
    throw InputError(algebra_.symbols().empty()
                         ? "only division by a number is supported; declare parameters, or give "
                           "--parameters, to divide by them"
                         : "only division by an element of the field is supported");
  }
  const Polynomials inverse = expansion.Compute([&](Context& context) {
    const auto [top, bottom] = ClearInverses(divisor, context);
    auto [numerator, denominator] = algebra_.Divide(bottom, top, context);
    return Polynomials{std::move(numerator), std::move(denominator)};
  });
  if (inverse[1].is_constant()) return inverse[0].In(ring_);
  const int spare =
      algebra_.ring().variable_count() +
      static_cast<int>(std::ranges::find(denominators_, inverse[1]) - denominators_.begin());
  if (spare == ring_.variable_count())
    throw InputError("there are too many different denominators; multiply some out");
  if (spare == algebra_.ring().variable_count() + std::ssize(denominators_))
    denominators_.push_back(inverse[1]);
  return inverse[0].In(ring_) * Polynomial::Variable(ring_, spare);
}

rings::Fraction Domain::ClearInverses(const Polynomial& f, Context& context) const {
  const Ring& flat = algebra_.ring();
  if (denominators_.empty()) return rings::Fraction(f.In(flat));
  std::map<std::vector<Exponent>, PolynomialBuilder> by_denominator;
  for (size_t i = 0; i < f.size(); ++i) {
    const std::vector<Exponent> exponents = f.exponents(i);
    const auto spares = exponents.begin() + flat.variable_count();
    by_denominator.try_emplace({spares, spares + std::ssize(denominators_)}, flat)
        .first->second.Add(f.numerator(i), exponents, f.component(i));
  }
  // In a global order, for exact division.
  const Ring graded = flat.WithOrder(Order::DegRevLex(flat.variable_count()));
  Polynomial top(graded);
  Polynomial bottom(graded, 1);
  for (auto& [powers, builder] : by_denominator) {
    Polynomial own(graded, 1);
    for (size_t k = 0; k < powers.size(); ++k) {
      if (powers[k] > 0)
        own = Multiply(own, Pow(denominators_[k].In(graded), powers[k], context), context);
    }
    const Polynomial common = Gcd(bottom, own, context);
    const Polynomial missing = TryDivide(own, common).value();
    const Polynomial part = builder.Build(f.denominator()).In(graded);
    top = Multiply(missing, top, context) +
          Multiply(TryDivide(bottom, common).value(), part, context);
    bottom = Multiply(missing, bottom, context);
  }
  return {top.In(flat), bottom.In(flat)};
}

rings::Fraction Domain::Resolve(const Polynomial& f, Expansion& expansion) const {
  if (algebra_.roots().empty() && denominators_.empty())
    return rings::Fraction(f.In(algebra_.ring()));
  Polynomials pair = expansion.Compute([&](Context& context) {
    const auto [top, bottom] = ClearInverses(f, context);
    auto [numerator, denominator] = algebra_.Divide(top, bottom, context);
    return Polynomials{std::move(numerator), std::move(denominator)};
  });
  return {std::move(pair[0]), std::move(pair[1])};
}

Polynomials Domain::Numerators(const Polynomials& polynomials, Expansion& expansion) const {
  Polynomials numerators;
  for (const Polynomial& f : polynomials) numerators.push_back(Resolve(f, expansion).numerator);
  return numerators;
}

Polynomials Domain::Intersect(const Polynomials& a, const Polynomials& b, int rank,
                              Expansion& expansion) {
  std::vector<Polynomials> sides = {Numerators(a, expansion), Numerators(b, expansion)};
  Generators& both = intersections_.emplace_back(Generators{algebra_.ring(), sides[1], 2 * rank});
  for (const Polynomial& f : sides[0])
    both.elements.push_back(expansion.Add(f, MoveComponents(f, 0, rank, rank)));
  for (const Polynomial& f : algebra_.given_relations()) {
    for (int i = 0; i < 2 * rank; ++i)
      both.elements.push_back(expansion.Keep(MoveComponents(f, 0, 1, i)));
  }
  // Intersection commutes with localization, so a global order serves for a local one.
  const Order order = algebra_.parameters().empty() ? Order::DegRevLex(algebra_.variable_count())
                                                    : ByPosition(algebra_);
  return expansion.Compute([&](Context& context) {
    const rings::Algebra global = algebra_.WithOrder(order, context);
    const auto side = [&](int i) {
      return Generators{global.ring(), In(sides[i], global.ring()), rank};
    };
    return In(rings::Intersect(global, side(0), side(1), context).elements, ring_);
  });
}

Polynomials Domain::SpecialValues(const rings::Algebra& last, Expansion& expansion) const {
  if (last.parameters().empty() || (intersections_.empty() && algebra_.relations().empty()))
    return {};
  return expansion.Compute([&](Context& context) {
    const rings::Algebra free = last.WithVariables(last.base().WithOrder(ByPosition(last)));
    Polynomials special = ByName(denominators_, last.ring());
    for (const Generators& both : intersections_) {
      const Generators u = {free.ring(), ByName(both.elements, free.ring()), both.rank};
      special.push_back(SpecializationPolynomial(free, u, {}, context).In(last.ring()));
    }
    return special;
  });
}

void Domain::Inherit(const Domain& earlier) {
  intersections_ = earlier.intersections_;
  if (!algebra_.parameters().empty())
    denominators_ = ByName(earlier.denominators_, algebra_.ring());
}

Polynomials ByName(const Polynomials& polynomials, const Ring& ring) {
  if (polynomials.empty() || polynomials[0].ring() == ring) return polynomials;
  std::map<std::string_view, int> numbers;
  for (int v = 0; v < ring.variable_count(); ++v) numbers[ring.variables()[v]] = v;
  std::vector<int> images;
  for (const std::string& name : polynomials[0].ring().variables()) {
    const auto found = numbers.find(name);
    images.push_back(found == numbers.end() ? -1 : found->second);
  }
  return RenameVariables(polynomials, ring, images);
}

}  // namespace lasker::reading
