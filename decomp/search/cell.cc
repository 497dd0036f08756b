#include "decomp/search/cell.h"

#include <algorithm>
#include <set>

#include "base/race.h"
#include "decomp/routes.h"
#include "factor/factor.h"
#include "groebner/normal_form.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

bool Has(const Polynomials& list, const Polynomial& f) {
  return std::ranges::find(list, f) != list.end();
}

void AppendFactors(const Polynomial& f, Polynomials& list, Context& context) {
  for (auto& power : Factor(f, context).factors) {
    if (!Has(list, power.factor)) list.push_back(std::move(power.factor));
  }
}

// Returns false if some image is zero.
bool TransformFactors(Polynomials& factors, const Cell::Change& change, bool keeps_irreducible,
                      Context& context) {
  Polynomials images;
  std::erase_if(factors, [&](const Polynomial& f) {
    std::optional<Polynomial> image = change(f);
    if (image) images.push_back(std::move(*image));
    return image.has_value();
  });
  if (std::ranges::any_of(images, &Polynomial::is_zero)) return false;
  for (const Polynomial& f : images) {
    if (!keeps_irreducible) {
      AppendFactors(f, factors, context);
    } else if (!f.is_constant() && !Has(factors, f.Primitive())) {
      factors.push_back(f.Primitive());
    }
  }
  return true;
}

void TransformList(Polynomials& list, const Cell::Change& change) {
  for (Polynomial& f : list) {
    if (std::optional<Polynomial> image = change(f)) f = std::move(*image);
  }
  std::erase_if(list, std::mem_fn(&Polynomial::is_zero));
}

std::vector<Polynomials*> SchemeLists(Cell& cell) {
  if (!cell.scheme) return {};
  Cell::Scheme& scheme = *cell.scheme;
  return {&scheme.inside, &scheme.pending, &scheme.torsion_generators, &scheme.members};
}

void DropImpliedEquations(std::vector<Cell::Equation>& equations) {
  std::vector<Cell::Equation> kept;
  for (Cell::Equation& equation : equations) {
    bool implied = false;
    for (size_t i = 0; i < kept.size() && kept[i].size() < equation.size() && !implied; ++i)
      implied = std::ranges::includes(equation, kept[i], CanonicalLess);
    if (!implied) kept.push_back(std::move(equation));
  }
  equations = std::move(kept);
}

// Fewer equations make Krull's bound sharper. The shorter ones are kept.
Polynomials WithoutLinearRelations(Polynomials polynomials, Context& context) {
  constexpr uint64_t kBudget = 500000;
  std::ranges::stable_sort(polynomials, {}, &Polynomial::size);
  const auto lead_less = [](const Polynomial& a, const Polynomial& b) {
    return CompareLeading(a, b) < 0;
  };
  const auto independent = [&] {
    std::set<Polynomial, decltype(lead_less)> echelon(lead_less);
    Polynomials kept;
    for (const Polynomial& f : polynomials) {
      for (Polynomial rest = f; !rest.is_zero();) {
        context.Spend(10 + rest.size() * (4 + rest.CoefficientBits() / 16));
        const auto [row, is_new] = echelon.insert(rest = rest.Monic());
        if (is_new) kept.push_back(f);
        rest = rest - *row;
      }
    }
    return kept;
  };
  return Try(routes::kIndependentEquations, kBudget, context, independent).value_or(polynomials);
}

template <typename T>
void MoveInto(std::vector<T>& to, std::vector<T>& from) {
  to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

}  // namespace

Cell Cell::Root(const Search& search, Context& context) {
  const auto& [ring, elements, rank] = search.input;
  Cell cell = {.chart = Chart(ring),
               .parameters = search.parameters,
               .least_dimension =
                   std::max(search.least_dimension, static_cast<int>(search.parameters.size())),
               .base = search.basis};
  for (const Polynomial& f : search.nonzero) {
    cell.is_empty = cell.is_empty || f.is_zero();
    AppendFactors(f, cell.nonzero, context);
  }
  if (!search.basis) cell.unsaturated = cell.nonzero;
  if (search.goal != Search::Goal::kMinimalPrimes)
    cell.scheme = {.torsion_generators = {Polynomial(ring, 1)}};
  if (rank == 1) {
    cell.is_unmixed =
        search.basis && search.basis->dimension() + std::ssize(elements) == ring.variable_count();
    for (const Polynomial& f : WithoutLinearRelations(elements, context))
      cell.AddEquation(f, context);
    return cell;
  }
  const Context::Stage stage(context, "bases");
  cell.base.emplace(search.input, context);
  cell.scheme = {.torsion = Submodule::Unit(ring, rank)};
  return cell;
}

bool Cell::is_whole() const {
  return scheme->pending.empty() &&
         (base ? scheme->torsion->is_unit()
               : std::ranges::any_of(scheme->torsion_generators, &Polynomial::is_constant));
}

bool Cell::IsParameter(int variable) const {
  return std::ranges::find(parameters, variable) != parameters.end();
}

bool Cell::IsNonzero(const Polynomial& irreducible) const {
  return Has(nonzero, irreducible) ||
         (!parameters.empty() &&
          std::ranges::all_of(irreducible.Support(), [&](int v) { return IsParameter(v); }));
}

Polynomials Cell::Generators(Context& context) const {
  Polynomials generators;
  for (const Equation& equation : equations) {
    Polynomial product = equation.front();
    for (size_t i = 1; i < equation.size(); ++i) product = Multiply(product, equation[i], context);
    generators.push_back(std::move(product));
  }
  return generators;
}

