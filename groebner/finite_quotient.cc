#include "groebner/finite_quotient.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <algorithm>

#include "groebner/hilbert.h"

namespace lasker {
namespace {

using Vector = RelationFinder::Vector;
using Sums = std::vector<__uint128_t>;  // Of words, so they cannot overflow.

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

template <typename Row>
void AddMultiple(Sums& sums, uint64_t factor, const Row& row, const PrimeField& field,
                 Context& context) {
  const size_t size = row.values.size();
  const uint32_t* const positions = row.positions.data();
  const uint64_t* const values = row.values.data();
  __uint128_t* const out = sums.data();
  if (field.characteristic() >> 32 == 0) {
    for (size_t i = 0; i < size; ++i)
      out[positions[i]] += static_cast<__uint128_t>(factor * values[i]);
  } else {
    for (size_t i = 0; i < size; ++i) out[positions[i]] += field.Multiply(factor, values[i]);
  }
  context.Spend(1 + size / 8);
}

uint64_t Residue(__uint128_t sum, const PrimeField& field) {
  if (sum >> 64 == 0) return field.Reduce(static_cast<uint64_t>(sum));
  const __uint128_t high = field.Reduce(static_cast<uint64_t>(sum >> 64));
  return field.ReduceProduct(high << 64 | static_cast<uint64_t>(sum));
}

Vector Residues(const Sums& sums, const PrimeField& field) {
  Vector residues(sums.size());
  for (size_t i = 0; i < sums.size(); ++i) residues[i] = Residue(sums[i], field);
  return residues;
}

template <typename Row>
void StoreSparsely(const Vector& dense, Row& row) {
  for (size_t i = 0; i < dense.size(); ++i) {
    if (dense[i] == 0) continue;
    row.positions.push_back(static_cast<uint32_t>(i));
    row.values.push_back(dense[i]);
  }
}

std::vector<Exponent> MonomialOf(const Polynomial& f, size_t term) {
  std::vector<Exponent> monomial(f.ring().variable_count() + 1);
  f.ReadExponents(term, monomial);
  monomial.back() = f.component(term);
  return monomial;
}

// Products of residues below this have 62 bits.
constexpr uint64_t kLargestInWords = uint64_t{1} << 31;

// Keeps a sum below 2^63, where `wrap` is a multiple of the prime between 2^62 and that.
uint64_t Wrapped(uint64_t sum, uint64_t wrap) { return sum - (wrap & -(sum >> 63)); }

void AddDenseMultiple(uint64_t* sums, uint32_t factor, std::span<const uint32_t> row,
                      uint64_t wrap) {
  for (size_t i = 0; i < row.size(); ++i)
    sums[i] = Wrapped(sums[i] + uint64_t{factor} * row[i], wrap);
}

#ifdef __x86_64__
[[gnu::target("avx2")]] void AddWithAvx2(uint64_t* sums, uint32_t factor,
                                         std::span<const uint32_t> row, uint64_t wrap) {
  const __m256i factors = _mm256_set1_epi64x(factor);
  const __m256i wraps = _mm256_set1_epi64x(static_cast<int64_t>(wrap));
  size_t i = 0;
  for (; i + 4 <= row.size(); i += 4) {
    auto* const place = reinterpret_cast<__m256i*>(sums + i);
    const __m256i entries =
        _mm256_cvtepu32_epi64(_mm_loadu_si128(reinterpret_cast<const __m128i*>(&row[i])));
    const __m256i total =
        _mm256_add_epi64(_mm256_loadu_si256(place), _mm256_mul_epu32(entries, factors));
    const __m256i is_large = _mm256_cmpgt_epi64(_mm256_setzero_si256(), total);
    _mm256_storeu_si256(place, _mm256_sub_epi64(total, _mm256_and_si256(is_large, wraps)));
  }
  AddDenseMultiple(sums + i, factor, row.subspan(i), wrap);
}
#endif

}  // namespace

Vector RelationFinder::Remainder(const Vector& vector, Context& context) const {
  Sums sums(vector.begin(), vector.end());
  sums.resize(vector.size() + rows_.size());
  for (const Row& row : rows_) {
    const uint64_t entry = Residue(sums[row.positions[0]], field_);
    if (entry != 0) AddMultiple(sums, field_.Negate(entry), row, field_, context);
  }
  return Residues(sums, field_);
}

Vector RelationFinder::RemainderInWords(const Vector& vector, Context& context) const {
  auto* add_dense = &AddDenseMultiple;
#ifdef __x86_64__
  if (context.options().use_avx2 && __builtin_cpu_supports("avx2")) add_dense = &AddWithAvx2;
#endif
  const uint64_t wrap = INT64_MAX - field_.Reduce(INT64_MAX);
  Vector sums = vector;
  sums.resize(vector.size() + rows_.size());
  for (const Row& row : rows_) {
    const auto factor = static_cast<uint32_t>(field_.Negate(field_.Reduce(sums[row.positions[0]])));
    if (factor == 0) continue;
    add_dense(&sums[row.positions[0]], factor, row.dense, wrap);
    for (size_t i = 0; i < row.values.size(); ++i)
      sums[row.positions[i]] = Wrapped(sums[row.positions[i]] + factor * row.values[i], wrap);
    context.Spend(1 + row.terms / 8);
  }
  for (uint64_t& sum : sums) sum = field_.Reduce(sum);
  return sums;
}

std::optional<Vector> RelationFinder::Add(const Vector& vector, Context& context) {
  const bool fits_words = field_.characteristic() < kLargestInWords;
  Vector rest = fits_words ? RemainderInWords(vector, context) : Remainder(vector, context);
  context.Spend(rest.size());
  const auto combination = rest.begin() + std::ssize(vector);
  const auto pivot = std::find_if(rest.begin(), combination, [](uint64_t c) { return c != 0; });
  if (pivot == combination) return Vector(combination, rest.end());
  const uint64_t scale = field_.Inverse(*pivot);
  const auto start = static_cast<uint32_t>(pivot - rest.begin());
  rest.push_back(1);
  for (uint64_t& entry : rest) entry = field_.Multiply(entry, scale);
  Row& row = rows_.emplace_back();
  row.terms = rest.size() - std::ranges::count(rest, 0);
  if (fits_words && 3 * row.terms > rest.size() - start) {
    row.positions = {start};
    row.dense.assign(rest.begin() + start, rest.end());
  } else {
    StoreSparsely(rest, row);
  }
  return std::nullopt;
}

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
  if (added) nodes_.push_back({monomial});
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
  Sums sums(dimension_);
  for (size_t i = 0; i < nodes_[divisor].positions.size(); ++i) {
    AddRemainder(Product(variable, nodes_[divisor].positions[i]), nodes_[divisor].values[i], sums);
  }
  StoreSparsely(Residues(sums, field), nodes_[node]);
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

void FiniteQuotient::AddRemainder(uint32_t node, uint64_t factor, Sums& sums) {
  if (node < dimension_) {
    sums[node] += factor;
    return;
  }
  if (!nodes_[node].known) Resolve(node);
  AddMultiple(sums, factor, nodes_[node], ring_.field(), context_);
}

Vector FiniteQuotient::UnitVector(int component) {
  Sums sums(dimension_);
  AddRemainder(NodeOf(MonomialOf(Polynomial::UnitVector(ring_, component), 0)), 1, sums);
  return Residues(sums, ring_.field());
}

Vector FiniteQuotient::Times(int variable, const Vector& element) {
  return Times(Polynomial::Variable(ring_, variable), element);
}

Vector FiniteQuotient::Times(const Polynomial& form, const Vector& element) {
  const PrimeField& field = ring_.field();
  Sums sums(dimension_);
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
  return Residues(sums, field);
}

}  // namespace lasker
