#include "decomp/splitting/splitting.h"

#include <algorithm>

#include "decomp/local/chart.h"
#include "decomp/splitting/candidate.h"
#include "decomp/splitting/disjoint.h"
#include "decomp/splitting/largest.h"
#include "factor/factor.h"
#include "groebner/shape.h"
#include "ideal/fibre.h"
#include "ideal/operations.h"
#include "ideal/race.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using Candidates = std::vector<Candidate>;

// How many terms an elimination may add. Eliminating eagerly solves constructions that are nearly
// triangular without any Groebner basis, and ruins dense systems; so the two are raced.
constexpr double kCautiousGrowth = 12;
constexpr double kEagerGrowth = 3000;
constexpr uint64_t kFirstBudget = 1000000;

// Polynomials with more terms are not saturated by, nor factored in dimension zero.
constexpr size_t kLongestSparse = 12;
constexpr int64_t kLargestDenseDegree = 3000;

struct Elimination {
  size_t equation;
  int variable;
  double growth;
  Polynomials unsettled;  // Factors of the coefficient that may still vanish.
};

class Search {
 public:
  Search(Branch branch, double allowed_growth, Context& context)
      : branch_(std::move(branch)), allowed_growth_(allowed_growth), context_(context) {}

  // `ideal` is that of the branch's equations, if it is known.
  Candidates Run(std::optional<Ideal> ideal = std::nullopt) {
    ideal_ = std::move(ideal);
    if (ideal_ && !ideal_->is_unit() && IsDenseAndFinite(*ideal_)) TakeLargestComponents();
    // Each step changes the branch or settles it, and returns whether it applied.
    constexpr std::array kSteps = {
        &Search::AcceptHypersurface, &Search::SubstituteZeros,    &Search::EliminateVariable,
        &Search::SplitOnFactor,      &Search::SplitOnCoefficient, &Search::SplitOnVariableSets,
        &Search::PassToBasis,        &Search::SaturateByNonzero,  &Search::TakeLargestComponents};
    while (!settled_) {
      branch_.Tidy();
      if (branch_.is_empty()) break;
      for (const auto step : kSteps) {
        if ((this->*step)()) break;
      }
    }
    return std::move(found_);
  }

 private:
  const Ring& ring() const { return branch_.ring(); }
  int DimensionOf(const Ideal& ideal) const {
    return ideal.dimension() - static_cast<int>(branch_.relations().size());
  }

  void Accept(const Ideal& prime, int dimension) {
    const Polynomials& nonzero = branch_.nonzero();
    if (dimension < branch_.least_dimension()) return;
    if (std::any_of(nonzero.begin(), nonzero.end(),
                    [&](const Polynomial& f) { return prime.Contains(f, context_); }))
      return;
    found_.push_back({prime, branch_.relations(), dimension});
  }

  bool AcceptHypersurface() {
    const auto& equations = branch_.equations();
    if (equations.size() > 1) return false;
    if (equations.empty()) Accept(Ideal::Zero(ring()), branch_.ambient_dimension());
    for (const auto& equation : equations) {
      for (const Polynomial& f : equation)
        Accept(Ideal::FromBasis(ring(), {f.Monic()}), branch_.ambient_dimension() - 1);
    }
    return settled_ = true;
  }

  void Eliminate(size_t equation, int variable) {
    branch_.Eliminate(equation, variable, context_);
    ideal_.reset();
    is_basis_ = is_saturated_ = false;
  }

  bool SubstituteZeros() {
    const size_t before = branch_.relations().size();
    for (size_t i = 0; i < branch_.equations().size() && !branch_.is_empty(); ++i) {
      const auto& equation = branch_.equations()[i];
      if (equation.size() != 1 || equation[0].size() != 1) continue;
      Eliminate(i, equation[0].Support().front());
      i = SIZE_MAX;
    }
    return branch_.relations().size() > before;
  }

  double Growth(const Relation& relation, size_t skipped, double limit) const {
    double growth = 0;
    const auto add = [&](const Polynomials& factors) {
      for (const Polynomial& f : factors)
        growth += relation.TermsAfter(f) - static_cast<double>(f.size());
    };
    if (relation.is_monomial()) return 0;
    for (size_t i = 0; i < branch_.equations().size() && growth <= limit; ++i) {
      if (i != skipped) add(branch_.equations()[i]);
    }
    return growth;
  }

