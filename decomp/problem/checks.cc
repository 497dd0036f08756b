#include "decomp/problem/checks.h"

#include <algorithm>

#include "base/chunks.h"
#include "decomp/problem/tuning.h"
#include "groebner/core/shape.h"

namespace lasker {
namespace {

using Size = HilbertSeries::Size;

bool AreDistinct(const std::vector<Finding>& findings, Context& context) {
  auto hashed = MapInChunks(findings, context, [](const Finding& finding, Context&) {
    return std::pair(Hash(finding.prime.basis()), &finding.prime);
  });
  std::ranges::sort(hashed);
  return std::ranges::adjacent_find(hashed, [](const auto& a, const auto& b) {
           return a.first == b.first && *a.second == *b.second;
         }) == hashed.end();
}

bool Contains(const Submodule& u, const Polynomials& elements, Context& context) {
  context.Spend(100 + 10 * u.basis().size() + 10 * TermCount(elements));
  return u.Contains(elements, context);
}

// The length of a component is a whole number, and at least the multiplicity of its prime.
bool FitsPrime(const Finding& finding, Context& context) {
  const auto& [prime, primary, multiplicity] = finding;
  if (primary->rank() == 1 && *primary == prime) return multiplicity.is_one();
  if (primary->rank() == 1 && !Contains(prime, primary->basis(), context)) return false;
  const auto [dimension, degree] =
      LeadingHilbertSeries(prime.ring(), primary->basis(), primary->rank(), context).size();
  const Integer length = FloorQuotient(degree, prime.degree());
  return dimension == prime.dimension() && length * prime.degree() == degree && multiplicity > 0 &&
         length >= multiplicity;
}

// The largest dimension, and the degrees in it with any multiplicities.
Size SizeOf(const std::vector<Finding>& findings) {
  Size size = {-1, 0};
  for (const auto& [prime, primary, multiplicity] : findings) {
    if (prime.dimension() > size.dimension) size = {prime.dimension(), 0};
    if (prime.dimension() == size.dimension)
      size.degree += prime.degree() * (primary ? multiplicity : Integer(1));
  }
  return size;
}

// By Bezout's theorem, if the input is homogeneous and a complete intersection of that dimension.
std::optional<Size> SizeOfCompleteIntersection(const Generators& input, int dimension) {
  const auto& [ring, elements, rank] = input;
  if (rank > 1 || dimension < 0 || dimension + std::ssize(elements) != ring.variable_count() ||
      !AreHomogeneous(elements))
    return std::nullopt;
  Size size = {dimension, 1};
  for (const Polynomial& f : elements) size.degree *= f.TotalDegree();
  return size;
}

}  // namespace

void Require(bool holds, const char* condition) {
  if (!holds) throw InternalError(std::string("a result failed the check that ") + condition);
}

uint64_t Checks::Share(const Context& context) const {
  return (context.spent() - start_) / tuning::kWorkPerCheck;
}

void Checks::RequireEach(size_t count, const std::function<bool(size_t, Context&)>& holds,
                         const char* condition, const Context& context) const {
  // Whoever races this computation is checked in the end.
  if (context.has_budget()) return;
  Context aside = context;
  const Context::Stage stage(aside, "checks");
  const Chunks chunks(count, count / tuning::kElementsPerChunk);
  aside.WithBudget(tuning::kWorkOfSmallCheck + Share(context), [&] {
    chunks.ForEach(aside, [&](size_t first, Context& inner) {
      for (size_t i = first; i < count; i += chunks.size()) Require(holds(i, inner), condition);
    });
    return true;
  });
}

void Checks::RequireOfFindings(const std::vector<Finding>& findings, const Problem& problem,
                               Listed listed, const Context& context) const {
  if (context.has_budget()) return;
  const Generators& input = problem.submodule;
  const auto require_each = [&](const auto& holds, const char* condition) {
    const auto at = [&](size_t i, Context& inner) { return holds(findings[i], inner); };
    RequireEach(findings.size(), at, condition, context);
  };
  Context aside = context;
  Require(AreDistinct(findings, aside), "its primes are distinct");
  for (const Finding& finding : findings) {
    Require(finding.prime.dimension() >= std::max(problem.min_dimension, 0),
            "its primes have the dimension that was asked for");
  }
  const auto avoids_nonzero = [&](const Finding& finding, Context& inner) {
    return std::ranges::none_of(
        problem.nonzero, [&](const Polynomial& f) { return Contains(finding.prime, {f}, inner); });
  };
  if (!problem.nonzero.empty())
    require_each(avoids_nonzero, "its primes avoid what is to be non-zero");
  const bool has_components = !findings.empty() && findings[0].primary;
  const auto contains_input = [&](const Finding& finding, Context& inner) {
    return Contains(finding.primary.value_or(finding.prime), input.elements, inner);
  };
  if (has_components || input.rank == 1)
    require_each(contains_input, "each component contains the input");
  if (has_components) require_each(FitsPrime, "each component fits its prime");

  // The other filters may leave out the largest components.
  if (!problem.nonzero.empty() || !problem.parameters.empty()) return;
  const Size found = SizeOf(findings);
  std::optional<Size> known = SizeOfCompleteIntersection(input, found.dimension);
  const auto by_basis = [&] {
    return LeadingHilbertSeries(input.ring, Submodule(input, aside).basis(), input.rank, aside)
        .size();
  };
  // Even the shortest run would be a good part of a small problem's time.
  if (!known && Share(context) > tuning::kWorkOfSmallCheck)
    known = aside.WithBudget(Share(context), by_basis);
  if (!known || known->dimension < problem.min_dimension) return;
  const bool is_exact = has_components && listed == Listed::kAll;
  Require(found.dimension == known->dimension &&
              (is_exact ? found.degree == known->degree : found.degree <= known->degree),
          "the degrees of its largest components add up to the input's");
}

}  // namespace lasker
