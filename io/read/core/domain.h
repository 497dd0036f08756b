// The ring that expressions are evaluated in: an algebra's flat ring, and a spare variable for the
// inverse of each denominator. So sums, products and minors need not know of fractions.
#pragma once

#include <string_view>

#include "io/read/core/expansion.h"
#include "rings/operations.h"

namespace lasker::reading {

class Domain {
 public:
  // `text` is all that will be evaluated. Only the first `own_variables` are those of maxideal and
  // the like: a tower of rings has more.
  Domain(rings::Algebra algebra, int own_variables, std::string_view text,
         const InputLimits& limits);

  const rings::Algebra& algebra() const { return algebra_; }
  const Ring& ring() const { return ring_; }
  int own_variables() const { return own_variables_; }

  // Throws InputError unless `divisor` is in the field, and not zero there.
  Polynomial Reciprocal(const Polynomial& divisor, Expansion& expansion);
  // In the flat ring, in lowest terms.
  rings::Fraction Resolve(const Polynomial& f, Expansion& expansion) const;
  // For generators, which units do not change.
  Polynomials Numerators(const Polynomials& polynomials, Expansion& expansion) const;
  // Generators of the intersection of two submodules of the flat ring, or ideals if the rank is 1.
  Polynomials Intersect(const Polynomials& a, const Polynomials& b, int rank, Expansion& expansion);
  // Polynomials in the parameters of `last`, a later ring. Off their zeros, each intersection and
  // quotient so far commutes with putting in values.
  Polynomials SpecialValues(const rings::Algebra& last, Expansion& expansion) const;
  // Gives the spare variables the meaning that they had in an earlier ring of the same text.
  void Inherit(const Domain& earlier);

 private:
  rings::Fraction ClearInverses(const Polynomial& f, Context& context) const;

  rings::Algebra algebra_;
  int own_variables_;
  Ring ring_;
  Polynomials denominators_;  // In the flat ring, one for each spare variable in use.
  // For each intersection, the vectors (a, a) and (b, 0). Their basis holds it in the second half.
  std::vector<Generators> intersections_;
};

// The same in `ring`, which must have every variable that occurs under the same name.
Polynomials ByName(const Polynomials& polynomials, const Ring& ring);

}  // namespace lasker::reading
