#include "decomp/search/common/results.h"

#include <algorithm>

#include "decomp/closures/pull_back.h"
#include "decomp/monomial/monomial.h"
#include "decomp/search/common/proven.h"
#include "decomp/search/common/steps.h"
#include "groebner/core/shape.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// In a ring of its own variables alone.
Candidate CandidateOf(const Ideal& prime, const ZeroCell& cell) {
  Candidate candidate = {
      cell.chart, prime, cell.chart.RootDimension(prime.dimension()),
      cell.is_open ? Candidate::Standing::kMinimal : Candidate::Standing::kUnexamined};
  if (cell.chart.steps().empty()) return candidate;
  const std::vector<int> images = candidate.chart.Shrink(Support(cell.ring(), prime.basis()));
  const Ring& ring = candidate.chart.ring();
  candidate.prime = Ideal::FromBasis(ring, RenameVariables(prime.basis(), ring, images));
  return candidate;
}

// Leaves those that are large enough, and avoid the inequations.
void KeepThoseOf(const Locus& locus, std::vector<Finding>& findings, Context& context) {
  std::erase_if(findings, [&](const Finding& found) {
    const auto is_member = [&](const Polynomial& f) { return found.prime.Contains(f, context); };
    return (locus.least_dimension > 0 &&
            locus.chart.RootDimension(found.prime.dimension()) < locus.least_dimension) ||
           std::ranges::any_of(locus.nonzero, is_member);
  });
}

}  // namespace

Progress Accept(std::vector<Finding> findings, const ZeroCell& cell, const Turn& turn) {
  KeepThoseOf(cell, findings, turn.context);
  Progress progress;
  for (const Finding& found : findings)
    progress.candidates.push_back(CandidateOf(found.prime, cell));
  return progress;
}

Progress Accept(std::vector<Finding> findings, const SchemeCell& cell, const Turn& turn) {
  KeepThoseOf(cell, findings, turn.context);
  if (cell.chart.is_root() && turn.search.goal == Search::Goal::kComponents)
    return {.findings = std::move(findings)};
  Progress progress;
  for (Finding& found : findings) progress.local_findings.push_back({cell.chart, std::move(found)});
  return progress;
}

Finding ReducedFinding(const Ideal& prime, const Search& search) {
  return search.goal == Search::Goal::kComponents ? Finding{prime, prime, 1} : Finding{prime};
}

Finding PulledBack(const LocalFinding& found, const Search& search, Context& context) {
  const auto& [chart, local] = found;
  const Polynomials& members = search.input.elements;
  Finding finding = {PullBackPrime(chart, local.prime, members, context)};
  if (search.goal != Search::Goal::kComponents) return finding;
  if (const Finding* known = search.proven ? search.proven->At(finding.prime) : nullptr)
    return *known;
  finding.primary =
      local.primary->rank() == 1 && *local.primary == local.prime
          ? finding.prime
          : PullBackPrimary(chart, {*local.primary, local.prime}, finding.prime, members, context);
  finding.multiplicity = local.multiplicity;
  return finding;
}

std::optional<std::vector<Finding>> DecomposeIfMonomial(const Locus& locus, const Turn& turn) {
  const auto is_term = [](const Equation& equation) {
    return TermCount(equation) == equation.size();
  };
  if (!std::ranges::all_of(locus.equations, is_term)) return std::nullopt;
  return DecomposeMonomials(locus.ring(), locus.Generators(turn.context),
                            locus.chart.dimension() - locus.least_dimension,
                            turn.search.goal == Search::Goal::kComponents, turn.context);
}

}  // namespace lasker::search
