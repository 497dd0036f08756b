#include "groebner/f4/rational_rows.h"

#include <algorithm>

#include "arith/rational_reconstruction.h"
#include "groebner/f4/span_check.h"
#include "groebner/request.h"

namespace lasker::f4 {
namespace {

constexpr uint64_t kBelowPrimes = (uint64_t{1} << 31) - (uint64_t{1} << 24);
// What reconstruction needs beyond the bits of a numerator and a denominator.
constexpr size_t kSpareBits = 32;
constexpr uint64_t kWorkPerCheck = 2000;

// Extends residues from one modulus to its product with the prime (Garner 1959).
void Combine(std::vector<Integer>& residues, const Integer& modulus,
             const std::vector<uint32_t>& more, const PrimeField& field) {
  const uint64_t inverse = field.Inverse(field.From(modulus));
  for (size_t i = 0; i < residues.size(); ++i) {
    const uint64_t gap = field.Add(more[i], field.Negate(field.From(residues[i])));
    residues[i].AddProduct(modulus, static_cast<int64_t>(field.Multiply(gap, inverse)));
  }
}

}  // namespace

RationalRows::RationalRows(const std::vector<const Polynomial*>& inputs, size_t max_bits,
                           Context& context)
    : ring_(inputs.front()->ring()), max_bits_(max_bits), context_(context), elements_(inputs) {
  AddPrime();
}

void RationalRows::AddPrime() {
  uint64_t p = images_.empty() ? kBelowPrimes : images_.back().field.characteristic();
  do {
    p = NextPrime(p);
  } while (std::ranges::any_of(elements_, [&](const Polynomial* f) {
    return f->numerator(0).Residue(p) == 0 || f->denominator().Residue(p) == 0;
  }));
  images_.push_back({PrimeField(p)});
}

std::vector<NewRow<uint32_t>> RationalRows::NewRowsModulo(size_t image, const Matrix& matrix) {
  if (image == images_.size()) AddPrime();
  auto& [field, coefficients] = images_[image];
  const std::vector<const Polynomial*> missing(elements_.begin() + std::ssize(coefficients),
                                               elements_.end());
  for (const Polynomial* f : missing) {
    if (field.From(f->numerator(0)) == 0) throw CoefficientSwell();
    context_.Spend(f->size());
  }
  for (std::vector<uint32_t>& row : MonicResidues<uint32_t>(missing, field))
    coefficients.push_back(std::move(row));
  return Echelon<uint32_t>(field, context_).Of(matrix, coefficients);
}

// Most coefficients are integers once they are multiplied by the denominator so far.
std::optional<Polynomial> RationalRows::Rebuild(const std::vector<Integer>& residues,
                                                const Integer& modulus) const {
  std::vector<Integer> numerators;
  Integer denominator = 1;
  const Integer half = ShiftRight(modulus, 1);
  for (const Integer& residue : residues) {
    context_.Spend(8 * modulus.limbs());
    Integer scaled = denominator.is_one() ? residue : Mod(residue * denominator, modulus);
    if (scaled > half) scaled -= modulus;
    const std::optional<Rational> value = ReconstructRational(scaled, modulus);
    if (!value || value->numerator().is_zero()) return std::nullopt;
    if (!value->denominator().is_one()) {
      for (Integer& numerator : numerators) numerator *= value->denominator();
      denominator *= value->denominator();
      if (denominator.bits() > max_bits_) return std::nullopt;
    }
    numerators.push_back(value->numerator());
  }
  std::vector<Word> monomials(numerators.size() * ring_.packing().words());
  return Polynomial(ring_, ring_.packing(), std::move(monomials), std::move(numerators));
}

bool RationalRows::Vanish(const Matrix& matrix, std::vector<NewRow<uint32_t>>& rows,
                          const Polynomials& lifts) {
  std::vector<const Polynomial*> elements = elements_;
  std::vector<Row> results;
  for (size_t i = 0; i < rows.size(); ++i) {
    results.push_back(
        {.element = static_cast<uint32_t>(elements.size()), .columns = rows[i].columns});
    elements.push_back(&lifts[i]);
  }
  context_.Spend(kWorkPerCheck + 10 * elements.size() + matrix.column_count);
  return SpanCheck(std::move(elements)).RowsVanish(matrix, results, context_);
}

void RationalRows::Add(const Matrix& matrix, std::vector<NewRow<uint32_t>>& rows, bool are_all) {
  if (rows.empty() && are_all) return;
  Matrix useful = {matrix.column_count, matrix.reducers};
  std::vector<std::vector<Integer>> residues;
  for (const NewRow<uint32_t>& row : rows) {
    useful.rows.push_back(matrix.rows[row.source]);
    residues.emplace_back(row.coefficients.begin(), row.coefficients.end());
  }
  Integer modulus = prime();
  Polynomials lifts;
  for (size_t image = 1;; ++image) {
    while (lifts.size() < rows.size()) {
      std::optional<Polynomial> lift = Rebuild(residues[lifts.size()], modulus);
      if (!lift) break;
      if (lift->CoefficientBits() > max_bits_) throw CoefficientSwell();
      lifts.push_back(std::move(*lift));
    }
    if (lifts.size() == rows.size()) {
      if (Vanish(are_all ? useful : matrix, rows, lifts)) break;
      lifts.clear();
    }
    if (rows.empty() || modulus.bits() > 2 * max_bits_ + kSpareBits) throw CoefficientSwell();
    const std::vector<NewRow<uint32_t>> more = NewRowsModulo(image, useful);
    if (!std::ranges::equal(more, rows, {}, &NewRow<uint32_t>::columns, &NewRow<uint32_t>::columns))
      throw CoefficientSwell();
    for (size_t i = 0; i < rows.size(); ++i)
      Combine(residues[i], modulus, more[i].coefficients, images_[image].field);
    modulus *= static_cast<int64_t>(images_[image].field.characteristic());
  }
  for (Polynomial& lift : lifts) elements_.push_back(&owned_.emplace_back(std::move(lift)));
}

Polynomial RationalRows::Element(uint32_t element, const Supports& supports, size_t terms) const {
  const std::vector<Integer>& all = elements_[element]->numerators();
  return supports
      .WithNumerators(
          element,
          {all.begin(), all.begin() + static_cast<std::ptrdiff_t>(std::min(terms, all.size()))},
          ring_)
      .Monic();
}

}  // namespace lasker::f4