  // The elimination that needs the fewest case distinctions, and then adds the fewest terms.
  std::optional<Elimination> BestElimination() {
    std::optional<Elimination> best;
    const auto& equations = branch_.equations();
    // With as many irreducible equations as unknowns, expect points, and linear algebra to find
    // them.
    const bool expects_points = allowed_growth_ == kCautiousGrowth && !is_basis_ &&
                                equations.back().size() == 1 &&
                                std::ssize(equations) >= branch_.ambient_dimension();
    for (size_t i = 0; i < equations.size() && equations[i].size() == 1; ++i) {
      const Polynomial& f = equations[i].front();
      const std::vector<Exponent> degrees = f.Degrees();
      for (int v = 0; v < ring().variable_count(); ++v) {
        if (degrees[v] != 1 || (expects_points && f.size() > 2 && f.TotalDegree() > 1)) continue;
        const Relation relation = Relation::Solving(f, v);
        context_.Spend(60 + 15 * f.size() + (relation.is_monomial() ? 0 : 10 * equations.size()));
        // A linear change of coordinates never makes a problem harder.
        const double growth = f.TotalDegree() == 1 ? 0 : Growth(relation, i, allowed_growth_);
        if (growth > allowed_growth_ || (best && best->unsettled.empty() && growth >= best->growth))
          continue;
        Elimination choice = {i, v, growth, DistinctFactors({relation.coefficient}, context_)};
        std::erase_if(choice.unsettled,
                      [&](const Polynomial& factor) { return branch_.IsNonzero(factor); });
        const auto price = [](const Elimination& e) {
          return (e.growth + 10) *
                 (e.unsettled.empty()
                      ? 1.0
                      : 3.0 + static_cast<double>(e.unsettled.size() + e.unsettled.back().size()));
        };
        if (!best || price(choice) < price(*best)) best = std::move(choice);
        if (best->unsettled.empty() && best->growth <= 0) return best;
      }
    }
    return best;
  }

  bool EliminateVariable() {
    elimination_ = BestElimination();
    if (!elimination_ || !elimination_->unsettled.empty()) return false;
    if (elimination_->growth > kCautiousGrowth && branch_.equations().back().size() > 1)
      return false;
    Eliminate(elimination_->equation, elimination_->variable);
    return true;
  }

  // The primes that avoid `f`, then those that contain it. `solved` is an equation in which f
  // divides the coefficient of `variable`.
  bool SplitOn(const Polynomial& f, const std::optional<Elimination>& solved = std::nullopt) {
    context_.Count("case distinctions");
    context_.Spend(30 * branch_.equations().size());
    for (Candidates& part : context_.ParallelMap(2, [&](size_t vanishes, Context&inner) {
           Branch child = branch_;
           if (vanishes == 0) {
             child.AddNonzero(f, inner);
           } else if (solved) {
             child.DropCoefficient(solved->equation, solved->variable, f, inner);
           } else {
             child.AddZero(f);
           }
           return Search(std::move(child), allowed_growth_, inner).Run();
         })) {
      found_.insert(found_.end(), std::make_move_iterator(part.begin()),
                    std::make_move_iterator(part.end()));
    }
    return settled_ = true;
  }

  // The factorizing Groebner basis algorithm, on the factor that short equations share most.
  bool SplitOnFactor() {
    std::vector<std::pair<const Polynomial*, double>> scores;
    for (const auto& equation : branch_.equations()) {
      if (equation.size() == 1) continue;
      for (const Polynomial& f : equation) {
        auto entry = std::find_if(scores.begin(), scores.end(),
                                  [&](const auto& score) { return *score.first == f; });
        if (entry == scores.end()) entry = scores.insert(entry, {&f, 0});
        entry->second += 1.0 / static_cast<double>(equation.size() * equation.size() * f.size());
      }
    }
    if (scores.empty()) return false;
    return SplitOn(
        *std::max_element(scores.begin(), scores.end(), [](const auto& a, const auto& b) {
           return a.second < b.second;
         })->first);
  }

  bool SplitOnCoefficient() {
    return elimination_ && SplitOn(elimination_->unsettled.front(), elimination_);
  }

  bool SplitOnVariableSets() {
    const std::vector<Polynomials> groups = DisjointGroups(branch_.Generators(context_));
    if (groups.size() < 2) return false;
    Primes sums = {Ideal::Zero(ring())};
    for (const Primes& primes : context_.ParallelMap(groups.size(), [&](size_t i, Context&inner) {
           return MinimalPrimesBySplitting({.ring = ring(), .equations = groups[i]}, inner);
         })) {
      Primes next;
      for (const Ideal& sum : sums) {
        for (const Ideal& prime : primes) {
          const Primes found = PrimesOfDisjointSum(sum, prime, context_);
          next.insert(next.end(), found.begin(), found.end());
        }
      }
      sums = std::move(next);
    }
    for (const Ideal& prime : sums) Accept(prime, DimensionOf(prime));
    return settled_ = true;
  }

