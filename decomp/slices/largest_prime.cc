#include "decomp/slices/largest_prime.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/localize/localize.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "decomp/slices/forms.h"
#include "decomp/slices/irreducible.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

// The hull of an ideal whose one largest component is reduced. Forms that vanish on that cut down
// the other components, and usually leave none. Until then they race the direct way.
Ideal HullOfReduced(Ideal ideal, Context& context) {
  bool is_cut_down = false;
  const auto contraction = [&] { return HullOfIrreducible(ideal, context); };
  const auto with_forms = [&]() -> Turnout<Ideal> {
    Ideal larger = Sum(ideal, FormsOnIrreducible(ideal, context), context);
    is_cut_down = larger.dimension() == ideal.dimension() && larger != ideal;
    if (!is_cut_down) return Miss::kPasses;
    return larger;
  };
  Race<Ideal> race(context);
  race.Enter(routes::kContraction, contraction, Part(3)).Enter(routes::kVanishingForms, with_forms);
  ideal = race.Run(tuning::kTurn);
  while (std::exchange(is_cut_down, false)) ideal = race.Run(race.budget());
  return ideal;
}

class Splitter {
 public:
  Splitter(const Ideal& ideal, int attempt, Context& context)
      : ideal_(ideal), attempt_(attempt), context_(context) {}

  Polynomials Forms(const Ideal& part, const Sample* sample) const {
    Polynomials forms;
    if (sample != nullptr) forms = FormsOnComponent(part, sample->cut, sample->factor, context_);
    return forms.empty() ? FormsOnLargestComponents(part, context_) : forms;
  }

  // The prime of the sample's points or, without a sample, of any component. `first` are its forms.
  std::optional<Ideal> Isolate(const Sample* sample, const Polynomials& first) const {
    std::optional<Sample> own;
    for (Ideal current = ideal_;;) {
      const Polynomials forms = current == ideal_ ? first : Forms(current, sample);
      if (forms.empty()) return std::nullopt;
      current = Sum(current, forms, context_);
      if (current.dimension() != ideal_.dimension()) return std::nullopt;
      const bool over_q = current.ring().characteristic() == 0;
      if (sample != nullptr && over_q && current.degree() > sample->factor.Degree(0)) continue;
      const Survey survey = SurveyLargestComponents(current, attempt_, context_);
      if (survey.is_irreducible) {
        return survey.is_unmixed ? current : HullOfReduced(current, context_);
      }
      if (sample == nullptr && !survey.samples.empty())
        sample = &own.emplace(survey.samples.front());
    }
  }

 private:
  const Ideal& ideal_;
  int attempt_;
  Context& context_;
};

// Over F_p a component has several samples.
bool IsExplained(const Sample& sample, const Primes& primes, Context& context) {
  return sample.factor.ring().characteristic() != 0 &&
         std::ranges::any_of(primes, [&](const Ideal& prime) {
           const std::optional<Slice> slice = Slice::Of(prime, sample.cut, context);
           return !slice || TryDivide(slice->MinimalPolynomial(context), sample.factor);
         });
}

}  // namespace

LargestPrimes LargestPrimesBySlices(const Ideal& ideal, bool is_unmixed, int attempt,
                                    Context& context) {
  const uint64_t start = context.spent();
  const Survey survey = SurveyLargestComponents(ideal, attempt, context);
  is_unmixed = is_unmixed || survey.is_unmixed;
  if (survey.is_irreducible) {
    const Ideal prime = is_unmixed ? ideal : HullOfReduced(ideal, context);
    return {{prime}, prime == ideal};
  }
  const Splitter splitter(ideal, attempt, context);
  const std::vector<Sample>& samples = survey.samples;
  const Sample* const sample = samples.empty() ? nullptr : &samples.front();
  const Polynomials forms = splitter.Forms(ideal, sample);
  // A component that is all but linear is isolated at once, and so are any others like it.
  const int codimension = ideal.ring().variable_count() - ideal.dimension();
  const auto known = std::ranges::count(ideal.basis(), 1, &Polynomial::TotalDegree);
  const bool is_simple = sample != nullptr && std::ssize(forms) + known + 1 >= codimension;
  const bool are_many = ideal.ring().characteristic() == 0 && samples.size() > 2;
  if (!is_simple && !are_many && !forms.empty() && forms.front().TotalDegree() == 1)
    return {.hyperplane = std::ranges::min_element(forms, {}, &Polynomial::size)->Primitive()};
  const std::optional<Ideal> first = splitter.Isolate(sample, forms);
  if (!first) return {};
  Primes primes = {*first};
  Integer degree = first->degree();
  for (size_t i = 1; i < samples.size() && degree < ideal.degree(); ++i) {
    if (IsExplained(samples[i], primes, context)) continue;
    const auto prime =
        Try(routes::kFurtherSlices,
            tuning::kTurn + tuning::kWorthOfFurtherPrime * (context.spent() - start), context,
            [&] { return splitter.Isolate(&samples[i], splitter.Forms(ideal, &samples[i])); });
    if (!prime || !*prime || std::ranges::count(primes, **prime) > 0) break;
    degree += primes.emplace_back(**prime).degree();
  }
  return {primes, is_unmixed && degree == ideal.degree()};
}

}  // namespace lasker
