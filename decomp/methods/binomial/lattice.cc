#include "decomp/methods/binomial/lattice.h"

#include <algorithm>

#include "arith/linalg/smith.h"
#include "decomp/charts/relation.h"
#include "decomp/fibres/maximal_ideals.h"
#include "ideal/operations.h"
#include "poly/transform.h"

namespace lasker {
namespace {

Exponent Small(const Integer& value) {
  if (value.bits() > 31) throw LimitError("a lattice has an entry of more than 31 bits");
  return value.small();
}

// Replaces each variable y_i of f by the Laurent monomial x^basis[i], and clears denominators.
Polynomial OnTorus(const Polynomial& f, const IntegerRows& basis, const Ring& ring) {
  std::vector<std::vector<Exponent>> terms(f.size(), std::vector<Exponent>(ring.variable_count()));
  for (int v = 0; v < ring.variable_count(); ++v) {
    Exponent least = INT64_MAX;
    for (size_t t = 0; t < f.size(); ++t) {
      for (size_t i = 0; i < basis.size(); ++i)
        terms[t][v] += f.exponent(t, static_cast<int>(i)) * Small(basis[i][v]);
      least = std::min(least, terms[t][v]);
    }
    for (auto& term : terms) term[v] -= least;
  }
  PolynomialBuilder builder(ring);
  for (size_t t = 0; t < f.size(); ++t) builder.Add(f.numerator(t), terms[t]);
  return builder.Build();
}

// The minimal primes of variables plus a lattice ideal in the others.
//
// The binomials x^a - c x^b define a character a - b -> c of a lattice. In the coordinates of its
// Smith form they read y_i^d_i = c_i, which has finitely many solutions: the saturations of the
// character. Conjugate ones share a prime over the ground field.
Primes PrimesOfCell(const Ideal& cell, Context& context) {
  const Context::Stage stage(context, "lattices");
  const Ring& ring = cell.ring();
  Polynomials binomials = cell.basis();
  std::erase_if(binomials, [](const Polynomial& g) { return g.size() == 1; });
  IntegerRows rows;
  for (const Polynomial& g : binomials) {
    auto& row = rows.emplace_back();
    for (int v = 0; v < ring.variable_count(); ++v)
      row.emplace_back(g.exponent(0, v) - g.exponent(1, v));
  }
  const SmithForm form = ComputeSmithForm(rows);
  if (form.divisors.empty() || form.divisors.back().is_one()) return {cell};

  const Ring torus = ring.Subring(OtherVariables({}, static_cast<int>(form.divisors.size())));
  Polynomials equations;
  for (int i = 0; i < torus.variable_count(); ++i) {
    Polynomial value(torus, 1);
    for (size_t k = 0; k < binomials.size(); ++k) {
      const Exponent power = Small(form.combinations[i][k]);
      const Rational character = -binomials[k].coefficient(1);
      value = value * Pow(Polynomial(torus, power < 0 ? Rational(1) / character : character),
                          std::abs(power), context);
    }
    equations.push_back(Polynomial::Variable(torus, i, Small(form.divisors[i])) - value);
  }
  Polynomials variables;
  for (const int v : Support(ring, binomials)) variables.push_back(Polynomial::Variable(ring, v));
  Primes primes;
  for (const Ideal& orbit :
       PrimesOfFibre(Fibre(Ideal({torus, equations}, context), {}, context), context)) {
    Polynomials more;
    for (const Polynomial& g : orbit.basis()) more.push_back(OnTorus(g, form.basis, ring));
    primes.push_back(SaturateByProduct(Sum(cell, more, context), variables, context));
  }
  return primes;
}

// A larger ideal with the same radical, and still binomial.
Ideal WithSquareFreeMonomials(Ideal ideal, Context& context) {
  while (true) {
    Polynomials roots;
    for (const Polynomial& g : ideal.basis()) {
      const std::vector<Exponent> content = MonomialContent(g);
      std::vector<Exponent> excess;
      for (const Exponent power : content) excess.push_back(std::max<Exponent>(power - 1, 0));
      if (std::any_of(excess.begin(), excess.end(), [](Exponent power) { return power > 0; }))
        roots.push_back(DivideByMonomial(g, excess));
    }
    if (roots.empty()) return ideal;
    ideal = Sum(ideal, roots, context);
  }
}

// Decides each variable in turn, regular first. So the primes inside a prime are found before it,
// and a branch that contains one can be dropped.
void Search(Ideal ideal, std::vector<bool> regular, Primes& primes, Context& context) {
  const Ring ring = ideal.ring();
  while (true) {
    ideal = WithSquareFreeMonomials(ideal, context);
    if (ideal.is_unit()) return;
    std::vector<double> scores(regular.size());
    for (const Polynomial& g : ideal.basis()) {
      if (g.size() == 1 && g.TotalDegree() == 1) continue;
      for (const int v : g.Support())
        scores[v] += regular[v] ? 0
                                : (g.size() == 1 ? 4 : 1) /
                                      static_cast<double>(g.TotalDegree() * g.TotalDegree());
    }
    const auto best = std::max_element(scores.begin(), scores.end());
    if (best == scores.end() || *best == 0) break;
    const auto variable = static_cast<int>(best - scores.begin());
    const Polynomial x = Polynomial::Variable(ring, variable);
    Ideal saturation = Saturate(ideal, {x}, context);
    if (saturation == ideal) {
      regular[variable] = true;
      continue;
    }
    std::vector<bool> more = regular;
    more[variable] = true;
    Search(std::move(saturation), std::move(more), primes, context);
    Polynomials units;
    for (int v = 0; v < ring.variable_count(); ++v) {
      if (regular[v]) units.push_back(Polynomial::Variable(ring, v));
    }
    ideal = SaturateByProduct(Sum(ideal, {x}, context), units, context);
    if (std::any_of(primes.begin(), primes.end(),
                    [&](const Ideal& prime) { return ideal.Contains(prime, context); }))
      return;
  }
  const Primes found = PrimesOfCell(ideal, context);
  primes.insert(primes.end(), found.begin(), found.end());
}

}  // namespace

Primes LatticeMinimalPrimes(const Ideal& ideal, Context& context) {
  for (const Polynomial& g : ideal.basis()) {
    if (g.size() > 2)
      throw InputError(
          "the algorithm lattice needs a binomial ideal, but the basis has an element of " +
          std::to_string(g.size()) + " terms");
  }
  Primes primes;
  Search(ideal, std::vector<bool>(ideal.ring().variable_count()), primes, context);
  return MinimalElements(std::move(primes), context);
}

}  // namespace lasker