  // Linear algebra then does better than factoring and eliminating.
  bool IsDenseAndFinite(const Ideal& ideal) {
    const auto unused = ring().variable_count() - std::ssize(Support(ring(), ideal.basis()));
    if (ideal.dimension() != unused) return false;
    if (AreHomogeneous(ideal.basis())) return true;
    if (ideal.degree() > kLargestDenseDegree) return false;
    return std::none_of(ideal.basis().begin(), ideal.basis().end(), [&](const Polynomial& g) {
      if (g.size() > kLongestSparse) return false;
      const auto factors = Factor(g, context_).factors;
      return factors.size() > 1 || factors.front().multiplicity > 1;
    });
  }

  // Goes on with the basis of an ideal that has the same zeros.
  bool Adopt(Ideal ideal) {
    ideal_ = std::move(ideal);
    if (ideal_->is_unit() || DimensionOf(*ideal_) < branch_.least_dimension())
      return settled_ = true;
    if (IsDenseAndFinite(*ideal_)) return TakeLargestComponents();
    is_basis_ = branch_.ReplaceEquations(ideal_->basis(), context_);
    if (!is_basis_) {
      ideal_.reset();
      is_saturated_ = false;
    }
    return true;
  }

  bool PassToBasis() {
    if (is_basis_) return false;
    const Context::Stage stage(context_, "factorizing bases");
    const Polynomials generators = branch_.Generators(context_);
    return Adopt(ideal_ ? Sum(*ideal_, generators, context_)
                        : Ideal({ring(), generators}, context_));
  }

  bool SaturateByNonzero() {
    if (std::exchange(is_saturated_, true) || DimensionOf(ideal_.value()) == 0) return false;
    Polynomials small = branch_.nonzero();
    std::erase_if(small, [](const Polynomial& f) { return f.size() > kLongestSparse; });
    SortBySimplicity(small);
    const Context::Stage stage(context_, "saturations");
    Ideal saturation = SaturateByProduct(*ideal_, small, context_);
    return saturation != *ideal_ && Adopt(std::move(saturation));
  }

  // Some primes of the largest dimension, from a ring with as few variables as possible.
  Primes LargestComponents(const Ideal& whole) {
    Chart chart(ring());
    const std::vector<int> images = chart.Shrink(Support(ring(), whole.basis()));
    const Ideal ideal =
        Ideal::FromBasis(chart.ring(), RenameVariables(whole.basis(), chart.ring(), images));
    Primes primes = SomeLargestPrimes(ideal, context_);
    for (Ideal& prime : primes) prime = chart.PullBack(prime, context_);
    // In dimension zero these are all.
    settled_ = ideal.dimension() == 0;
    return primes;
  }

  bool TakeLargestComponents() {
    const Ideal ideal = ideal_.value();
    const int dimension = DimensionOf(ideal);
    const Primes primes = LargestComponents(ideal);
    Integer degree;
    for (const Ideal& prime : primes) {
      Accept(prime, dimension);
      degree += prime.degree();
    }
    settled_ = settled_ || primes.front() == ideal ||
               (dimension == branch_.least_dimension() && degree == ideal.degree());
    if (settled_) return true;
    const Context::Stage stage(context_, "remainders");
    Ideal rest = ideal;
    for (const Ideal& prime : primes) {
      while (prime.Contains(rest, context_)) rest = Quotient(rest, prime.basis(), context_);
    }
    return Adopt(std::move(rest));
  }

  Branch branch_;
  double allowed_growth_;
  Context& context_;
  std::optional<Elimination> elimination_;
  std::optional<Ideal> ideal_;
  bool is_basis_ = false;  // The equations are the basis of `ideal_`.
  bool is_saturated_ = false;
  bool settled_ = false;
  Candidates found_;
};

}  // namespace

Primes MinimalPrimesBySplitting(const SplittingRequest& request, Context& context) {
  const Context::Stage stage(context, "splitting");
  Branch root(request.ring, request.least_dimension);
  for (const Polynomial& f : request.equations) root.AddEquation(f, context);
  for (const Polynomial& f : request.nonzero) root.AddNonzero(f, context);
  std::vector<std::function<Candidates()>> contenders = {
      [&] { return Search(root, kCautiousGrowth, context).Run(request.ideal); }};
  if (!request.ideal || request.ideal->dimension() > 0) {
    contenders.emplace_back([&] { return Search(root, kEagerGrowth, context).Run(); });
  }
  return MinimalCandidates(Race(kFirstBudget, contenders, context), request.found, context);
}

Primes MinimalPrimesOf(const Submodule& u, Context& context, int least_dimension) {
  const Ideal ideal = SupportIdeal(u, context);
  return MinimalPrimesBySplitting({.ring = u.ring(),
                                   .equations = ideal.basis(),
                                   .least_dimension = least_dimension,
                                   .ideal = ideal},
                                  context);
}

}  // namespace lasker
