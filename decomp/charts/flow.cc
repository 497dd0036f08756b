#include "decomp/charts/flow.h"

#include <algorithm>

#include "decomp/charts/relation.h"
#include "poly/transform.h"

namespace lasker {
namespace {

// Each variable that moves, after all those that its image has.
std::vector<int> FromTheSlowest(const Polynomials& images) {
  std::vector<int> order;
  std::vector<bool> is_placed(images.size());
  const std::function<void(int)> place = [&](int v) {
    if (is_placed[v] || images[v].is_zero()) return;
    is_placed[v] = true;
    for (const int other : images[v].Support()) place(other);
    order.push_back(v);
  };
  for (int v = 0; v < std::ssize(images); ++v) place(v);
  return order;
}

// Substitutes exp(s D) for the variables, and then -x / D(x) for the time s.
Polynomial UndoOne(const Polynomial& derivation, int variable, const Polynomial& given,
                   Context& context) {
  const Ring& ring = derivation.ring();
  const int count = ring.variable_count();
  const Ring timed = ring.WithMoreVariables(1, Order::DegRevLex(count + 1));
  const Polynomials images = Entries(derivation, count);
  Polynomial f = given.In(timed);
  for (const int v : FromTheSlowest(images)) {
    if (f.Degree(v) <= 0) continue;
    Polynomial value(timed);
    Polynomial term = Polynomial::Variable(ring, v);
    for (int k = 0; !term.is_zero(); term = Rational(1, ++k) * Derive(derivation, term))
      value = value + term.In(timed) * Polynomial::Variable(timed, count, k);
    f = Substitute(f, v, value, context);
  }
  const Polynomial& speed = images[variable];
  f = Relation{count, speed.In(timed), Polynomial::Variable(timed, variable)}
          .Apply(f, context)
          .In(ring);
  while (auto quotient = speed.is_constant() ? std::nullopt : TryDivide(f, speed))
    f = std::move(*quotient);
  return f.Primitive();
}

}  // namespace

Polynomial Derive(const Polynomial& derivation, const Polynomial& f) {
  Polynomial sum(f.ring());
  for (const int v : f.Support())
    sum = sum + MoveComponents(derivation, v, v + 1, 0) * Derivative(f, v);
  return sum;
}

bool HasTaylorSeries(const Polynomial& f) {
  const uint64_t p = f.ring().characteristic();
  return p == 0 || f.TotalDegree() < static_cast<Exponent>(p / (f.ring().variable_count() + 1));
}

Polynomial Flows::Speed() const {
  return MoveComponents(derivations[0], variables[0], variables[0] + 1, 0).Primitive();
}

Polynomial Flows::Restrict(const Polynomial& f) const {
  std::vector<bool> zeros(f.ring().variable_count());
  for (const int v : variables) zeros[v] = true;
  return WithZeros(f, zeros);
}

Polynomial Flows::Undo(Polynomial f, Context& context) const {
  for (Flows earlier = *this; !earlier.variables.empty(); earlier.derivations.pop_back()) {
    const int variable = earlier.variables.back();
    earlier.variables.pop_back();
    f = UndoOne(earlier.Restrict(earlier.derivations.back()), variable, f, context);
  }
  return f;
}

}  // namespace lasker
