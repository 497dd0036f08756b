#include "poly/polynomial.h"

#include <algorithm>

namespace lasker {
namespace {

// Compares term i of a with term j of b, whatever their packings.
int CompareMonomials(const Polynomial& a, size_t i, const Polynomial& b, size_t j) {
  if (a.packing().bits() == b.packing().bits())
    return a.packing().Compare(a.monomial(i), b.monomial(j));
  if (a.packing().bits() < b.packing().bits()) return -CompareMonomials(b, j, a, i);
  std::vector<Word> widened(a.packing().words());
  LASKER_ASSERT(a.packing().Pack(b.exponents(j), b.component(j), widened.data()));
  return a.packing().Compare(a.monomial(i), widened.data());
}

}  // namespace

Polynomial::Polynomial(Ring ring, const Rational& constant) : Polynomial(std::move(ring)) {
  const bool modular = ring_.characteristic() != 0;
  Integer numerator =
      modular ? Integer::FromUnsigned(ring_.field().From(constant)) : constant.numerator();
  if (numerator.is_zero()) return;
  monomials_.resize(packing_->words());
  numerators_.push_back(std::move(numerator));
  if (!modular) denominator_ = constant.denominator();
}

Polynomial::Polynomial(Ring ring, const Packing& packing, std::vector<Word> monomials,
                       std::vector<Integer> numerators, Integer denominator)
    : ring_(std::move(ring)),
      packing_(&ring_.packing(packing.bits())),
      monomials_(std::move(monomials)),
      numerators_(std::move(numerators)),
      denominator_(std::move(denominator)) {
  if (denominator_.is_one()) return;
  Integer common = Abs(denominator_);
  for (size_t i = size(); i-- > 0 && !common.is_one();) common = Gcd(common, numerators_[i]);
  if (denominator_.sign() < 0) common = -common;
  if (common.is_one()) return;
  denominator_.DivideExactly(common);
  for (Integer& numerator : numerators_) numerator.DivideExactly(common);
}

Polynomial Polynomial::Variable(const Ring& ring, int variable, Exponent power) {
  std::vector<Exponent> exponents(ring.variable_count());
  exponents[variable] = power;
  return Monomial(ring, exponents);
}

Polynomial Polynomial::Monomial(const Ring& ring, std::span<const Exponent> exponents,
                                int component) {
  PolynomialBuilder builder(ring);
  builder.Add(1, exponents, component);
  return builder.Build();
}

Polynomial Polynomial::UnitVector(const Ring& ring, int component) {
  return Monomial(ring, std::vector<Exponent>(ring.variable_count()), component);
}

bool Polynomial::is_constant() const {
  return size() <= 1 &&
         std::all_of(monomials_.begin(), monomials_.end(), [](Word w) { return w == 0; });
}

std::vector<Exponent> Polynomial::exponents(size_t term) const {
  std::vector<Exponent> result(ring_.variable_count());
  ReadExponents(term, result);
  return result;
}

std::vector<Word> Polynomial::MonomialsIn(const Packing& packing) const {
  if (packing.bits() == packing_->bits()) return monomials_;
  std::vector<Word> result(size() * packing.words());
  std::vector<Exponent> unpacked(ring_.variable_count());
  for (size_t i = 0; i < size(); ++i) {
    ReadExponents(i, unpacked);
    if (!packing.Pack(unpacked, component(i), &result[i * packing.words()]))
      throw PackingOverflow();
  }
  return result;
}

Exponent Polynomial::TotalDegree() const {
  Exponent degree = -1;
  for (size_t i = 0; i < size(); ++i) degree = std::max(degree, term_degree(i));
  return degree;
}

Exponent Polynomial::Degree(int variable) const {
  Exponent degree = -1;
  for (size_t i = 0; i < size(); ++i) degree = std::max(degree, exponent(i, variable));
  return degree;
}

std::vector<Exponent> Polynomial::Degrees() const {
  std::vector<Word> largest(packing_->words());
  for (size_t i = 0; i < size(); ++i) {
    for (size_t w = 0; w < largest.size(); ++w)
      largest[w] += packing_->Excess(monomial(i)[w], largest[w]);
  }
  std::vector<Exponent> degrees(ring_.variable_count());
  packing_->Unpack(largest.data(), degrees);
  return degrees;
}

std::vector<int> Polynomial::Support() const { return packing_->Support(monomial(0), size()); }

bool Polynomial::IsHomogeneous() const {
  for (size_t i = 1; i < size(); ++i) {
    if (term_degree(i) != term_degree(0)) return false;
  }
  return true;
}

int Polynomial::Rank() const {
  int rank = 0;
  for (size_t i = 0; i < size(); ++i) rank = std::max(rank, component(i) + 1);
  return rank;
}

size_t Polynomial::CoefficientBits() const {
  size_t bits = denominator_.bits();
  for (const Integer& numerator : numerators_) bits = std::max(bits, numerator.bits());
  return bits;
}

Polynomial Polynomial::Terms(size_t begin, size_t end) const {
  return {ring_,
          *packing_,
          {monomial(begin), monomial(end)},
          {numerators_.data() + begin, numerators_.data() + end},
          denominator_};
}

Polynomial Polynomial::LeadingMonomial() const {
  return {ring_, *packing_, {monomial(0), monomial(1)}, {1}};
}

Polynomial Polynomial::Monic() const {
  if (is_zero() || numerators_[0] == denominator_) return *this;
  if (ring_.characteristic() != 0) return Rational(1, numerators_[0]) * *this;
  return {ring_, *packing_, monomials_, numerators_, numerators_[0]};
}

Polynomial Polynomial::Primitive() const {
  // The numerators of a monic polynomial are coprime, since the first is the denominator.
  Polynomial result = Monic();
  result.denominator_ = 1;
  return result;
}

Polynomial Polynomial::In(const Ring& ring) const {
  if (ring == ring_) return *this;
  LASKER_ASSERT(ring_.characteristic() == 0 || ring_.characteristic() == ring.characteristic());
  if (ring.characteristic() != ring_.characteristic() && ring.order() == ring_.order()) {
    const PrimeField& field = ring.field();
    const uint64_t scale = field.From(Rational(1, denominator_));
    std::vector<Word> monomials;
    std::vector<Integer> residues;
    monomials.reserve(monomials_.size());
    residues.reserve(size());
    for (size_t i = 0; i < size(); ++i) {
      const uint64_t residue = field.Multiply(field.From(numerators_[i]), scale);
      if (residue == 0) continue;
      monomials.insert(monomials.end(), monomial(i), monomial(i + 1));
      residues.emplace_back(static_cast<int64_t>(residue));
    }
    return {ring, *packing_, std::move(monomials), std::move(residues)};
  }
  PolynomialBuilder builder(ring);
  std::vector<Exponent> unpacked(std::max(ring.variable_count(), ring_.variable_count()));
  for (size_t i = 0; i < size(); ++i) {
    ReadExponents(i, unpacked);
    for (size_t v = ring.variable_count(); v < unpacked.size(); ++v)
      LASKER_ASSERT(unpacked[v] == 0);
    builder.Add(numerators_[i], unpacked, component(i));
  }
  return builder.Build(denominator_);
}

uint64_t Polynomial::Hash() const {
  uint64_t hash = denominator_.Hash();
  std::vector<Exponent> unpacked(ring_.variable_count());
  for (size_t i = 0; i < size(); ++i) {
    ReadExponents(i, unpacked);
    auto term = static_cast<uint64_t>(component(i));
    for (const Exponent e : unpacked) term = term * 0x100000001b3 + static_cast<uint64_t>(e);
    hash = HashCombine(HashCombine(hash, term), numerators_[i].Hash());
  }
  return hash;
}

bool operator==(const Polynomial& a, const Polynomial& b) {
  if (a.numerators_ != b.numerators_ || a.denominator_ != b.denominator_) return false;
  for (size_t i = 0; i < a.size(); ++i) {
    if (CompareMonomials(a, i, b, i) != 0) return false;
  }
  return true;
}

int CompareLeading(const Polynomial& a, const Polynomial& b) {
  return CompareMonomials(a, 0, b, 0);
}

bool CanonicalLess(const Polynomial& a, const Polynomial& b) {
  for (size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
    if (const int order = CompareMonomials(a, i, b, i); order != 0) return order < 0;
  }
  if (a.size() != b.size()) return a.size() < b.size();
  if (a.numerators() != b.numerators()) return a.numerators() < b.numerators();
  return a.denominator() < b.denominator();
}

Polynomials In(const Polynomials& polynomials, const Ring& ring) {
  Polynomials images;
  images.reserve(polynomials.size());
  for (const Polynomial& f : polynomials) images.push_back(f.In(ring));
  return images;
}

uint64_t Hash(const Polynomials& polynomials) {
  uint64_t hash = polynomials.size();
  for (const Polynomial& f : polynomials) hash = HashCombine(hash, f.Hash());
  return hash;
}

int PackingBits(const Polynomials& polynomials) {
  int bits = 8;
  for (const Polynomial& f : polynomials) bits = std::max(bits, f.packing().bits());
  return bits;
}

}  // namespace lasker
