#include "ideal/resolution.h"

#include <algorithm>

#include "groebner/normal_form.h"
#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker {
namespace {

int SourceRank(const Generators& map) { return static_cast<int>(map.elements.size()); }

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
  Polynomials candidates = NewElements(u.basis(), base.basis());
  std::stable_sort(
      candidates.begin(), candidates.end(), [](const Polynomial& a, const Polynomial& b) {
        return std::pair(a.TotalDegree(), a.size()) < std::pair(b.TotalDegree(), b.size());
      });
  Polynomials generators;
  Polynomials pending;
  Submodule reached = base;
  for (Polynomial& g : candidates) {
    // A linear element of a reduced basis is seldom redundant, so those are not tested.
    if (g.TotalDegree() > 1) reached = Sum(reached, std::exchange(pending, {}), context);
    if (reached.Contains(g, context)) continue;
    pending.push_back(g);
    generators.push_back(std::move(g));
  }
  return generators;
}

Resolution::Resolution(const Submodule& u, Context& context) {
  maps_.push_back(
      {u.ring(), FewGenerators(u, Submodule::Zero(u.ring(), u.rank()), context), u.rank()});
}

const Generators& Resolution::Differential(int i, Context& context) {
  const Context::Stage stage(context, "resolutions");
  while (static_cast<int>(maps_.size()) < i) {
    const Generators& last = maps_.back();
    const Submodule kernel = KernelOf(last, Submodule::Zero(last.ring, SourceRank(last)),
                                      Submodule::Zero(last.ring, last.rank), context);
    maps_.push_back({kernel.ring(),
                     FewGenerators(kernel, Submodule::Zero(kernel.ring(), kernel.rank()), context),
                     kernel.rank()});
  }
  return maps_[i - 1];
}

Resolution::Ext Resolution::ExtModule(int i, Context& context) {
  const Generators next = Transpose(Differential(i + 1, context));
  const Context::Stage stage(context, "Ext");
  Submodule boundaries = i == 0 ? Submodule::Zero(next.ring, SourceRank(next))
                                : Submodule(Transpose(maps_[i - 1]), context);
  const Submodule cycles =
      KernelOf(next, boundaries, Submodule::Zero(next.ring, next.rank), context);
  return {FewGenerators(cycles, boundaries, context), std::move(boundaries)};
}

Ideal Resolution::ExtAnnihilator(int i, Context& context) {
  const Ext ext = ExtModule(i, context);
  const Context::Stage stage(context, "Ext");
  return Annihilator(ext.boundaries, ext.cycles, context);
}

}  // namespace lasker
