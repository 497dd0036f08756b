// A part of the search for associated primes and their components.
#pragma once

#include "decomp/search/common/locus.h"

namespace lasker::search {

// Associated primes depend on the quotient module M itself, which must stay as it is. Those that
// contain some polynomials are the associated primes of what their powers kill in M. Equations are
// not factored. A module has none, and always has its base.
struct SchemeCell : Locus {
  static SchemeCell Root(const Search& search, Context& context);

  bool is_module() const { return base && base->rank() > 1; }
  // Whether the torsion is the whole quotient.
  bool is_whole() const;
  // Whether `visit` holds for an equation or an element of the base of an ideal. Those without a
  // linear term may be left out.
  bool AnyMember(const std::function<bool(const Polynomial&)>& visit, Context& context) const;
  // Those of its own, which a change of coordinates must reach.
  std::vector<Polynomials*> Lists() { return {&inside, &pending, &torsion_generators, &members}; }

  void AddEquation(const Polynomial& f);
  // The closed half of a split. The polynomial must be irreducible and primitive.
  void Vanish(const Polynomial& f) { pending.push_back(f); }
  // Lets go of the bases, and keeps what is needed to find them again.
  void ForgetBases();
  // Unless the change `keeps_irreducible`, the images of the inequations are factored.
  void Transform(const Change& change, bool keeps_irreducible, Context& context);
  // The relation's coefficient must be a constant.
  void Eliminate(const Relation& relation, Context& context);
  // Sorts the equations, and sees whether the torsion is zero.
  void Tidy();

  Polynomials inside;   // In the primes, and accounted for in the torsion.
  Polynomials pending;  // In the primes, and still to be accounted for.
  // Modulo the base, what the powers of `inside` kill. If only primes are sought, it is enough
  // that it holds what `inside` itself kills. It is known when the base is.
  std::optional<Submodule> torsion;
  // Right after a split, the base saturated by its polynomial. That is `unsaturated` in one half,
  // and the first of `pending` in the other.
  std::optional<Submodule> saturation;
  // While the base is not known: generators of the torsion modulo it, and of the base modulo the
  // equations.
  Polynomials torsion_generators;
  Polynomials members;
  bool is_generated = true;  // The equations generate the base without inverting anything.
};

}  // namespace lasker::search
