#include "decomp/slices/irreducible.h"

#include <algorithm>
#include <numeric>

#include "decomp/fibres/linear_algebra.h"
#include "decomp/fibres/univariate.h"
#include "decomp/problem/tuning.h"
#include "modular/lift.h"

namespace lasker {
namespace {

// The sums of degrees that all slices so far allow.
class Sums {
 public:
  explicit Sums(size_t degree) : possible_(degree + 1, true) {}

  // Returns whether some sum is ruled out.
  bool Restrict(const std::vector<Exponent>& degrees, int unit) {
    std::vector<bool> reached(possible_.size());
    reached[0] = true;
    for (const Exponent degree : degrees) {
      const size_t step = degree / unit;
      for (size_t sum = reached.size(); sum-- > step;)
        reached[sum] = reached[sum] || reached[sum - step];
    }
    const std::vector<bool> before = possible_;
    for (size_t sum = 0; sum < reached.size(); ++sum) possible_[sum] = before[sum] && reached[sum];
    return possible_ != before;
  }
  bool only_whole() const { return std::ranges::count(possible_, true) == 2; }

 private:
  std::vector<bool> possible_;
};

std::vector<Sample> SamplesOf(const Cut& cut, const Polynomial& minimal, Context& context) {
  std::vector<Sample> samples;
  for (const auto& [factor, multiplicity] : Factor(minimal, context).factors) {
    if (multiplicity == 1) samples.push_back({cut, factor});
  }
  return samples;
}

// Not proven.
std::optional<Polynomial> MinimalPolynomialOverQ(const Ideal& ideal, const Cut& cut,
                                                 Context& context) {
  Lifting lifting = {
      .kind = "slice", .ring = Line(0), .inputs = ideal.basis(), .key = cut.form().Hash()};
  lifting.image = [&](const Ring& line, Context& inner) -> std::optional<Polynomials> {
    const Ring ring = ideal.ring().WithCharacteristic(line.characteristic());
    const auto slice = Slice::Of(ideal.In(ring), cut.Modulo(line.characteristic()), inner);
    if (!slice) return std::nullopt;
    return Polynomials{slice->MinimalPolynomial(inner)};
  };
  const std::optional<Polynomials> lifted = TryLiftFromPrimes(lifting, context);
  return lifted ? std::optional(lifted->front()) : std::nullopt;
}

// By Hilbert's irreducibility theorem, most slices of a component over Q are one point.
void SurveyOverQ(const Ideal& ideal, Random& random, Survey& survey, Context& context) {
  for (int trial = 0; trial < tuning::kTrials && survey.samples.empty(); ++trial) {
    const Cut cut(ideal, false, random, context);
    const Ideal image = Reduction(ideal, {}, random);
    if (!Slice::Of(image, cut.Modulo(image.ring().characteristic()), context)) continue;
    const std::optional<Polynomial> minimal = MinimalPolynomialOverQ(ideal, cut, context);
    if (minimal) survey.samples = SamplesOf(cut, *minimal, context);
    if (survey.samples.empty() || survey.samples.front().factor.Degree(0) != ideal.degree())
      continue;
    // With a small Galois group no prime shows that the slice is one point.
    const std::optional<Slice> slice = Slice::Of(ideal, cut, context);
    survey.is_irreducible =
        slice && ZeroDimensionalPrimesOverQ(slice->ideal(), context).front() == slice->ideal();
  }
}

}  // namespace

Survey SurveyLargestComponents(const Ideal& ideal, int attempt, Context& context) {
  const Context::Stage stage(context, "slices");
  const bool over_q = ideal.ring().characteristic() == 0;
  Random random = context.MakeRandom(HashCombine(Hash(ideal.basis()), attempt));
  Survey survey;
  std::optional<Sums> sums;
  Exponent most_simple = 0;
  // A small field's own cuts are often special, but far cheaper than those of an extension.
  const int cheap = Cut::NeedsExtension(ideal.ring()) ? tuning::kManyTrials : 0;
  for (int idle = 0, unusable = 0;
       idle < tuning::kMoreTrials + attempt && unusable < cheap + tuning::kTrials;) {
    const Ideal image = Reduction(ideal, {}, random);
    const Cut cut(image, unusable >= cheap || idle > 1, random, context);
    const std::optional<Slice> slice = Slice::Of(image, cut, context);
    ++unusable;
    if (!slice) continue;
    survey.is_unmixed = survey.is_unmixed || slice->is_cohen_macaulay();
    std::vector<Sample> samples = SamplesOf(cut, slice->MinimalPolynomial(context), context);
    std::vector<Exponent> degrees;
    for (const Sample& sample : samples) degrees.push_back(sample.factor.Degree(0));
    // A special cut shows fewer simple points, and is no sound basis for guesses.
    const Exponent simple = std::reduce(degrees.begin(), degrees.end()) / cut.extension_degree();
    if (!over_q && simple > most_simple) survey.samples = std::move(samples);
    most_simple = std::max(most_simple, simple);
    if (ideal.degree() != simple) continue;
    --unusable;
    if (!sums) sums.emplace(ideal.degree().small());
    idle = sums->Restrict(degrees, cut.extension_degree()) ? 0 : idle + 1;
    survey.is_irreducible = sums->only_whole();
    if (survey.is_irreducible) return survey;
  }
  if (over_q && most_simple > 0) SurveyOverQ(ideal, random, survey, context);
  return survey;
}

// The points of a reduced slice are smooth, so each lies on one conjugate alone, and its field
// contains that of the conjugate. Over Q, the conjugates reduce to equal numbers of the image's.
Integer MultipleOfConjugates(const Ideal& prime, Context& context) {
  Random random = context.MakeRandom(Hash(prime.basis()));
  const Ideal image = Reduction(prime, {}, random);
  Integer multiple = prime.degree();
  if (prime.ring() != image.ring() && !SurveyLargestComponents(image, 0, context).is_irreducible)
    return multiple;
  for (int trial = 0; trial < tuning::kManyTrials && !multiple.is_one(); ++trial) {
    const Cut cut(image, true, random, context);
    const std::optional<Slice> slice = Slice::Of(image, cut, context);
    if (!slice) continue;
    Exponent sum = 0;
    Exponent common = 0;
    for (const Sample& sample : SamplesOf(cut, slice->MinimalPolynomial(context), context)) {
      sum += sample.factor.Degree(0);
      common = std::gcd(common, sample.factor.Degree(0));
    }
    if (slice->ideal().degree() == sum) multiple = Gcd(multiple, common);
  }
  return multiple;
}

}  // namespace lasker
