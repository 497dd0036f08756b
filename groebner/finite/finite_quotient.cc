#include "groebner/finite/finite_quotient.h"

#include "groebner/hilbert/series.h"

namespace lasker {
namespace {

using Vector = FiniteQuotient::Vector;

constexpr uint32_t kUnknown = UINT32_MAX;
// Monomials are numbered in 32 bits. A list that has grown this long is counted before it goes on.
constexpr size_t kCountFrom = 1 << 14;
constexpr size_t kMostBitsOfDimension = 30;

void CheckDimension(const Ring& ring, const Polynomials& basis, int rank, Context aside) {
  const Integer dimension = LeadingHilbertSeries(ring, basis, rank, aside).size().degree;
  if (dimension.bits() > kMostBitsOfDimension) {
    throw LimitError("a quotient has " + dimension.ToString() +
                     " standard monomials, which is too many for linear algebra");
  }
}

std::vector<Exponent> MonomialOf(const Polynomial& f, size_t term) {
  std::vector<Exponent> monomial(f.ring().variable_count() + 1);
  f.ReadExponents(term, monomial);
  monomial.back() = f.component(term);
  return monomial;
}

}  // namespace

// A monomial is standard if it starts no basis element, and all its divisors are standard. Going
// by degree, those are known when it comes up.
FiniteQuotient::FiniteQuotient(Ring ring, const Polynomials& basis, int rank, Context& context)
    : ring_(std::move(ring)), context_(context) {
  const int variables = ring_.variable_count();
  std::map<Monomial, const Polynomial*> leads;
  for (const Polynomial& g : basis) leads.emplace(MonomialOf(g, 0), &g);
  const auto visit = [&](Monomial monomial) {
    context.Spend(10 * static_cast<uint64_t>(variables));
    if (leads.contains(monomial)) return;
    for (int v = 0; v < variables; ++v) {
      if (monomial[v] == 0) continue;
      --monomial[v];
      if (!numbers_.contains(monomial)) return;
      ++monomial[v];
    }
    NodeOf(monomial);
  };
  for (int component = 0; component < rank; ++component) {
    visit(MonomialOf(Polynomial::UnitVector(ring_, component), 0));
  }
  for (size_t next = 0; next < nodes_.size(); ++next) {
    if (next == kCountFrom) CheckDimension(ring_, basis, rank, context);
    // Each monomial is reached once, through its first variable.
    for (int v = 0; v < variables && (v == 0 || nodes_[next].monomial[v - 1] == 0); ++v) {
      Monomial product = nodes_[next].monomial;
      ++product[v];
      visit(std::move(product));
    }
  }
  dimension_ = nodes_.size();
  products_.resize(dimension_ * variables, kUnknown);
  for (const auto& [lead, element] : leads) nodes_[NodeOf(lead)].element = element;
}

uint32_t FiniteQuotient::NodeOf(const Monomial& monomial) {
  if (nodes_.size() == kUnknown) throw LimitError("a multiplication table has 2^32 monomials");
  const auto [place, added] = numbers_.try_emplace(monomial, nodes_.size());
  if (added) nodes_.push_back({{}, monomial});
  return place->second;
}

uint32_t FiniteQuotient::Product(int variable, uint32_t standard) {
  uint32_t& product = products_[static_cast<size_t>(standard) * ring_.variable_count() + variable];
  if (product == kUnknown) {
    Monomial monomial = nodes_[standard].monomial;
    ++monomial[variable];
    product = NodeOf(monomial);
  }
  return product;
}

// A border monomial starts a basis element, or is a variable times a smaller border monomial
// (Faugere, Gianni, Lazard and Mora 1993, Proposition 2.1).
bool FiniteQuotient::TryResolve(uint32_t node, std::vector<uint32_t>& needed) {
  const PrimeField& field = ring_.field();
  if (const Polynomial* g = nodes_[node].element) {
    Monomial monomial(ring_.variable_count() + 1);
    for (size_t i = 1; i < g->size(); ++i) {
      g->ReadExponents(i, monomial);
      monomial.back() = g->component(i);
      nodes_[node].positions.push_back(numbers_.at(monomial));
      nodes_[node].values.push_back(field.Negate(g->numerator(i).small()));
    }
    context_.Spend(8 * g->size());
    return true;
  }
  int variable = ring_.variable_count();
  uint32_t divisor = 0;
  do {
    Monomial monomial = nodes_[node].monomial;
    if (monomial[--variable]-- > 0) divisor = NodeOf(monomial);
  } while (divisor < dimension_);
  const size_t before = needed.size();
  const auto need = [&](uint32_t other) {
    if (other >= dimension_ && !nodes_[other].known) needed.push_back(other);
  };
  need(divisor);
  for (size_t i = 0; i < nodes_[divisor].positions.size(); ++i) {
    need(Product(variable, nodes_[divisor].positions[i]));
  }
  if (needed.size() > before) return false;
  WideSums sums(ring_.field(), Vector(dimension_));
  for (size_t i = 0; i < nodes_[divisor].positions.size(); ++i) {
    AddRemainder(Product(variable, nodes_[divisor].positions[i]), nodes_[divisor].values[i], sums);
  }
  nodes_[node].Store(sums.Residues());
  context_.Spend(dimension_ / 4);
  return true;
}

void FiniteQuotient::Resolve(uint32_t node) {
  for (std::vector<uint32_t> needed = {node}; !needed.empty();) {
    const uint32_t next = needed.back();
    if (!nodes_[next].known && !TryResolve(next, needed)) continue;
    nodes_[next].known = true;
    needed.pop_back();
  }
}

void FiniteQuotient::AddRemainder(uint32_t node, uint64_t factor, WideSums& sums) {
  if (node < dimension_) {
    sums.Add(node, factor);
    return;
  }
  if (!nodes_[node].known) Resolve(node);
  sums.AddMultiple(factor, nodes_[node], context_);
}

Vector FiniteQuotient::UnitVector(int component) {
  WideSums sums(ring_.field(), Vector(dimension_));
  AddRemainder(NodeOf(MonomialOf(Polynomial::UnitVector(ring_, component), 0)), 1, sums);
  return sums.Residues();
}

Vector FiniteQuotient::Times(int variable, const Vector& element) {
  return Times(Polynomial::Variable(ring_, variable), element);
}

Vector FiniteQuotient::Times(const Polynomial& form, const Vector& element) {
  const PrimeField& field = ring_.field();
  WideSums sums(ring_.field(), Vector(dimension_));
  for (size_t term = 0; term < form.size(); ++term) {
    int variable = 0;
    while (form.exponent(term, variable) == 0) ++variable;
    const uint64_t scale = form.numerator(term).small();
    for (uint32_t i = 0; i < dimension_; ++i) {
      if (element[i] != 0)
        AddRemainder(Product(variable, i), field.Multiply(scale, element[i]), sums);
    }
    context_.Spend(10 + dimension_ / 2);
  }
  return sums.Residues();
}

}  // namespace lasker
