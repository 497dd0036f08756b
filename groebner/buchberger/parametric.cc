#include "groebner/buchberger/parametric.h"

#include <algorithm>

#include "base/chunks.h"
#include "factor/gcd.h"
#include "groebner/core/pairs.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Kind = OrderBlock::Kind;

Order BlockOrder(const std::vector<int>& variables, const std::vector<int>& parameters) {
  Order order;
  if (!variables.empty()) order.blocks.push_back({Kind::kDegRevLex, variables, {}});
  order.blocks.push_back({Kind::kLastComponentLargest, {}, {}});
  if (!parameters.empty()) order.blocks.push_back({Kind::kDegRevLex, parameters, {}});
  return order;
}

// An element of K[Y][X], and beside it a record of how it was combined from others.
struct Row {
  struct Term {
    Polynomial monomial;
    Polynomial coefficient;
  };

  const Polynomial& lead() const { return terms.front().monomial; }

  std::vector<Term> terms;
  Polynomials record;
};

// The end of the run of terms that have the same part in X as term `begin`.
size_t RunEnd(const Polynomial& f, size_t begin, const std::vector<int>& variables) {
  size_t end = begin + 1;
  const auto agrees = [&](int v) { return f.exponent(end, v) == f.exponent(begin, v); };
  while (end < f.size() && f.component(end) == f.component(begin) &&
         std::all_of(variables.begin(), variables.end(), agrees))
    ++end;
  return end;
}

Row ToRow(const Polynomial& f, const ParametricRing& ring) {
  Row row;
  for (size_t begin = 0, end = 0; begin < f.size(); begin = end) {
    end = RunEnd(f, begin, ring.variables());
    const Polynomial run = f.Terms(begin, end);
    row.terms.push_back({ring.LeadingMonomial(run), ring.LeadingCoefficient(run)});
  }
  return row;
}

Polynomial FromRow(const Row& row, const Ring& ring) {
  Polynomial sum(ring);
  for (const auto& [monomial, coefficient] : row.terms) sum = sum + monomial * coefficient;
  return sum;
}

// a / b for monomials of one component, if b divides a.
std::optional<Polynomial> MonomialQuotient(const Polynomial& a, const Polynomial& b) {
  if (a.component(0) != b.component(0)) return std::nullopt;
  for (int v = 0; v < a.ring().variable_count(); ++v) {
    if (a.exponent(0, v) < b.exponent(0, v)) return std::nullopt;
  }
  return MoveComponents(DivideByMonomial(a, b.exponents(0)), a.component(0), a.component(0) + 1, 0);
}

void RemoveContent(Row& row, Context& context) {
  std::vector<Polynomial*> coefficients;
  for (auto& term : row.terms) coefficients.push_back(&term.coefficient);
  for (Polynomial& entry : row.record) {
    if (!entry.is_zero()) coefficients.push_back(&entry);
  }
  if (coefficients.empty()) return;
  std::stable_sort(coefficients.begin(), coefficients.end(),
                   [](auto* a, auto* b) { return a->size() < b->size(); });
  Polynomial content = coefficients.front()->Primitive();
  for (size_t i = 1; i < coefficients.size() && !content.is_constant(); ++i) {
    context.Spend(4 * coefficients[i]->size() * content.size());
    if (!TryDivide(*coefficients[i], content)) content = Gcd(content, *coefficients[i], context);
  }
  Integer numbers;
  Integer denominators = 1;
  for (Polynomial* coefficient : coefficients) {
    if (!content.is_constant()) *coefficient = TryDivide(*coefficient, content).value();
    if (content.ring().characteristic() != 0) continue;
    denominators = Lcm(denominators, coefficient->denominator());
    for (const Integer& numerator : coefficient->numerators()) numbers = Gcd(numbers, numerator);
  }
  if (numbers.is_zero() || (numbers.is_one() && denominators.is_one())) return;
  for (Polynomial* coefficient : coefficients)
    *coefficient = Rational(denominators, numbers) * *coefficient;
}

