#include "groebner/hilbert/driver.h"

#include "groebner/core/shape.h"
#include "groebner/tuning.h"

namespace lasker {
namespace {

using hilbert::AddShifted;

}  // namespace

std::optional<HilbertDriver> HilbertDriver::For(const BasisRequest& request,
                                                const Packing& packing) {
  if (!request.hilbert_series || !request.weights.empty() || !request.invertible.empty())
    return std::nullopt;
  const int rank = std::max(RankOf(request.generators), RankOf(request.known));
  return HilbertDriver(*request.hilbert_series, rank, packing);
}

HilbertDriver::HilbertDriver(const HilbertSeries& series, int rank, const Packing& packing)
    : packing_(packing),
      target_(series.numerator.begin(), series.numerator.end()),
      excess_(AddShifted({{0, rank}}, -1, 0, target_)),
      ideals_(rank) {}

// N(I + m) = N(I) - t^deg(m) N(I : m).
void HilbertDriver::CatchUp(const DivisorIndex& leads, Context& context) {
  const bool afresh = (leads.size() - seen_) * tuning::kAfreshRatio > leads.size();
  std::vector<Word> m(packing_.words());
  for (; seen_ < leads.size(); ++seen_) {
    const Word* const lead = leads.monomial(seen_);
    std::vector<Word>& ideal = ideals_[packing_.component(lead)];
    for (size_t w = 0; w < m.size(); ++w) m[w] = lead[w] & packing_.exponent_masks()[w];
    if (!afresh) {
      excess_ =
          AddShifted(excess_, -1, packing_.TotalDegree(lead), OfQuotient(ideal, m.data(), context));
    }
    ideal.insert(ideal.end(), m.begin(), m.end());
  }
  if (!afresh) return;
  hilbert::PivotRecursion recursion(packing_, context);
  excess_ = AddShifted({}, -1, 0, target_);
  for (const std::vector<Word>& ideal : ideals_)
    excess_ = AddShifted(excess_, 1, 0, recursion.Of(recursion.Minimal(ideal)));
}

// Most generators of the quotient are multiples of one that is a single variable. Those variables
// are set aside first, and each gives a factor 1 - t.
hilbert::Numerator HilbertDriver::OfQuotient(const std::vector<Word>& ideal, const Word* m,
                                             Context& context) {
  const size_t words = packing_.words();
  std::vector<Word> variables(words);
  int variable_count = 0;
  const auto is_covered = [&](const Word* generator) {
    Word covered = 0;
    for (size_t w = 0; w < words; ++w)
      covered |= packing_.Excess(generator[w], m[w]) & variables[w];
    return covered != 0;
  };
  std::vector<const Word*> others;
  for (size_t i = 0; i < ideal.size(); i += words) {
    const Word* const generator = &ideal[i];
    if (is_covered(generator)) continue;
    Exponent degree = 0;
    for (size_t w = 0; w < words; ++w)
      degree += packing_.FieldSum(packing_.Excess(generator[w], m[w]));
    if (degree != 1) {
      others.push_back(generator);
      continue;
    }
    ++variable_count;
    for (size_t w = 0; w < words; ++w) {
      const Word variable = packing_.Excess(generator[w], m[w]);
      variables[w] |= (variable << (packing_.bits() - 1)) - variable;
    }
  }
  std::vector<Word> rest;
  for (const Word* generator : others) {
    if (is_covered(generator)) continue;
    for (size_t w = 0; w < words; ++w) rest.push_back(packing_.Excess(generator[w], m[w]));
  }
  context.Spend(20 + ideal.size() / 8 + rest.size());
  hilbert::PivotRecursion recursion(packing_, context);
  hilbert::Numerator numerator = recursion.Of(recursion.Minimal(rest));
  for (; variable_count > 0; --variable_count) numerator = AddShifted(numerator, -1, 1, numerator);
  return numerator;
}

// The two series first differ where their numerators do, and by as much.
size_t HilbertDriver::MissingIn(Exponent degree) const {
  if (excess_.empty() || excess_.front().first > degree) return 0;
  const auto& [power, missing] = excess_.front();
  if (power < degree || missing.sign() < 0 || !missing.is_small()) return SIZE_MAX;
  return static_cast<size_t>(missing.small());
}

}  // namespace lasker
