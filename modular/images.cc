#include "modular/images.h"

#include <algorithm>
#include <atomic>

#include "arith/rational_reconstruction.h"
#include "modular/tuning.h"
#include "poly/transform.h"

namespace lasker {

Residues Residues::Of(const Polynomials& image) {
  Residues residues;
  for (const Polynomial& f : image) {
    residues.shape = HashCombine(residues.shape, HashOfMonomials(f));
    std::vector<uint32_t>& row = residues.coefficients.emplace_back(f.size());
    for (size_t i = 0; i < f.size(); ++i) row[i] = static_cast<uint32_t>(f.numerator(i).small());
  }
  return residues;
}

void Residues::Write(ByteWriter& writer) const {
  writer.Number(shape);
  writer.Number(coefficients.size());
  for (const std::vector<uint32_t>& row : coefficients) {
    writer.Number(row.size());
    for (const uint32_t residue : row) writer.Number(residue);
  }
}

Residues Residues::Read(ByteReader& reader) {
  Residues residues = {reader.Number()};
  for (uint64_t rows = reader.Number(); rows > 0; --rows) {
    std::vector<uint32_t>& row = residues.coefficients.emplace_back();
    for (uint64_t size = reader.Number(); size > 0; --size) {
      row.push_back(static_cast<uint32_t>(reader.Number()));
    }
  }
  return residues;
}

ImageClass::ImageClass(const Residues& first) : shape_(first.shape) {
  for (const std::vector<uint32_t>& row : first.coefficients) entries_.push_back({row.size()});
}

bool ImageClass::Accepts(const Residues& image) const {
  return image.shape == shape_ &&
         std::equal(entries_.begin(), entries_.end(), image.coefficients.begin(),
                    image.coefficients.end(),
                    [](const Entry& entry, const auto& row) { return entry.size == row.size(); });
}

void ImageClass::Add(uint32_t prime, Residues image) {
  primes_.push_back(prime);
  for (size_t i = 0; i < entries_.size(); ++i) {
    if (!entries_[i].lifted) entries_[i].residues.push_back(std::move(image.coefficients[i]));
  }
}

// The coefficients of a polynomial share most of their denominator. Each is multiplied by the
// denominator found so far, and then nearly always comes out as an integer, without Euclid.
void ImageClass::TryToLift(Entry& entry, const ChineseRemainder& remainders, Context& context) {
  const size_t limbs = remainders.modulus().limbs();
  ChineseRemainder::Weights weights = remainders.unit_weights();
  std::vector<uint32_t> residues(weights.size());
  std::vector<Rational> scaled;
  for (size_t term = 0; term < entry.size; ++term) {
    for (size_t i = 0; i < residues.size(); ++i) residues[i] = entry.residues[i][term];
    std::optional<Rational> value =
        ReconstructRational(remainders.Combine(residues, weights), remainders.modulus());
    context.Spend(8 + limbs * (limbs + 16) / 16);
    if (!value || value->is_zero()) return;
    if (!value->denominator().is_one()) remainders.Scale(weights, value->denominator());
    scaled.push_back(std::move(*value));
  }
  // Each numerator lacks the factors of the denominator that turned up after it.
  entry.numerators.resize(entry.size);
  for (size_t term = entry.size; term-- > 0;) {
    entry.numerators[term] = scaled[term].numerator() * entry.denominator;
    if (!scaled[term].denominator().is_one()) entry.denominator *= scaled[term].denominator();
  }
  entry.residues = {};
  entry.lifted = true;
}

bool ImageClass::Reconstruct(Context& context) {
  const Context::Stage stage(context, "reconstruction");
  const ChineseRemainder remainders(primes_);
  std::vector<Entry*> open;
  for (Entry& entry : entries_) {
    if (!entry.lifted) open.push_back(&entry);
  }
  for (size_t begin = 0, size = 1; begin < open.size();
       size = std::min(2 * size, tuning::kFirstWave)) {
    const auto wave = std::span(open).subspan(begin, std::min(size, open.size() - begin));
    context.ParallelFor(wave.size(),
                        [&](size_t i, Context& inner) { TryToLift(*wave[i], remainders, inner); });
    if (!std::ranges::all_of(wave, &Entry::lifted)) return false;
    begin += wave.size();
  }
  return true;
}

std::optional<Polynomials> ImageClass::TakeIfCongruent(const Polynomials& image, const Ring& ring,
                                                       Context& context) {
  std::atomic<bool> congruent = true;
  Polynomials lifted = context.ParallelMap(image.size(), [&](size_t i, Context& inner) {
    const Polynomial& f = image[i];
    const PrimeField& field = f.ring().field();
    Entry& entry = entries_[i];
    const uint64_t scale = field.From(entry.denominator);
    if (scale == 0) congruent = false;
    for (size_t term = 0; term < f.size(); ++term) {
      const uint64_t expected = field.Multiply(scale, field.From(f.numerator(term)));
      if (field.From(entry.numerators[term]) != expected) congruent = false;
    }
    inner.Spend(f.size() * (2 + entry.denominator.limbs() / 4));
    return Polynomial(ring, f.packing(), f.MonomialsIn(f.packing()), std::move(entry.numerators),
                      std::move(entry.denominator));
  });
  if (!congruent) return std::nullopt;
  return lifted;
}

}  // namespace lasker
