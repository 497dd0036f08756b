#include "decomp/local/chart.h"

#include <algorithm>

#include "ideal/basis.h"
#include "ideal/operations.h"
#include "poly/serialize.h"
#include "poly/transform.h"

namespace lasker {

Chart::Chart(const Ring& root)
    : root_(root), ring_(root), variables_(OtherVariables({}, root.variable_count())) {}

void Chart::NoteSubstitution(const Polynomial& relation) {
  steps_.push_back(
      std::make_shared<Step>(Step{.relation = {RenameVariables(relation, root_, variables_)}}));
}

void Chart::NoteUnit(int variable, const Weights& weights) {
  Step step = {.unit = variables_[variable], .weights = Weights(root_.variable_count())};
  for (size_t v = 0; v < weights.size(); ++v) step.weights[variables_[v]] = weights[v];
  steps_.push_back(std::make_shared<Step>(std::move(step)));
}

std::vector<int> Chart::Shrink(const std::vector<int>& variables) {
  std::vector<int> images = SubringImages(variables, ring_.variable_count());
  std::vector<int> kept;
  for (const int v : variables) kept.push_back(variables_[v]);
  variables_ = std::move(kept);
  ring_ = ring_.Subring(variables);
  return images;
}

Submodule Chart::PullBack(const Submodule& u, Context& context) const {
  const Context::Stage stage(context, "pulling back");
  BasisRequest request = {.ring = root_,
                          .generators = RenameVariables(u.basis(), root_, variables_)};
  if (steps_.empty()) return Submodule::FromBasis(root_, std::move(request.generators), u.rank());
  Polynomials units;
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    const auto& [relation, unit, weights] = **step;
    request.generators.insert(request.generators.end(), relation.begin(), relation.end());
    if (unit < 0) continue;
    for (Polynomial& g : request.generators) g = Homogenize(g, weights, unit);
    request.invertible.push_back(unit);
    units.push_back(Polynomial::Variable(root_, unit));
  }
  return SaturateByProduct(Ideal::FromBasis(root_, ComputeBasis(std::move(request), context)),
                           units, context);
}

void Chart::Write(ByteWriter& writer) const {
  writer.Number(variables_.size());
  for (const int v : variables_) writer.Number(v);
  writer.Number(steps_.size());
  for (const auto& step : steps_) {
    lasker::Write(writer, step->relation);
    writer.Number(step->unit + 1);
    for (const int64_t weight : step->weights) lasker::Write(writer, weight);
  }
}

Chart Chart::Read(ByteReader& reader, const Ring& root) {
  Chart chart(root);
  std::vector<int> variables(reader.Number());
  for (int& v : variables) v = static_cast<int>(reader.Number());
  chart.Shrink(variables);
  for (uint64_t count = reader.Number(); count > 0; --count) {
    Step step = {.relation = ReadPolynomials(reader, root),
                 .unit = static_cast<int>(reader.Number()) - 1};
    if (step.unit >= 0) step.weights.resize(root.variable_count());
    for (int64_t& weight : step.weights) weight = ReadInteger(reader).small();
    chart.steps_.push_back(std::make_shared<Step>(std::move(step)));
  }
  return chart;
}

std::optional<Solution> SolveForVariable(const Polynomial& f) {
  for (size_t term = 0; term < f.size(); ++term) {
    if (f.term_degree(term) != 1) continue;
    int variable = 0;
    while (f.exponent(term, variable) == 0) ++variable;
    bool alone = true;
    for (size_t other = 0; other < f.size() && alone; ++other)
      alone = other == term || f.exponent(other, variable) == 0;
    if (alone)
      return Solution{variable, Polynomial::Variable(f.ring(), variable) -
                                    (Rational(1) / f.coefficient(term)) * f};
  }
  return std::nullopt;
}

std::vector<int> Support(const Ring& ring, const Polynomials& polynomials) {
  std::vector<bool> occurs(ring.variable_count());
  for (const Polynomial& f : polynomials) {
    for (const int v : f.Support()) occurs[v] = true;
  }
  std::vector<int> support;
  for (int v = 0; v < ring.variable_count(); ++v) {
    if (occurs[v]) support.push_back(v);
  }
  return support;
}

}  // namespace lasker
