#include "modular/witnesses.h"

#include <algorithm>
#include <numeric>

#include "base/tasks.h"
#include "groebner/core/homogenize.h"
#include "groebner/core/shape.h"
#include "groebner/f4/f4.h"
#include "groebner/f4/saved_rows.h"
#include "groebner/f4/skeleton.h"
#include "groebner/f4/span_check.h"
#include "modular/lift.h"
#include "modular/primes.h"
#include "modular/tuning.h"

namespace lasker {
namespace {

bool IsHomogeneous(const Polynomial& f, const std::vector<int64_t>& weights) {
  const SugarDegree degree(f.packing(), weights);
  for (size_t i = 1; i < f.size(); ++i) {
    if (degree(f.monomial(i)) != degree(f.monomial(0))) return false;
  }
  return true;
}

// Watches the leading terms of elements of I until (b) or (c) holds.
class Goal {
 public:
  Goal(const Polynomials& basis, const Polynomials& inputs)
      : variables_(inputs.front().ring().variable_count()),
        bounded_(static_cast<size_t>(variables_) * RankOf(inputs)) {
    for (const Polynomial& g : basis) missing_.push_back(&g);
    for (const Polynomial& f : inputs) See(f);
  }

  // Looks only at the variables of the basis, so f may be homogenized.
  void See(const Polynomial& f) {
    std::vector<Exponent> lead = f.exponents(0);
    lead.resize(variables_);
    const Exponent degree = std::accumulate(lead.begin(), lead.end(), Exponent{0});
    for (int v = 0; v < variables_; ++v) {
      if (lead[v] == degree) bounded_[f.component(0) * variables_ + v] = true;
    }
    std::erase_if(missing_, [&](const Polynomial* g) {
      int v = 0;
      while (v < variables_ && g->exponent(0, v) >= lead[v]) ++v;
      return v == variables_ && g->component(0) == f.component(0);
    });
  }
  bool reached() const {
    return missing_.empty() || std::find(bounded_.begin(), bounded_.end(), false) == bounded_.end();
  }