void Cell::AddEquation(const Polynomial& f, Context& context) {
  if (f.is_zero()) return;
  if (scheme) return equations.push_back({f.Primitive()});
  AppendFactors(f, equations.emplace_back(), context);
}

void Cell::Invert(const Polynomial& f) {
  nonzero.push_back(f);
  unsaturated.push_back(f);
}

void Cell::Vanish(const Polynomial& f) {
  is_open = false;
  if (scheme) return scheme->pending.push_back(f);
  ForgetBases();
  equations.push_back({f});
}

void Cell::ForgetBases() {
  equations_are_basis = is_unmixed = false;
  if (pace == Pace::kPostponed) pace = Pace::kQuick;
  if (!base) return;
  if (scheme) {
    scheme->torsion_generators = NewElements(scheme->torsion->basis(), base->basis());
    scheme->torsion.reset();
    // The equations alone would have to be saturated all over again.
    if (!scheme->is_generated) scheme->members = base->basis();
    scheme->saturation.reset();
  }
  base.reset();
}

void Cell::Transform(const Change& change, bool keeps_irreducible, Context& context) {
  ForgetBases();
  context.Spend(2 * equations.size());
  for (Polynomials* list : {&nonzero, &unsaturated})
    is_empty = is_empty || !TransformFactors(*list, change, keeps_irreducible, context);
  if (is_empty) return;
  for (Polynomials* list : SchemeLists(*this)) TransformList(*list, change);
  std::erase_if(equations, [&](Equation& factors) {
    if (!scheme) return !TransformFactors(factors, change, keeps_irreducible, context);
    if (std::optional<Polynomial> image = change(factors[0])) factors[0] = image->Primitive();
    return factors[0].is_zero();
  });
}

void Cell::Eliminate(const Relation& relation, Context& context) {
  chart.Eliminate(relation);
  ForgetBases();
  const auto change = [&](const Polynomial& f) {
    return f.Degree(relation.variable) > 0 ? std::optional(relation.Apply(f, context))
                                           : std::nullopt;
  };
  // Numerators are right only up to powers of the coefficient.
  if (scheme && !relation.coefficient.is_constant())
    AppendFactors(relation.coefficient, unsaturated, context);
  Transform(change, false, context);
}

void Cell::Shrink() {
  std::vector<Polynomials*> lists = SchemeLists(*this);
  for (Equation& equation : equations) lists.push_back(&equation);
  std::vector<bool> occurs(ring().variable_count());
  const auto note = [&](const Polynomials& list) {
    for (const int v : Support(ring(), list)) occurs[v] = true;
  };
  for (const Polynomials* list : lists) note(*list);
  // An inequation in other variables altogether holds on every component.
  const auto is_apart = [&](const Polynomial& f) {
    return std::ranges::none_of(f.Support(), [&](int v) { return occurs[v]; });
  };
  std::erase_if(nonzero, is_apart);
  std::erase_if(unsaturated, is_apart);
  note(nonzero);

  std::vector<int> used;
  for (int v = 0; v < ring().variable_count(); ++v) {
    if (occurs[v]) used.push_back(v);
  }
  if (used.size() < occurs.size()) Arrange(used);
}

void Cell::Arrange(const std::vector<int>& variables) {
  const std::vector<int> images = chart.Shrink(variables);
  std::vector<Polynomials*> lists = SchemeLists(*this);
  for (Equation& equation : equations) lists.push_back(&equation);
  lists.insert(lists.end(), {&nonzero, &unsaturated});
  for (Polynomials* list : lists) {
    *list = RenameVariables(*list, ring(), images);
    if (std::ranges::is_sorted(variables)) continue;
    for (Polynomial& f : *list) f = f.Primitive();
  }
  for (int& v : parameters) v = images[v];
  std::erase(parameters, -1);
  std::ranges::sort(parameters);
}

void Cell::Tidy() {
  if (is_empty) return;
  for (Equation& equation : equations) {
    std::erase_if(equation, [&](const Polynomial& f) { return f.is_constant() || IsNonzero(f); });
    is_empty = is_empty || equation.empty();
    std::ranges::sort(equation, CanonicalLess);
  }
  if (is_empty) return;
  const auto less = [](const Equation& a, const Equation& b) {
    return a.size() != b.size() ? a.size() < b.size()
                                : std::ranges::lexicographical_compare(a, b, CanonicalLess);
  };
  if (!std::ranges::is_sorted(equations, less)) std::ranges::sort(equations, less);
  equations.erase(std::unique(equations.begin(), equations.end()), equations.end());
  if (scheme) {
    const auto is_unit = [](const Polynomial& f) { return f.is_constant(); };
    is_empty = (base ? *scheme->torsion == *base : scheme->torsion_generators.empty()) ||
               std::ranges::any_of(scheme->inside, is_unit);
  } else {
    DropImpliedEquations(equations);
    // A minimal prime of the input that lies in this cell is minimal over these equations too.
    least_dimension =
        std::max(least_dimension, chart.dimension() - static_cast<int>(equations.size()));
  }
  is_empty = is_empty || chart.dimension() - (equations.empty() ? 0 : 1) < least_dimension;
}

void Progress::Append(Progress other) {
  MoveInto(cells, other.cells);
  MoveInto(candidates, other.candidates);
  MoveInto(local_findings, other.local_findings);
  MoveInto(findings, other.findings);
  MoveInto(steps, other.steps);
  has_passed_over = has_passed_over || other.has_passed_over;
}

}  // namespace lasker::search
