#include "decomp/search/common/locus.h"

#include <algorithm>

#include "base/race.h"
#include "decomp/problem/routes.h"
#include "decomp/problem/tuning.h"
#include "factor/factor.h"
#include "poly/span.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

bool Has(const Polynomials& list, const Polynomial& f) {
  return std::ranges::find(list, f) != list.end();
}

}  // namespace

Locus Locus::Root(const Search& search, Context& context) {
  Locus root = {.chart = Chart(search.input.ring),
                .parameters = search.parameters,
                .least_dimension =
                    std::max(search.least_dimension, static_cast<int>(search.parameters.size())),
                .base = search.basis};
  for (const Polynomial& f : search.nonzero) {
    root.is_empty = root.is_empty || f.is_zero();
    AppendFactors(f, root.nonzero, context);
  }
  if (!search.basis) root.unsaturated = root.nonzero;
  return root;
}

bool Locus::IsParameter(int variable) const {
  return std::ranges::find(parameters, variable) != parameters.end();
}

bool Locus::IsNonzero(const Polynomial& irreducible) const {
  return Has(nonzero, irreducible) ||
         (!parameters.empty() &&
          std::ranges::all_of(irreducible.Support(), [&](int v) { return IsParameter(v); }));
}

Polynomials Locus::Generators(Context& context) const {
  Polynomials generators;
  for (const Equation& equation : equations) {
    Polynomial product = equation.front();
    for (size_t i = 1; i < equation.size(); ++i) product = Multiply(product, equation[i], context);
    generators.push_back(std::move(product));
  }
  return generators;
}

void Locus::Invert(const Polynomial& f) {
  nonzero.push_back(f);
  unsaturated.push_back(f);
}

void AppendFactors(const Polynomial& f, Polynomials& list, Context& context) {
  for (auto& power : Factor(f, context).factors) {
    if (!Has(list, power.factor)) list.push_back(std::move(power.factor));
  }
}

bool TransformFactors(Polynomials& factors, const Change& change, bool keeps_irreducible,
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

bool TransformUnits(Locus& locus, const Change& change, bool keeps_irreducible, Context& context) {
  context.Spend(2 * locus.equations.size());
  for (Polynomials* list : {&locus.nonzero, &locus.unsaturated})
    locus.is_empty = locus.is_empty || !TransformFactors(*list, change, keeps_irreducible, context);
  return !locus.is_empty;
}

Change Eliminating(const Relation& relation, Context& context) {
  return [&](const Polynomial& f) {
    return f.Degree(relation.variable) > 0 ? std::optional(relation.Apply(f, context))
                                           : std::nullopt;
  };
}

Polynomials IndependentEquations(const Search& search, Context& context) {
  Polynomials polynomials = search.input.elements;
  std::ranges::stable_sort(polynomials, {}, &Polynomial::size);
  const auto independent = [&] {
    LinearSpan span;
    Polynomials kept;
    for (const Polynomial& f : polynomials) {
      if (span.Add(f, context)) kept.push_back(f);
    }
    return kept;
  };
  return Try(routes::kIndependentEquations, tuning::kTurn / 2, context, independent)
      .value_or(polynomials);
}

bool TidyEquations(Locus& locus) {
  if (locus.is_empty) return false;
  std::vector<Equation>& equations = locus.equations;
  for (Equation& equation : equations) {
    std::erase_if(equation,
                  [&](const Polynomial& f) { return f.is_constant() || locus.IsNonzero(f); });
    locus.is_empty = locus.is_empty || equation.empty();
    std::ranges::sort(equation, CanonicalLess);
  }
  if (locus.is_empty) return false;
  const auto less = [](const Equation& a, const Equation& b) {
    return a.size() != b.size() ? a.size() < b.size()
                                : std::ranges::lexicographical_compare(a, b, CanonicalLess);
  };
  if (!std::ranges::is_sorted(equations, less)) std::ranges::sort(equations, less);
  equations.erase(std::unique(equations.begin(), equations.end()), equations.end());
  return true;
}

bool IsTooSmall(const Locus& locus) {
  return locus.chart.dimension() - (locus.equations.empty() ? 0 : 1) < locus.least_dimension;
}

bool Shrink(Locus& locus, const std::vector<Polynomials*>& lists) {
  std::vector<bool> occurs(locus.ring().variable_count());
  const auto note = [&](const Polynomials& list) {
    for (const int v : Support(locus.ring(), list)) occurs[v] = true;
  };
  for (const Polynomials* list : lists) note(*list);
  for (const Equation& equation : locus.equations) note(equation);
  // An inequation in other variables altogether holds on every component.
  const auto is_apart = [&](const Polynomial& f) {
    return std::ranges::none_of(f.Support(), [&](int v) { return occurs[v]; });
  };
  const size_t dropped = std::erase_if(locus.nonzero, is_apart);
  std::erase_if(locus.unsaturated, is_apart);
  note(locus.nonzero);

  std::vector<int> used;
  for (int v = 0; v < std::ssize(occurs); ++v) {
    if (occurs[v]) used.push_back(v);
  }
  if (used.size() == occurs.size()) return dropped > 0;
  Arrange(locus, lists, used);
  return true;
}

void Arrange(Locus& locus, std::vector<Polynomials*> lists, const std::vector<int>& variables) {
  const std::vector<int> images = locus.chart.Shrink(variables);
  for (Equation& equation : locus.equations) lists.push_back(&equation);
  lists.insert(lists.end(), {&locus.nonzero, &locus.unsaturated});
  for (Polynomials* list : lists) {
    *list = RenameVariables(*list, locus.ring(), images);
    if (std::ranges::is_sorted(variables)) continue;
    for (Polynomial& f : *list) f = f.Primitive();
  }
  for (int& v : locus.parameters) v = images[v];
  std::erase(locus.parameters, -1);
  std::ranges::sort(locus.parameters);
}

}  // namespace lasker::search
