// A part of the search for minimal primes.
#pragma once

#include "decomp/search/common/locus.h"

namespace lasker::search {

// Minimal primes depend on the zeros alone, so a polynomial that they contain is one more equation.
// The factors of an equation are irreducible, primitive and distinct.
struct ZeroCell : Locus {
  static ZeroCell Root(const Search& search, Context& context);

  void AddEquation(const Polynomial& f, Context& context);
  // The closed half of a split. The polynomial must be irreducible and primitive.
  void Vanish(const Polynomial& f);
  void ForgetBases();
  // Unless the change `keeps_irreducible`, the images are factored.
  void Transform(const Change& change, bool keeps_irreducible, Context& context);
  // Each factor of the relation's coefficient must be non-zero.
  void Eliminate(const Relation& relation, Context& context);
  // Drops factors that cannot vanish and equations that others imply, and applies Krull's bound.
  void Tidy();

  // They preserve the primes, and are used up before the first step that is not linear.
  Polynomials derivations;
  // Nothing was assumed to vanish, so its minimal primes are minimal for the input.
  bool is_open = true;
  // The base is known to be unmixed. Saturations and quotients keep that.
  bool is_unmixed = false;
};

}  // namespace lasker::search
