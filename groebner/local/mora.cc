#include "groebner/local/mora.h"

#include <algorithm>
#include <map>
#include <optional>

#include "base/race.h"
#include "groebner/buchberger/buchberger.h"
#include "groebner/core/homogenize.h"
#include "groebner/core/pairs.h"
#include "groebner/core/shape.h"
#include "groebner/f4/f4.h"
#include "groebner/hilbert/series.h"
#include "groebner/request.h"
#include "groebner/routes.h"
#include "groebner/tuning.h"
#include "poly/transform.h"

namespace lasker {
namespace {

using f4::kNoCorner;

Exponent Ecart(const Polynomial& f) { return f.TotalDegree() - f.term_degree(0); }

// A monic polynomial that may serve as a divisor.
struct Divisor {
  explicit Divisor(const Polynomial& g) : f(g.Monic()), lead(g.exponents(0)), ecart(Ecart(g)) {}

  Polynomial f;
  std::vector<Exponent> lead;
  Exponent ecart;
};

// A polynomial on its way to a normal form. Its earlier values may divide it too, which is what
// makes the division end.
struct Dividend {
  Polynomial f;
  std::vector<Divisor> earlier;
};

// Division by a growing list. Under a local degree order, once the leading terms leave no monomial
// of some degree, the corner, that power of the maximal ideal lies in the submodule by Nakayama's
// lemma. All terms from there on are dropped, and plain division ends (Greuel and Pfister, 1.7.13).
class LocalDivision {
 public:
  // With a `guess`, it works modulo that power of the maximal ideal from the start.
  LocalDivision(const Ring& ring, int rank, Context& context, Exponent guess = kNoCorner)
      : ring_(ring), rank_(rank), context_(context), corner_(guess) {}

  const Divisor& divisor(size_t number) const { return divisors_[number]; }
  bool has_corner() const { return corner_ != kNoCorner; }
  void Add(const Polynomial& g) { divisors_.emplace_back(g); }

  bool AddIfNew(const Polynomial& g) {
    if (BestDivisor(g, 0, {}) != nullptr) return false;
    Add(g);
    return true;
  }
  Polynomial Finished(size_t number) const { return WithReducedTail(divisors_[number].f); }

  void LookForCorner() {
    if (!IsLocalDegreeOrder(ring_.order())) return;
    Polynomials leads;
    for (const Divisor& g : divisors_) leads.push_back(g.f.LeadingMonomial());
    corner_ = std::min(corner_, Corner(ring_, leads, rank_, context_).value_or(kNoCorner));
    if (!has_corner()) return;
    for (Divisor& g : divisors_) {
      g = Divisor(g.f.Terms(0, std::max<size_t>(TermsBelow(g.f, corner_), 1)));
    }
  }

  // The multiple of a divisor that starts with `lead`, up to the corner.
  Polynomial Multiple(const Divisor& g, std::vector<Exponent> lead) const {
    Exponent degree = 0;
    for (size_t v = 0; v < lead.size(); ++v) degree += lead[v] -= g.lead[v];
    return Polynomial::Monomial(ring_, lead) * g.f.Terms(0, TermsBelow(g.f, corner_ - degree));
  }

  // Divides until the leading term has no divisor, or until the degree exceeds `limit`; then it
  // returns false.
  bool Reduce(Dividend& h, Exponent limit) const {
    h.f = h.f.Terms(0, TermsBelow(h.f, corner_));
    if (has_corner()) h.earlier.clear();
    while (!h.f.is_zero()) {
      const Divisor* const g = BestDivisor(h.f, 0, h.earlier);
      if (g == nullptr) return true;
      Polynomial rest = Cancel(h.f, 0, *g);
      const bool degree_rises = !has_corner() && g->ecart > Ecart(h.f);
      if (degree_rises) h.earlier.emplace_back(h.f);
      h.f = std::move(rest);
      if (degree_rises && h.f.TotalDegree() > limit) return false;
    }
    return true;
  }

  // Without a corner that might never end, and f is left as it is.
  Polynomial WithReducedTail(Polynomial f) const {
    for (size_t term = 1; has_corner() && term < f.size();) {
      if (const Divisor* const g = BestDivisor(f, term, {})) {
        f = Cancel(f, term, *g);
      } else {
        ++term;
      }
    }
    return f;
  }

