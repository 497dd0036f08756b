#include "decomp/charts/chart.h"

#include "poly/transform.h"

namespace lasker {

Polynomial Scaling::Apply(const Polynomial& f) const {
  // The power of x that a term lacks to be homogeneous for the opposite weights is its own weight.
  Weights opposite = weights;
  for (int64_t& weight : opposite) weight = -weight;
  opposite[variable] = 0;
  const Polynomial moved = Homogenize(f, opposite, variable);
  if (moved.is_zero()) return moved;
  std::vector<Exponent> power(weights.size());
  power[variable] = MonomialContent(moved)[variable];
  return DivideByMonomial(moved, power);
}

Chart::Chart(const Ring& root)
    : root_(root), ring_(root), variables_(OtherVariables({}, root.variable_count())) {}

Chart::Chart(Ring root, Ring ring, std::vector<int> variables,
             std::vector<std::shared_ptr<const Step>> steps)
    : root_(std::move(root)),
      ring_(std::move(ring)),
      variables_(std::move(variables)),
      steps_(std::move(steps)) {
  for (const auto& step : steps_) eliminated_ += std::holds_alternative<Relation>(*step) ? 1 : 0;
}

Polynomial Chart::InRoot(const Polynomial& f) const {
  return ring_.variable_count() == root_.variable_count() && is_in_order()
             ? f.In(root_)
             : RenameVariables(f, root_, variables_);
}

void Chart::Eliminate(const Relation& relation) {
  steps_.push_back(std::make_shared<Step>(Relation{
      variables_[relation.variable], InRoot(relation.coefficient), InRoot(relation.rest)}));
  ++eliminated_;
}

void Chart::Scale(const Scaling& scaling) {
  Scaling step = {variables_[scaling.variable], Weights(root_.variable_count())};
  for (size_t v = 0; v < variables_.size(); ++v) step.weights[variables_[v]] = scaling.weights[v];
  steps_.push_back(std::make_shared<Step>(std::move(step)));
}

void Chart::Straighten(const Flows& flows) {
  LASKER_ASSERT(ring_ == root_);
  steps_.push_back(std::make_shared<Step>(flows));
}

std::vector<int> Chart::Shrink(const std::vector<int>& variables) {
  std::vector<int> images = SubringImages(variables, ring_.variable_count());
  if (variables.size() == variables_.size() && std::ranges::is_sorted(variables)) return images;
  std::vector<int> kept;
  for (const int v : variables) kept.push_back(variables_[v]);
  variables_ = std::move(kept);
  ring_ = ring_.Subring(variables);
  return images;
}

}  // namespace lasker
