#include "decomp/problem/presentation.h"

#include <algorithm>
#include <tuple>

#include "base/sorting.h"
#include "decomp/charts/relation.h"
#include "decomp/primes/primes.h"
#include "decomp/problem/tuning.h"
#include "decomp/symmetry/automorphisms.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/resolution.h"

namespace lasker {
namespace {

Generators UnderDegRevLex(const Generators& generators) {
  const Ring& given = generators.ring;
  if (!given.order().is_global())
    throw InputError("a decomposition needs a global order, and " + given.order().ToString() +
                     " is not one");
  for (const Polynomial& f : generators.elements) {
    if (f.ring() != given) throw InputError("a generator belongs to another ring");
    if (f.Rank() > generators.rank)
      throw InputError("the generator " + f.ToString() + " is longer than the rank");
  }
  const Ring ring = given.WithOrder(Order::DegRevLex(given.variable_count()));
  return {ring, In(generators.elements, ring), generators.rank};
}

}  // namespace

Presentation::Presentation(const Problem& problem, Context& context)
    : ring_(problem.submodule.ring),
      checks_(context),
      presented_{.submodule = UnderDegRevLex(problem.submodule),
                 .nonzero = UnderDegRevLex({ring_, problem.nonzero}).elements,
                 .min_dimension = problem.min_dimension,
                 .parameters = problem.parameters},
      images_{relations().ring, {}, relations().rank} {
  for (const int v : problem.parameters) {
    if (v < 0 || v >= ring_.variable_count() || std::ranges::count(problem.parameters, v) > 1)
      throw InputError("the parameters must be distinct variables of the ring");
  }
  if (!problem.ambient) return;
  const Context::Stage stage(context, "presentation");
  const Ring ring = relations().ring;
  const Submodule& u = submodule_.emplace(relations(), context);
  const Submodule v(UnderDegRevLex({ring_, *problem.ambient, relations().rank}), context);
  for (const Polynomial& f : problem.submodule.elements) {
    if (!v.Contains(f.In(ring), context))
      throw InputError("the generator " + f.ToVectorString(u.rank()) +
                       " is not in the ambient module");
  }
  images_.elements = FewGenerators(v, u, context);
  if (images_.elements.empty()) images_.elements.emplace_back(ring);
  const int rank = static_cast<int>(images_.elements.size());
  presented_.submodule = KernelOf(images_, Submodule::Zero(ring, rank), u, context).generators();
}

Submodule Presentation::Relations(Context& context) const {
  const Submodule u = SaturateByProduct({relations(), context}, presented_.nonzero, context);
  return presented_.parameters.empty() ? u
                                       : Fibre(u, presented_.parameters, context).Contract(context);
}

std::shared_ptr<const SymmetryGroup> Presentation::GroupOf(const Generators& generators,
                                                           Context& context) const {
  Polynomials kept = presented_.nonzero;
  for (const int v : presented_.parameters)
    kept.push_back(Polynomial::Variable(generators.ring, v));
  return FindSymmetries(generators.ring, generators.elements, kept, context);
}

Search Presentation::SearchFor(const Problem& problem, Search::Goal goal, Context& context) const {
  Search search = {.goal = goal,
                   .input = relations(),
                   .nonzero = presented_.nonzero,
                   .least_dimension = problem.min_dimension,
                   .parameters = problem.parameters};
  if (goal == Search::Goal::kMinimalPrimes && search.input.rank > 1)
    search.input = SupportIdeal({search.input, context}, context).generators();
  if (problem.use_symmetry) search.symmetries = GroupOf(search.input, context);
  search.is_explained =
      context.options().explain && !context.inside_task() && !context.has_budget();
  if (problem.observer) {
    // On a copy of the context, so that being watched does not change the work.
    search.found = [&, start = context](const Finding& finding) {
      Context aside = start;
      problem.observer(Restore(finding, aside));
    };
  }
  return search;
}

Ideal Presentation::RestoreIdeal(const Ideal& ideal, Context& context) const {
  return ChangeOrder(ideal, ring_, context);
}

Submodule Presentation::Restore(const Submodule& u, Context& context) const {
  if (!submodule_) return ChangeOrder(u, ring_, context);
  Polynomials images;
  for (const Polynomial& g : u.basis()) images.push_back(Apply(images_, g, context));
  return ChangeOrder(Sum(*submodule_, images, context), ring_, context);
}

Component Presentation::Restore(const Finding& finding, Context& context) const {
  const auto& [prime, primary, multiplicity] = finding;
  Component restored = {
      std::nullopt, RestoreIdeal(prime, context), prime.dimension(), prime.degree(), 0,
      multiplicity};
  if (primary) {
    restored.primary = !submodule_ && primary->rank() == 1 && *primary == prime
                           ? restored.prime
                           : Restore(*primary, context);
  }
  return restored;
}

Components Presentation::Restore(const std::vector<Finding>& findings, Context& context,
                                 Checks::Listed listed) const {
  Check(findings, context, listed);
  const Context::Stage stage(context, "levels and order");
  Components sorted = context.ParallelMap(
      findings.size(), [&](size_t i, Context& inner) { return Restore(findings[i], inner); });
  Primes primes;
  for (const Finding& finding : findings) primes.push_back(finding.prime);
  const std::vector<int> levels = Levels(primes, context);

  // Text is compared an element at a time, and only as far as needed: it can be long.
  const auto text_less = [](const Polynomials& a, const Polynomials& b) {
    const auto [left, right] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
    return right != b.end() && (left == a.end() || left->ToString() < right->ToString());
  };
  for (size_t i = 0; i < sorted.size(); ++i) sorted[i].level = levels[i];
  SortInChunks(sorted, tuning::kItemsPerChunk, context,
               [&](const Component& a, const Component& b) {
                 if (a.level != b.level) return a.level < b.level;
                 return a.dimension != b.dimension ? a.dimension > b.dimension
                                                   : text_less(a.prime.basis(), b.prime.basis());
               });
  return sorted;
}

void Presentation::Check(const std::vector<Finding>& findings, const Context& context,
                         Checks::Listed listed) const {
  checks_.RequireOfFindings(findings, presented_, listed, context);
}

void Presentation::CheckAbove(const Submodule& u, const Context& context) const {
  const auto holds = [&](size_t, Context& inner) {
    return u.Contains(relations().elements, inner);
  };
  checks_.RequireEach(1, holds, "it contains the input", context);
}

Components FindByDefault(const Problem& problem, Search::Goal goal, Context& context) {
  const Presentation presentation(problem, context);
  return presentation.Restore(Find(presentation.SearchFor(problem, goal, context), context),
                              context);
}

}  // namespace lasker