 private:
  // Terms come by ascending degree wherever there is a corner.
  size_t TermsBelow(const Polynomial& f, Exponent degree) const {
    size_t count = f.size();
    while (has_corner() && count > 0 && f.term_degree(count - 1) >= degree) --count;
    return count;
  }

  const Divisor* BestDivisor(const Polynomial& f, size_t term,
                             const std::vector<Divisor>& more) const {
    const std::vector<Exponent> monomial = f.exponents(term);
    const Divisor* best = nullptr;
    for (const std::vector<Divisor>* list : {&divisors_, &more}) {
      for (const Divisor& g : *list) {
        if ((best == nullptr || g.ecart < best->ecart) && g.f.component(0) == f.component(term) &&
            std::ranges::equal(g.lead, monomial, std::less_equal())) {
          best = &g;
        }
      }
      context_.Spend(list->size());
    }
    return best;
  }

  Polynomial Cancel(const Polynomial& f, size_t term, const Divisor& g) const {
    const size_t limbs = f.numerator(term).limbs() * g.f.numerator(0).limbs();
    context_.Spend((f.size() + g.f.size()) * (2 + limbs / 4));
    return f - f.coefficient(term) * Multiple(g, f.exponents(term));
  }

  const Ring& ring_;
  int rank_;
  Context& context_;
  std::vector<Divisor> divisors_;
  Exponent corner_;
};

// Buchberger's loop, by sugar. A division whose degree rises waits until its new degree comes up.
class MoraRun {
 public:
  MoraRun(const Ring& ring, const Polynomials& start, const Polynomials& generators,
          const Packing& packing, Context& context, Exponent guess = kNoCorner)
      : packing_(packing),
        context_(context),
        pairs_(packing, {}),
        division_(ring, std::max(RankOf(start), RankOf(generators)), context, guess) {
    for (const Polynomial& g : start) Enter(g);
    division_.LookForCorner();
    for (const Polynomial& f : generators) waiting_.emplace(f.TotalDegree(), Dividend{f});
  }

  // The next remainder that is not zero; nothing once the basis is complete.
  std::optional<Polynomial> NextRemainder() {
    while (pairs_.Peek(context_) != nullptr || !waiting_.empty()) {
      pairs_.ReportProgress(NextSugar(), context_);
      Dividend h = Next();
      if (!division_.Reduce(h, NextSugar())) {
        const Exponent degree = h.f.TotalDegree();
        waiting_.emplace(degree, std::move(h));
      } else if (!h.f.is_zero()) {
        return h.f.Monic();
      }
    }
    return std::nullopt;
  }

  void Insert(const Polynomial& g) {
    Enter(division_.WithReducedTail(g));
    division_.LookForCorner();
  }

  Polynomials MinimalBasis() const {
    Polynomials basis;
    for (const uint32_t number : pairs_.minimal()) basis.push_back(division_.Finished(number));
    std::ranges::sort(basis, CanonicalLess);
    return basis;
  }

 private:
  void Enter(const Polynomial& g) {
    division_.Add(g);
    pairs_.Add(g.LeadingMonomial().MonomialsIn(packing_).data(),
               {.sugar = g.TotalDegree(), .is_term = g.size() == 1, .one_component = g.Rank() == 1},
               context_);
  }

  Exponent NextSugar() {
    const PairSet::Pair* const pair = pairs_.Peek(context_);
    return std::min(pair == nullptr ? INT64_MAX : pair->sugar,
                    waiting_.empty() ? INT64_MAX : waiting_.begin()->first);
  }

  Dividend Next() {
    if (!waiting_.empty() && waiting_.begin()->first == NextSugar()) {
      return std::move(waiting_.extract(waiting_.begin()).mapped());
    }
    const PairSet::Pair pair = pairs_.Pop();
    std::vector<Exponent> lcm(packing_.variable_count());
    packing_.Unpack(pair.lcm, lcm);
    return {division_.Multiple(division_.divisor(pair.older), lcm) -
            division_.Multiple(division_.divisor(pair.newer), lcm)};
  }