// Cancels term `at` of `row` with shift * by.
void Cancel(Row& row, size_t at, const Polynomial& shift, const Row& by, Context& context) {
  Polynomial own = by.terms.front().coefficient;
  Polynomial theirs = -row.terms[at].coefficient;
  if (!own.is_constant() && !theirs.is_constant()) {
    const Polynomial common = Gcd(own, theirs, context);
    own = TryDivide(own, common).value();
    theirs = TryDivide(theirs, common).value();
  }
  const bool scaled = own != Polynomial(own.ring(), 1);
  const auto scale = [&](Polynomial& f) {
    return scaled ? Multiply(own, f, context) : std::move(f);
  };
  std::vector<Row::Term> sum;
  auto old = row.terms.begin();
  for (const auto& term : by.terms) {
    Row::Term added = {shift * term.monomial, Multiply(theirs, term.coefficient, context)};
    for (; old != row.terms.end() && CompareLeading(old->monomial, added.monomial) > 0; ++old) {
      sum.push_back({std::move(old->monomial), scale(old->coefficient)});
    }
    if (old != row.terms.end() && old->monomial == added.monomial)
      added.coefficient = added.coefficient + scale((old++)->coefficient);
    if (!added.coefficient.is_zero()) sum.push_back(std::move(added));
  }
  for (; old != row.terms.end(); ++old)
    sum.push_back({std::move(old->monomial), scale(old->coefficient)});
  context.Spend(30 * (sum.size() + by.terms.size()));
  row.terms = std::move(sum);
  if (row.record.size() < by.record.size())
    row.record.resize(by.record.size(), Polynomial(own.ring()));
  for (size_t k = 0; k < row.record.size(); ++k) {
    row.record[k] = scale(row.record[k]);
    if (k < by.record.size())
      row.record[k] = row.record[k] + Multiply(theirs, by.record[k], context);
  }
  if (scaled) RemoveContent(row, context);
}

// Reduces the terms from `at` on.
void Reduce(Row& row, size_t at, const std::vector<Row>& basis, Context& context) {
  while (at < row.terms.size()) {
    const Row* best = nullptr;
    std::optional<Polynomial> shift;
    for (const Row& by : basis) {
      if (best != nullptr &&
          by.terms.front().coefficient.size() >= best->terms.front().coefficient.size())
        continue;
      if (auto quotient = MonomialQuotient(row.terms[at].monomial, by.lead())) {
        best = &by;
        shift = std::move(quotient);
      }
    }
    context.Spend(2 * basis.size() + 1);
    if (best == nullptr) {
      ++at;
    } else {
      Cancel(row, at, shift.value(), *best, context);
    }
  }
  RemoveContent(row, context);
}

std::vector<Row> ToRows(const Polynomials& polynomials, const ParametricRing& ring) {
  std::vector<Row> rows;
  for (const Polynomial& f : polynomials) {
    if (!f.is_zero()) rows.push_back(ToRow(f, ring));
  }
  return rows;
}

std::vector<Row> MinimalRows(std::vector<Row> waiting, const Ring& ring, const Packing& packing,
                             Context& context) {
  std::stable_sort(waiting.begin(), waiting.end(), [](const Row& a, const Row& b) {
    return CompareLeading(a.lead(), b.lead()) > 0;
  });
  const bool is_ideal = std::all_of(waiting.begin(), waiting.end(), [](const Row& row) {
    return std::all_of(row.terms.begin(), row.terms.end(),
                       [](const auto& term) { return term.monomial.component(0) == 0; });
  });
  PairSet pairs(packing, {});
  std::vector<Row> basis;
  while (!waiting.empty() || pairs.Peek(context) != nullptr) {
    Row row;
    if (!waiting.empty() && (pairs.Peek(context) == nullptr ||
                             waiting.back().lead().term_degree(0) <= pairs.Peek(context)->sugar)) {
      row = std::move(waiting.back());
      waiting.pop_back();
    } else {
      const PairSet::Pair pair = pairs.Pop();
      const Polynomial lcm(ring, packing, {pair.lcm, pair.lcm + packing.words()}, {1});
      row = basis[pair.older];
      const Polynomial shift = MonomialQuotient(lcm, row.lead()).value();
      for (auto& term : row.terms) term.monomial = shift * term.monomial;
      Cancel(row, 0, MonomialQuotient(lcm, basis[pair.newer].lead()).value(), basis[pair.newer],
             context);
    }
    Reduce(row, 0, basis, context);
    if (row.terms.empty()) continue;
    if (is_ideal && row.lead().is_constant()) return {row};
    pairs.Add(row.lead().MonomialsIn(packing).data(),
              {.sugar = row.lead().term_degree(0),
               .is_term = row.terms.size() == 1,
               .one_component = is_ideal},
              context);
    basis.push_back(std::move(row));
  }
  std::vector<Row> minimal;
  for (const uint32_t number : pairs.minimal()) minimal.push_back(std::move(basis[number]));
  return minimal;
}

Polynomials ReducedRows(std::vector<Row> rows, const Ring& ring, Context& context) {
  std::sort(rows.begin(), rows.end(),
            [](const Row& a, const Row& b) { return CompareLeading(a.lead(), b.lead()) < 0; });
  std::vector<Row> reduced;
  Polynomials basis;
  for (Row& row : rows) {
    Reduce(row, 1, reduced, context);
    basis.push_back(FromRow(row, ring).Monic());
    reduced.push_back(std::move(row));
  }
  return basis;
}

