#include "decomp/charts/chart.h"

#include "poly/serialize.h"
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

Polynomial Chart::InRoot(const Polynomial& f) const {
  return ring_.variable_count() == root_.variable_count() ? f.In(root_)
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

std::vector<int> Chart::Shrink(const std::vector<int>& variables) {
  std::vector<int> images = SubringImages(variables, ring_.variable_count());
  if (variables.size() == variables_.size()) return images;
  std::vector<int> kept;
  for (const int v : variables) kept.push_back(variables_[v]);
  variables_ = std::move(kept);
  ring_ = ring_.Subring(variables);
  return images;
}

void Chart::Write(ByteWriter& writer) const {
  writer.Number(steps_.size());
  for (const auto& step : steps_) {
    writer.Number(step->index());
    if (const auto* relation = std::get_if<Relation>(&*step)) {
      writer.Number(relation->variable);
      lasker::Write(writer, Polynomials{relation->coefficient, relation->rest});
    } else {
      const auto& [variable, weights] = std::get<Scaling>(*step);
      writer.Number(variable);
      for (const int64_t weight : weights) lasker::Write(writer, weight);
    }
  }
  writer.Number(variables_.size());
  for (const int v : variables_) writer.Number(v);
}

Chart Chart::Read(ByteReader& reader, const Ring& root) {
  Chart chart(root);
  for (uint64_t count = reader.Number(); count > 0; --count) {
    const bool is_relation = reader.Number() == 0;
    const auto variable = static_cast<int>(reader.Number());
    if (is_relation) {
      const Polynomials parts = ReadPolynomials(reader, root);
      chart.Eliminate({variable, parts.at(0), parts.at(1)});
    } else {
      Weights weights(root.variable_count());
      for (int64_t& weight : weights) weight = ReadInteger(reader).small();
      chart.Scale({variable, std::move(weights)});
    }
  }
  std::vector<int> variables(reader.Number());
  for (int& v : variables) v = static_cast<int>(reader.Number());
  chart.Shrink(variables);
  return chart;
}

}  // namespace lasker