  const Packing& packing_;
  Context& context_;
  PairSet pairs_;
  LocalDivision division_;
  std::multimap<Exponent, Dividend> waiting_;
};

Polynomials Mora(const Ring& ring, const Polynomials& generators, size_t max_bits, Context& context,
                 Exponent guess = kNoCorner) {
  return WithWideningPacking(ring, PackingBits(generators), [&](const Packing& packing) {
    MoraRun run(ring, {}, generators, packing, context, guess);
    while (const std::optional<Polynomial> remainder = run.NextRemainder()) {
      if (max_bits != 0 && remainder->CoefficientBits() > max_bits) throw CoefficientSwell();
      run.Insert(*remainder);
    }
    return run.MinimalBasis();
  });
}

// Lazard (1983): on homogeneous polynomials, a local degree order is the global order that looks at
// the homogenizing variable first.
Polynomials Lazard(const Ring& ring, const Polynomials& generators, LocalEngine engine,
                   Context& context) {
  Order order = ring.order();
  order.blocks[0].kind = OrderBlock::Kind::kDegRevLex;
  order.blocks.insert(order.blocks.begin(), {OrderBlock::Kind::kLex, {ring.variable_count()}, {}});
  BasisRequest request = {ring.WithMoreVariables(1, order)};
  for (const Polynomial& f : generators) {
    request.generators.push_back(Homogenize(f, request.ring, ring.variable_count()));
  }
  Polynomials basis =
      engine == LocalEngine::kAny ? F4(request, context) : Buchberger(request, context);
  for (Polynomial& g : basis) g = Dehomogenized(g, ring);
  std::ranges::stable_sort(
      basis, {}, [](const Polynomial& g) { return std::pair(g.term_degree(0), Ecart(g)); });
  LocalDivision minimal(ring, RankOf(generators), context);
  std::erase_if(basis, [&](const Polynomial& g) { return !minimal.AddIfNew(g); });
  minimal.LookForCorner();
  for (uint32_t i = 0; i < basis.size(); ++i) basis[i] = minimal.Finished(i);
  std::ranges::sort(basis, CanonicalLess);
  return basis;
}

}  // namespace

std::optional<Exponent> Corner(const Ring& ring, const Polynomials& basis, int rank,
                               Context& context) {
  const HilbertSeries series = LeadingHilbertSeries(ring, basis, rank, context);
  if (series.size().dimension > 0) return std::nullopt;
  return series.numerator.empty() ? 0
                                  : series.numerator.rbegin()->first - ring.variable_count() + 1;
}

bool IsLocalDegreeOrder(const Order& order) {
  if (order.blocks.empty() || order.blocks[0].kind != OrderBlock::Kind::kLocalRevLex) return false;
  Order global = order;
  global.blocks[0].kind = OrderBlock::Kind::kDegRevLex;
  return global.refines_degree();
}

Polynomials StandardBasis(const Ring& ring, const Polynomials& generators, Context& context,
                          size_t max_bits, LocalEngine engine) {
  context.Count("standard bases");
  const auto mora = [&] { return Mora(ring, generators, max_bits, context); };
  if (!IsLocalDegreeOrder(ring.order()) || ring.characteristic() == 0) return mora();
  // Mora's time goes on long tails. So the engine races with it: on the homogenized input, and, in
  // case there is a corner, on growing guesses. A guess is right if the corner turns out to be
  // lower.
  Exponent guess = tuning::kFirstCorner;
  const auto guessing = [&]() -> Turnout<Polynomials> {
    for (;; guess += std::min(guess / 2, tuning::kLargestStepOfCorner)) {
      Polynomials basis = engine == LocalEngine::kAny ? F4({ring, generators}, context, guess)
                                                      : Mora(ring, generators, 0, context, guess);
      if (Corner(ring, basis, RankOf(generators), context).value_or(guess) < guess) return basis;
    }
  };
  const auto lazard = [&] { return Lazard(ring, generators, engine, context); };
  return Race<Polynomials>(context, /*growth=*/2)
      .Enter(routes::kMora, mora)
      .Enter(routes::kHighestCorner, guessing)
      .Enter(routes::kLazard, lazard)
      .Run(tuning::kShortTurn);
}

Polynomial MoraNormalForm(const Polynomial& f, const Polynomials& basis, Context& context) {
  LocalDivision division(f.ring(), std::max(RankOf(basis), f.Rank()), context);
  for (const Polynomial& g : basis) division.Add(g);
  division.LookForCorner();
  Dividend h = {f};
  division.Reduce(h, INT64_MAX);
  return division.WithReducedTail(h.f);
}

bool IsStandardBasisContaining(const Ring& ring, const Polynomials& basis,
                               const Polynomials& members, Context& context) {
  return WithWideningPacking(ring, PackingBits(basis), [&](const Packing& packing) {
    return !MoraRun(ring, basis, members, packing, context).NextRemainder();
  });
}

}  // namespace lasker
