#include "decomp/slices/point.h"

#include <algorithm>

#include "base/bytes.h"
#include "groebner/finite/finite_quotient.h"

namespace lasker {
namespace {

using Element = QuotientRing::Element;

// Most points are rational, and these need no vectors.
struct PrimeArithmetic {
  using Value = uint64_t;
  Value Scalar(uint64_t residue) const { return residue; }
  Value From(const Element& a) const { return a.empty() ? 0 : a[0]; }
  Element To(Value a) const { return a == 0 ? Element() : Element{a}; }
  Value Add(Value a, Value b) const { return field.Add(a, b); }
  Value Multiply(Value a, Value b) const { return field.Multiply(a, b); }

  const PrimeField& field;
};

struct ExtensionArithmetic {
  using Value = Element;
  Value Scalar(uint64_t residue) const { return residue == 0 ? Element() : Element{residue}; }
  const Value& From(const Element& a) const { return a; }
  Element To(Value a) const { return a; }
  Value Add(Value a, const Value& b) const { return field.Add(std::move(a), b); }
  Value Multiply(const Value& a, const Value& b) const { return field.Multiply(a, b); }

  const QuotientRing& field;
};

// The numerator of f at the point, or with a `variable` its derivative.
template <typename Arithmetic>
Element Sum(const Arithmetic& arithmetic, const Point& point, const Polynomial& f,
            const std::vector<int>& support, int variable) {
  const PrimeField& base = point.field.base().prime_field();
  auto sum = arithmetic.Scalar(0);
  for (size_t i = 0; i < f.size(); ++i) {
    const auto power_of = [&](int v) { return f.exponent(i, v) - (v == variable ? 1 : 0); };
    const auto kills = [&](int v) { return power_of(v) > 0 && point.coordinates[v].empty(); };
    if ((variable >= 0 && power_of(variable) < 0) || std::ranges::any_of(support, kills)) continue;
    const uint64_t times = variable < 0 ? 1 : base.Reduce(f.exponent(i, variable));
    auto term = arithmetic.Scalar(base.Multiply(base.From(f.numerator(i)), times));
    for (const int v : support) {
      Exponent power = power_of(v);
      if (power == 0) continue;
      for (auto square = arithmetic.From(point.coordinates[v]);;) {
        if (power % 2 == 1) term = arithmetic.Multiply(term, square);
        if ((power /= 2) == 0) break;
        square = arithmetic.Multiply(square, square);
      }
    }
    sum = arithmetic.Add(std::move(sum), term);
  }
  return arithmetic.To(std::move(sum));
}

Element Sum(const Point& point, const Polynomial& f, const std::vector<int>& support, int variable,
            Context& context) {
  const size_t degree = point.field.degree();
  context.Spend(5 + f.size() * (degree == 1 ? 3 : 40 + degree * degree));
  return degree == 1
             ? Sum(PrimeArithmetic{point.field.base().prime_field()}, point, f, support, variable)
             : Sum(ExtensionArithmetic{point.field}, point, f, support, variable);
}

}  // namespace

int DegreeForOrder(uint64_t p, uint64_t order) {
  int degree = 1;
  for (uint64_t size = p; size < order; size *= p) ++degree;
  return degree;
}

Point Point::Of(const Ideal& maximal, Context& context) {
  const Ring& ring = maximal.ring();
  const PrimeField& field = ring.field();
  FiniteQuotient quotient(ring, maximal.basis(), 1, context);
  const FiniteQuotient::Vector one = quotient.UnitVector(0);
  Random random = context.MakeRandom(Hash(maximal.basis()));
  // A subfield is a proper subspace, so the variables' combinations generate the field as a rule.
  // Failing that, products of them are tried.
  for (int factors = 1;; ++factors) {
    std::vector<std::pair<Polynomial, uint64_t>> forms;
    for (int k = 0; k < (factors + 3) / 4; ++k) {
      Polynomial form(ring);
      for (int v = 0; v < ring.variable_count(); ++v)
        form = form + Rational(random.Between(0, INT32_MAX)) * Polynomial::Variable(ring, v);
      forms.emplace_back(std::move(form), random.Below(field.characteristic()));
    }
    RelationFinder powers(field);
    FiniteQuotient::Vector power = one;
    std::optional<FiniteQuotient::Vector> minimal;
    while (!(minimal = powers.Add(power, context))) {
      const FiniteQuotient::Vector last = power;
      for (const auto& [form, constant] : forms) {
        if (!form.is_zero()) power = quotient.Times(form, power);
        for (size_t i = 0; i < power.size(); ++i)
          power[i] = field.Add(power[i], field.Multiply(constant, last[i]));
      }
    }
    if (minimal->size() < quotient.dimension()) continue;
    minimal->push_back(1);
    Point point = {{FiniteField(field.characteristic()), std::move(*minimal)}};
    for (int v = 0; v < ring.variable_count(); ++v)
      point.coordinates.push_back(
          point.field.Negate(powers.Add(quotient.Times(v, one), context).value()));
    return point;
  }
}

std::string Point::ToBytes() const {
  ByteWriter writer;
  const auto write = [&](const Element& element) {
    writer.Number(element.size());
    for (const uint64_t coefficient : element) writer.Number(coefficient);
  };
  writer.Number(field.base().characteristic());
  write(field.modulus());
  writer.Number(coordinates.size());
  std::ranges::for_each(coordinates, write);
  std::string bytes = writer.Take();
  bytes.shrink_to_fit();
  return bytes;
}

Point Point::FromBytes(std::string_view bytes) {
  ByteReader reader(bytes);
  const auto read = [&] {
    Element element(reader.Number());
    for (uint64_t& coefficient : element) coefficient = reader.Number();
    return element;
  };
  Point point = {{FiniteField(reader.Number()), read()}};
  point.coordinates.resize(reader.Number());
  std::ranges::generate(point.coordinates, read);
  return point;
}

Element Point::Evaluate(const Polynomial& f, Context& context) const {
  return Sum(*this, f, f.Support(), -1, context);
}

std::vector<Element> Point::Gradient(const Polynomial& f, Context& context) const {
  std::vector<Element> gradient(coordinates.size());
  const std::vector<int> support = f.Support();
  for (const int v : support) gradient[v] = Sum(*this, f, support, v, context);
  return gradient;
}

bool Point::IsZeroOf(const Polynomials& polynomials, Context& context) const {
  return std::ranges::all_of(polynomials,
                             [&](const Polynomial& f) { return Evaluate(f, context).empty(); });
}

std::vector<std::vector<uint64_t>> OverPrimeField(const QuotientRing& field,
                                                  std::vector<Element> vector) {
  const size_t degree = field.degree();
  std::vector<std::vector<uint64_t>> rows(degree, std::vector<uint64_t>(vector.size() * degree));
  for (size_t k = 0; k < degree; ++k) {
    for (size_t i = 0; i < vector.size(); ++i) {
      if (k > 0) vector[i] = field.Multiply(vector[i], {0, 1});
      std::ranges::copy(vector[i], &rows[k][i * degree]);
    }
  }
  return rows;
}

std::vector<size_t> IndependentRows(const QuotientRing& field, size_t count,
                                    const std::function<std::vector<Element>(size_t)>& row,
                                    size_t limit, Context& context) {
  RelationFinder finder(field.base().prime_field());
  std::vector<size_t> independent;
  for (size_t i = 0; i < count && independent.size() < limit; ++i) {
    const auto multiples = OverPrimeField(field, row(i));
    if (finder.Add(multiples.front(), context)) continue;
    for (size_t k = 1; k < multiples.size(); ++k) finder.Add(multiples[k], context);
    independent.push_back(i);
  }
  return independent;
}

bool HasJacobianRank(const Point& point, const Polynomials& polynomials, size_t rank,
                     Context& context) {
  const auto gradient = [&](size_t i) { return point.Gradient(polynomials[i], context); };
  return IndependentRows(point.field, polynomials.size(), gradient, rank, context).size() == rank;
}

}  // namespace lasker
