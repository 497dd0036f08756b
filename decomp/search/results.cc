#include "decomp/search/results.h"

#include <algorithm>

#include "decomp/closures/pull_back.h"
#include "poly/transform.h"

namespace lasker::search {
namespace {

// In a ring of its own variables alone.
Candidate CandidateOf(const Ideal& prime, const Cell& cell) {
  Candidate candidate = {
      cell.chart, prime, cell.chart.RootDimension(prime.dimension()),
      cell.is_open ? Candidate::Standing::kMinimal : Candidate::Standing::kUnexamined};
  if (cell.chart.steps().empty()) return candidate;
  const std::vector<int> images = candidate.chart.Shrink(Support(cell.ring(), prime.basis()));
  const Ring& ring = candidate.chart.ring();
  candidate.prime = Ideal::FromBasis(ring, RenameVariables(prime.basis(), ring, images));
  return candidate;
}

}  // namespace

Finding PulledBack(const LocalFinding& found, const Search& search, Context& context) {
  const auto& [chart, local] = found;
  const Polynomials& members = search.input.elements;
  Finding finding = {PullBackPrime(chart, local.prime, members, context)};
  if (search.goal != Search::Goal::kComponents) return finding;
  finding.primary =
      local.primary->rank() == 1 && *local.primary == local.prime
          ? finding.prime
          : PullBackPrimary(chart, {*local.primary, local.prime}, finding.prime, members, context);
  finding.multiplicity = local.multiplicity;
  return finding;
}

bool Belongs(const Ideal& prime, const Cell& cell, Context& context) {
  const auto is_member = [&](const Polynomial& f) { return prime.Contains(f, context); };
  return (cell.least_dimension == 0 ||
          cell.chart.RootDimension(prime.dimension()) >= cell.least_dimension) &&
         std::ranges::none_of(cell.nonzero, is_member);
}

void Accept(std::vector<Finding> findings, const Cell& cell, Turn& turn) {
  std::erase_if(findings,
                [&](const Finding& found) { return !Belongs(found.prime, cell, turn.context); });
  if (!cell.scheme) {
    for (const Finding& found : findings)
      turn.progress.candidates.push_back(CandidateOf(found.prime, cell));
    return;
  }
  if (cell.chart.is_root() && turn.search.goal == Search::Goal::kComponents)
    return turn.progress.Append({.findings = std::move(findings)});
  for (Finding& found : findings)
    turn.progress.local_findings.push_back({cell.chart, std::move(found)});
}

}  // namespace lasker::search