 private:
  int variables_;
  std::vector<bool> bounded_;  // By component and variable: whether a pure power was seen.
  std::vector<const Polynomial*> missing_;
};

// Whether the results of the first steps lift to p-integral elements of the submodule.
bool HasWitnesses(const BasisRequest& request, const f4::Trace& trace, size_t steps, uint64_t p,
                  size_t max_primes, Context& context) {
  const std::vector<uint32_t> witnesses = ResultsOf(trace, steps);
  context.Count("witnesses", witnesses.size());
  const auto image = [&](const Ring& ring, Context& inner) {
    return trace.Replay(request, ring, witnesses, inner);
  };
  const auto prove = [&](const Polynomials& candidate, const Ring&, Context& inner) {
    std::vector<const Polynomial*> lifted;
    for (const Polynomial& witness : candidate) {
      if (witness.size() != trace.supports.terms(witnesses[lifted.size()]).size()) return false;
      lifted.push_back(&witness);
    }
    return SpanTheirSteps(lifted, request, trace, steps, inner);
  };
  const std::optional<Polynomials> lifted = TryLiftFromPrimes({.kind = "witnesses",
                                                               .ring = request.ring,
                                                               .inputs = AllInputs(request),
                                                               .key = p,
                                                               .image = image,
                                                               .prove = prove,
                                                               .max_primes = max_primes},
                                                              context);
  return lifted && AreIntegralAt(*lifted, p);
}

// Whether the witnesses are already large halfway, so that the later ones would be out of reach.
bool SwellEarly(const BasisRequest& request, const f4::Trace& trace, size_t steps, uint64_t p,
                size_t max_primes, Context& context) {
  std::vector<const f4::Step*> falls;
  for (const f4::Step& step : std::span(trace.steps).first(steps)) {
    if (step.degree_falls) falls.push_back(&step);
  }
  if (std::ssize(falls) < tuning::kMoreTrials) return false;
  const std::vector<uint32_t> sample = {falls[(falls.size() - 1) / 2]->results.back().element};
  const auto image = [&](const Ring& ring, Context& inner) {
    return trace.Replay(request, ring, sample, inner);
  };
  return !TryLiftFromPrimes({.kind = "sample",
                             .ring = request.ring,
                             .inputs = AllInputs(request),
                             .key = p,
                             .image = image,
                             .max_primes = max_primes / tuning::kTrialShare},
                            context);
}

// Up to the last fall in degree before the goal is reached. Without a degree order, any step may
// hide a fall.
size_t CountWitnessSteps(const f4::Trace& trace, const Ring& ring, Goal goal) {
  constexpr std::array<uint32_t, 1> kOne = {1};
  size_t count = 0;
  for (size_t i = 0; !goal.reached(); ++i) {
    if (trace.steps[i].degree_falls || !ring.order().refines_degree()) count = i + 1;
    for (const f4::Row& row : trace.steps[i].results) {
      goal.See(trace.supports.WithResidues<uint32_t>(row.element, kOne, ring));
    }
  }
  return count;
}

// After each fall in degree, the coefficients of a run may grow by a factor. The homogenized input
// takes more steps, but their results belong to a reduced basis and stay moderate.
bool HasHomogeneousWitnesses(const Polynomials& inputs, Goal goal, uint64_t p, Context& context) {
  BasisRequest request = Homogenized(inputs, inputs.front().ring());
  request.stop = [&](const Polynomial& g) {
    goal.See(g);
    return goal.reached();
  };
  const uint32_t prime =
      PrimeSource(inputs, context.MakeRandom(HashCombine(Hash(inputs), p))).Next();
  const f4::Trace trace = LearnTrace(request, prime, context);
  return goal.reached() && HasWitnesses(request, trace, trace.steps.size(), p, SIZE_MAX, context);
}

}  // namespace

std::vector<uint32_t> ResultsOf(const f4::Trace& trace, size_t steps) {
  std::vector<uint32_t> results;
  for (size_t i = 0; i < steps; ++i) {
    for (const f4::Row& row : trace.steps[i].results) results.push_back(row.element);
  }
  return results;
}

bool SpanTheirSteps(const std::vector<const Polynomial*>& witnesses, const BasisRequest& request,
                    const f4::Trace& trace, size_t steps, Context& context) {
  std::vector<const Polynomial*> elements = f4::Inputs(request);
  elements.insert(elements.end(), witnesses.begin(), witnesses.end());
  f4::SpanCheck check(std::move(elements));
  const auto spans = [&](size_t i, Context& inner) {
    return check.RowsVanish(trace.steps[i].matrix, trace.steps[i].results, inner);
  };
  const auto key = [&] {
    uint64_t hash = Hash(AllInputs(request));
    for (const Polynomial* witness : witnesses) hash = HashCombine(hash, witness->Hash());
    for (const f4::Step& step : std::span(trace.steps).first(steps))
      hash = HashCombine(HashCombine(hash, f4::ShapeOf(step.matrix)), f4::ShapeOf(step.results));
    return hash;
  };
  const std::vector<bool> spanned = RunTasks(
      "steps", key, steps, spans,
      [](ByteWriter& writer, bool verdict) { writer.Number(verdict ? 1 : 0); },
      [](ByteReader& reader) { return reader.Number() != 0; }, context);
  return std::find(spanned.begin(), spanned.end(), false) == spanned.end();
}

bool LiesInInput(const Polynomials& basis, const BasisRequest& request, const f4::Trace& trace,
                 uint64_t p, Context& context) {
  const Polynomials inputs = AllInputs(request);
  if (std::ranges::all_of(inputs,
                          [&](const auto& f) { return IsHomogeneous(f, request.weights); })) {
    return true;
  }
  const Goal goal(basis, inputs);
  const size_t steps = CountWitnessSteps(trace, request.ring, goal);
  if (steps == 0) return true;
  const size_t max_primes =
      tuning::kPrimesOfShortCut + CoefficientBits(basis) / tuning::kBitsPerWitnessPrime;
  return (!SwellEarly(request, trace, steps, p, max_primes, context) &&
          HasWitnesses(request, trace, steps, p, max_primes, context)) ||
         HasHomogeneousWitnesses(inputs, goal, p, context);
}

}  // namespace lasker
