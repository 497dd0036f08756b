#include "modular/known_series.h"

#include <algorithm>

#include "groebner/core/shape.h"
#include "modular/witnesses.h"

namespace lasker {
namespace {

std::optional<HilbertSeries> LowerBound(const BasisRequest& request, const f4::Trace& trace) {
  const bool homogeneous = AreHomogeneous(request.generators);
  if (homogeneous && request.hilbert_series && request.weights.empty())
    return request.hilbert_series;
  const Polynomials inputs = AllInputs(request);
  const int count = request.ring.variable_count();
  if (std::ssize(inputs) > count || RankOf(inputs) > 1) return std::nullopt;
  // The last step interreduces, and is not used.
  if (!homogeneous && (!request.ring.order().refines_degree() ||
                       std::any_of(trace.steps.begin(), trace.steps.end() - 1,
                                   std::mem_fn(&f4::Step::degree_falls))))
    return std::nullopt;
  HilbertSeries series = {{{0, 1}}, count};
  for (const Polynomial& f : inputs) {
    HilbertSeries shifted;
    for (const auto& [power, value] : series.numerator)
      shifted.numerator[power + f.TotalDegree()] = value;
    series = std::move(series) - shifted;
  }
  return series;
}

}  // namespace

std::optional<bool> IsBasisBySeries(const Polynomials& basis, const BasisRequest& request,
                                    const f4::Trace& trace, uint64_t p, Context& context) {
  if (!request.known.empty() || trace.steps.empty()) return std::nullopt;
  const size_t steps = trace.steps.size() - 1;
  const std::vector<uint32_t> results = ResultsOf(trace, steps);
  if (results.size() != basis.size()) return std::nullopt;
  const std::optional<HilbertSeries> bound = LowerBound(request, trace);
  if (!bound ||
      *bound != LeadingHilbertSeries(request.ring, basis, RankOf(request.generators), context))
    return std::nullopt;
  const Ring ring = request.ring.WithCharacteristic(p);
  const std::optional<Polynomials> images = trace.Replay(request, ring, results, context);
  if (!images) return std::nullopt;
  std::vector<const Polynomial*> witnesses;
  for (size_t i = 0; i < results.size(); ++i) {
    const Polynomial& image = (*images)[i];
    const auto same_lead = std::ranges::partition_point(basis, [&](const Polynomial& g) {
      return CompareLeading(g.LeadingMonomial().In(ring), image) < 0;
    });
    if (same_lead == basis.end() || image.size() != trace.supports.terms(results[i]).size() ||
        same_lead->size() != image.size() || same_lead->In(ring) != image)
      return std::nullopt;
    witnesses.push_back(&*same_lead);
  }
  context.Count("bases proven by their series");
  return SpanTheirSteps(witnesses, request, trace, steps, context);
}

}  // namespace lasker
