#include "decomp/closures/points.h"

#include <algorithm>

#include "decomp/problem/tuning.h"
#include "decomp/slices/slice.h"
#include "modular/primes.h"

namespace lasker {
namespace {

using Element = Point::Element;

// Each of these is false if what the step inverts vanishes at the point.

bool Undo(const Relation& relation, Point& point, Context& context) {
  const QuotientRing& field = point.field;
  const Element unit = point.Evaluate(relation.coefficient, context);
  if (unit.empty()) return false;
  Element& value = point.coordinates[relation.variable];
  value = field.Negate(point.Evaluate(relation.rest, context));
  if (!value.empty()) value = field.Multiply(value, field.Inverse(unit, context));
  return true;
}

bool Undo(const Scaling& scaling, Point& point, Context& context) {
  const QuotientRing& field = point.field;
  const Element unit = point.coordinates[scaling.variable];
  if (unit.empty()) return false;
  const Element inverse = field.Inverse(unit, context);
  for (size_t v = 0; v < scaling.weights.size(); ++v) {
    const int64_t weight = scaling.weights[v];
    if (weight == 0 || static_cast<int>(v) == scaling.variable) continue;
    point.coordinates[v] = field.Multiply(
        point.coordinates[v], field.Power(weight > 0 ? unit : inverse, std::abs(weight), context));
  }
  return true;
}

// Sums the series of exp(time * derivation).
void Move(Point& point, const Polynomial& derivation, const Element& time, Context& context) {
  const QuotientRing& field = point.field;
  const PrimeField& base = field.base().prime_field();
  std::vector<Element> term = point.coordinates;
  for (uint64_t k = 1; k == 1 || !std::ranges::all_of(term, &Element::empty); ++k) {
    const Element step = field.Multiply(time, {base.Inverse(k)});
    std::vector<Element> next(term.size());
    context.Spend(30 * derivation.size());
    for (size_t i = 0; i < derivation.size(); ++i) {
      const std::vector<int> source = derivation.Terms(i, i + 1).Support();
      if (source.empty() && k > 1) continue;
      const Element speed_of_term =
          field.Multiply(source.empty() ? Element{1} : term[source.front()],
                         field.Reduce({base.From(derivation.numerator(i))}));
      Element& sum = next[derivation.component(i)];
      sum = field.Add(std::move(sum), field.Multiply(step, speed_of_term));
    }
    term = std::move(next);
    for (size_t v = 0; v < term.size(); ++v)
      point.coordinates[v] = field.Add(std::move(point.coordinates[v]), term[v]);
  }
}

bool Undo(const Flows& flows, Point& point, Context& context) {
  std::vector<Element> times;
  for (const int v : flows.variables) times.push_back(std::exchange(point.coordinates[v], {}));
  for (size_t i = times.size(); i-- > 0;) Move(point, flows.derivations[i], times[i], context);
  return !point.Evaluate(flows.Speed(), context).empty();
}

}  // namespace

std::optional<Point> RandomPointAbove(const Chart& chart, const Ideal& ideal, Random& random,
                                      Context& context) {
  if (!ideal.is_zero() && ideal.degree() > tuning::kLargestDegreeForPoint) return std::nullopt;
  for (int trial = 0; trial < tuning::kTrials; ++trial) {
    const std::optional<Point> local = RandomZero(ideal, random, context);
    if (!local) continue;
    Point point = {local->field};
    for (int v = 0; v < chart.root().variable_count(); ++v)
      point.coordinates.push_back(point.field.RandomElement(random));
    for (size_t v = 0; v < local->coordinates.size(); ++v)
      point.coordinates[chart.variables()[v]] = local->coordinates[v];
    const auto is_undone = [&](const std::shared_ptr<const Chart::Step>& step) {
      return std::visit([&](const auto& own) { return Undo(own, point, context); }, *step);
    };
    if (std::all_of(chart.steps().rbegin(), chart.steps().rend(), is_undone)) return point;
  }
  return std::nullopt;
}

Sampler SamplerOf(Chart chart, Ideal prime, std::vector<int> used) {
  return [chart = std::move(chart), prime = std::move(prime), used = std::move(used)](
             uint64_t p, Random& random, Context& context) -> std::optional<Point> {
    const Ring ring = prime.ring().WithCharacteristic(p);
    if (ring != prime.ring() && !AreIntegralAt(prime.basis(), p)) return std::nullopt;
    const std::optional<Point> whole = RandomPointAbove(chart, prime.In(ring), random, context);
    if (!whole) return std::nullopt;
    Point point = {whole->field};
    for (const int v : used) point.coordinates.push_back(whole->coordinates[v]);
    return point;
  };
}

}  // namespace lasker
