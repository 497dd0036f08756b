#include "decomp/methods/syci/separating.h"

#include <algorithm>

#include "groebner/basis.h"
#include "groebner/core/normal_form.h"
#include "groebner/core/stack.h"
#include "groebner/operations.h"
#include "ideal/operations.h"

namespace lasker {
namespace {

// Keeps the basis from which the intersection of Q and U + JV is read. To try a larger J, the
// basis is extended, and the run stops at the first element of the intersection that is not in U
// (Kawazoe and Noro, 4.1).
class Separation {
 public:
  Separation(const Submodule& u, const Submodule& q, Context& context)
      : u_(u), stack_(u.ring(), u.rank(), u.rank()), context_(context) {
    for (const Polynomial& g : u.basis()) {
      basis_.push_back(stack_.Upper(g));
      basis_.push_back(stack_.Lower(g));
    }
    Polynomials graph;
    for (const Polynomial& g : NewElements(q.basis(), u.basis()))
      graph.push_back(stack_.Upper(g) + stack_.Lower(g));
    LASKER_ASSERT(Extend(std::move(graph)));
  }

  bool TryToAdd(const Polynomials& scalars) {
    Polynomials vectors = Products(scalars, UnitVectors(u_.ring(), u_.rank()), context_);
    Polynomials upper;
    for (const Polynomial& f : vectors) upper.push_back(stack_.Upper(f));
    if (!Extend(std::move(upper))) return false;
    added_.insert(added_.end(), vectors.begin(), vectors.end());
    return true;
  }

  Submodule Result() const { return Sum(u_, added_, context_); }

 private:
  bool Extend(Polynomials generators) {
    bool grew = false;
    const auto stop = [&](const Polynomial& f) { return grew = grew || stack_.IsLower(f); };
    Polynomials basis = GroebnerBasis(
        {.ring = stack_.ring(), .generators = std::move(generators), .known = basis_, .stop = stop},
        context_);
    if (!grew) basis_ = std::move(basis);
    return !grew;
  }

  const Submodule& u_;
  Stack stack_;
  Context& context_;
  Polynomials basis_;
  Polynomials added_;
};

Submodule SeparateInRounds(const Submodule& u, const Submodule& q, Polynomials candidates,
                           bool saturated, Context& context) {
  const Context::Stage stage(context, "separating ideals");
  Separation separation(u, q, context);
  for (Exponent exponent = 1; !candidates.empty(); ++exponent) {
    Polynomials left;
    for (size_t next = 0, batch = 1; next < candidates.size();) {
      Polynomials powers;
      for (size_t i = next; i < std::min(next + batch, candidates.size()); ++i)
        powers.push_back(Pow(candidates[i], exponent, context));
      if (separation.TryToAdd(powers)) {
        next += batch;
        batch *= 2;
      } else if (powers.size() > 1) {
        batch = 1;
      } else {
        left.push_back(candidates[next++]);
      }
    }
    if (!saturated && left.size() < candidates.size()) break;
    candidates = std::move(left);
  }
  return separation.Result();
}

}  // namespace

Polynomials OutsideRadical(const Polynomials& colon, const Primes& minimal_primes,
                           Context& context) {
  Polynomials outside = colon;
  std::erase_if(outside, [&](const Polynomial& f) {
    return std::all_of(minimal_primes.begin(), minimal_primes.end(),
                       [&](const Ideal& prime) { return prime.Contains(f, context); });
  });
  SortBySimplicity(outside);
  return outside;
}

Submodule SeparateInTurn(const Submodule& u, const Submodule& q, const Polynomials& candidates,
                         Context& context) {
  const Context::Stage stage(context, "separating ideals");
  Separation separation(u, q, context);
  for (const Polynomial& f : candidates) {
    Polynomial power = f;
    while (!separation.TryToAdd({power})) power = Multiply(power, f, context);
  }
  return separation.Result();
}

Submodule SeparateByPowers(const Submodule& u, const Submodule& q, const Polynomials& candidates,
                           Context& context) {
  return SeparateInRounds(u, q, candidates, true, context);
}

Submodule SeparatePartly(const Submodule& u, const Submodule& q, const Polynomials& candidates,
                         Context& context) {
  return SeparateInRounds(u, q, candidates, false, context);
}

}  // namespace lasker
