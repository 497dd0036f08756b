#include "ideal/resolution.h"

#include <algorithm>

#include "groebner/core/normal_form.h"
#include "groebner/core/shape.h"
#include "groebner/schreyer.h"
#include "ideal/operations.h"
#include "poly/grading.h"
#include "poly/transform.h"

namespace lasker {
namespace {

int SourceRank(const Generators& map) { return static_cast<int>(map.elements.size()); }

// The ring under wp, if some weights make the ideal homogeneous: its resolution is then minimal.
Ring GradedRing(const Submodule& u) {
  const int count = u.ring().variable_count();
  if (u.rank() > 1 || AreHomogeneous(u.basis())) return u.ring();
  Grading grading(count);
  grading.Restrict(u.basis());
  for (int v = 0; v < count; ++v) {
    const std::optional<Weights> weights = grading.WithUnitWeight(v);
    if (!weights || *std::min_element(weights->begin(), weights->end()) <= 0) continue;
    return u.ring().WithOrder(
        {{{OrderBlock::Kind::kDegRevLex, OtherVariables({}, count), *weights}}});
  }
  return u.ring();
}

}  // namespace

Generators Transpose(const Generators& map) {
  std::vector<Polynomials> rows(map.rank);
  for (const Polynomial& column : map.elements) {
    Polynomials entries = Entries(column, map.rank);
    for (int i = 0; i < map.rank; ++i) rows[i].push_back(std::move(entries[i]));
  }
  Generators transpose = {map.ring, {}, SourceRank(map)};
  for (const Polynomials& row : rows) transpose.elements.push_back(MakeVector(map.ring, row));
  return transpose;
}

Polynomial Apply(const Generators& map, const Polynomial& vector, Context& context) {
  const Polynomials entries = Entries(vector, SourceRank(map));
  Polynomial image(map.ring);
  for (size_t i = 0; i < entries.size(); ++i) {
    if (!entries[i].is_zero()) image = image + Multiply(entries[i], map.elements[i], context);
  }
  return image;
}

Submodule KernelOf(const Generators& map, const Submodule& base, const Submodule& target,
                   Context& context) {
  Polynomials units;
  for (int i = 0; i < SourceRank(map); ++i) units.push_back(Polynomial::UnitVector(map.ring, i));
  return Kernel(units, base, map.elements, target, context);
}

Polynomials FewGenerators(const Submodule& u, const Submodule& base, Context& context) {
  // A basis element is not needed if its leading term comes from elements of lower degree.
  Polynomials generators;
  Submodule reached = base;
  for (Polynomials missing = NewElements(u.basis(), base.basis()); !missing.empty();) {
    const Exponent degree = missing.front().term_degree(0);
    const auto higher = std::find_if(missing.begin(), missing.end(), [&](const Polynomial& g) {
      return g.term_degree(0) > degree;
    });
    generators.insert(generators.end(), missing.begin(), higher);
    if (higher == missing.end()) break;
    reached = Sum(reached, {missing.begin(), higher}, context);
    missing = NewElements(u.basis(), reached.basis());
  }
  return generators;
}

Resolution::Resolution(const Submodule& u, int length, Context& context) {
  const Context::Stage stage(context, "resolutions");
  const Submodule graded = ChangeOrder(u, GradedRing(u), context);
  std::vector<Polynomials> differentials =
      SchreyerResolution(graded.ring(), graded.basis(), u.rank(), length + 1, context);
  differentials.resize(length);
  for (Polynomials& columns : differentials) {
    maps_.push_back(
        {u.ring(), In(columns, u.ring()), maps_.empty() ? u.rank() : SourceRank(maps_.back())});
  }
}

Resolution::Ext Resolution::ExtModule(int i, Context& context) const {
  const Generators next = Transpose(Differential(i + 1));
  const Context::Stage stage(context, "Ext");
  Submodule boundaries = i == 0 ? Submodule::Zero(next.ring, SourceRank(next))
                                : Submodule(Transpose(maps_[i - 1]), context);
  const Submodule cycles =
      KernelOf(next, boundaries, Submodule::Zero(next.ring, next.rank), context);
  return {FewGenerators(cycles, boundaries, context), std::move(boundaries)};
}

Ideal Resolution::ExtAnnihilator(int i, Context& context) const {
  const Ext ext = ExtModule(i, context);
  const Context::Stage stage(context, "Ext");
  return Annihilator(ext.boundaries, ext.cycles, context);
}

}  // namespace lasker