// Gaussian elimination by rows with distinct leading monomials, as far as it cancels leading terms.
void Eliminate(Row& row, const std::vector<Row>& echelon, const Polynomial& one, Context& context) {
  while (!row.terms.empty()) {
    const auto pivot = std::find_if(echelon.begin(), echelon.end(),
                                    [&](const Row& other) { return other.lead() == row.lead(); });
    if (pivot == echelon.end()) break;
    Cancel(row, 0, one, *pivot, context);
  }
  RemoveContent(row, context);
}

}  // namespace

ParametricRing::ParametricRing(const Ring& ring, std::vector<int> parameters)
    : parameters_(std::move(parameters)),
      variables_(OtherVariables(parameters_, ring.variable_count())),
      ring_(ring.WithOrder(BlockOrder(variables_, parameters_))) {}

ParametricRing ParametricRing::WithOwnOrder(const Ring& ring, std::vector<int> parameters) {
  ParametricRing space(ring, std::move(parameters));
  space.ring_ = ring;
  return space;
}

Polynomial ParametricRing::LeadingMonomial(const Polynomial& f) const {
  std::vector<Exponent> exponents = f.exponents(0);
  for (const int v : parameters_) exponents[v] = 0;
  return Polynomial::Monomial(ring_, exponents, f.component(0));
}

Polynomial ParametricRing::LeadingCoefficient(const Polynomial& f) const {
  return MapTerms(f.Terms(0, RunEnd(f, 0, variables_)), ring_,
                  [&](std::vector<Exponent>& exponents, int& component) {
                    for (const int v : variables_) exponents[v] = 0;
                    component = 0;
                    return true;
                  });
}

Polynomials ParametricRing::Minimal(Polynomials basis, Context& context) const {
  std::sort(basis.begin(), basis.end(), CanonicalLess);
  const Polynomials leads = MapInChunks(
      basis, context, [&](const Polynomial& g, Context&) { return LeadingMonomial(g); });
  const Packing& packing = ring_.packing(PackingBits(leads));
  DivisorIndex kept(packing);
  Polynomials minimal;
  for (size_t i = 0; i < basis.size(); ++i) {
    const std::vector<Word> lead = leads[i].MonomialsIn(packing);
    context.Spend(20 + kept.size() / 64);
    if (kept.HasDivisor(lead.data())) continue;
    kept.Add(lead.data());
    minimal.push_back(std::move(basis[i]));
  }
  return minimal;
}

Polynomials ParametricRing::Basis(const Polynomials& generators, Context& context) const {
  context.Count("bases");
  std::vector<Row> rows = WithWideningPacking(ring_, 8, [&](const Packing& packing) {
    return MinimalRows(ToRows(generators, *this), ring_, packing, context);
  });
  return ReducedRows(std::move(rows), ring_, context);
}

Polynomials ParametricRing::Reduced(const Polynomials& minimal, Context& context) const {
  return ReducedRows(ToRows(minimal, *this), ring_, context);
}

std::pair<Polynomial, Polynomial> ParametricRing::Remainder(const Polynomial& f,
                                                            const Polynomial& denominator,
                                                            const Polynomials& basis,
                                                            Context& context) const {
  Row row = ToRow(f, *this);
  row.record = {denominator};
  Reduce(row, 0, ToRows(basis, *this), context);
  return {FromRow(row, ring_), std::move(row.record.front())};
}

ParametricRing::Relation ParametricRing::MinimalPolynomial(const Polynomial& element,
                                                           const Polynomials& basis,
                                                           const Polynomials& others,
                                                           Context& context) const {
  const std::vector<Row> divisors = ToRows(basis, *this);
  const Polynomial one(ring_, 1);
  std::vector<Row> echelon;
  Row power = {{{one, one}}, {one}};
  while (true) {
    Reduce(power, 0, divisors, context);
    Row row = power;
    Eliminate(row, echelon, one, context);
    if (row.terms.empty()) {
      std::vector<Row> rest = ToRows(others, *this);
      return {std::move(row.record), std::all_of(rest.begin(), rest.end(), [&](Row& other) {
                Reduce(other, 0, divisors, context);
                Eliminate(other, echelon, one, context);
                return other.terms.empty();
              })};
    }
    echelon.push_back(std::move(row));
    power.terms = ToRow(Multiply(element, FromRow(power, ring_), context), *this).terms;
    power.record.insert(power.record.begin(), Polynomial(ring_));
  }
}

}  // namespace lasker
