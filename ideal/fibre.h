// Extension of a submodule to K(Y)[X], for a set Y of variables, and contraction back to K[X, Y].
#pragma once

#include <vector>

#include "groebner/buchberger/parametric.h"
#include "ideal/submodule.h"

namespace lasker {

// The generic fibre of the projection to Y. It keeps just the primary components modulo whose
// primes Y is independent.
class Fibre {
 public:
  enum class Route {
    kRace,        // A block order against arithmetic in K(Y) (Kawazoe and Noro 2011, 4.3).
    kBlockOrder,  // Then basis() lies in the submodule, so Contract() is its saturation by
                  // Denominators().
    kConversion   // The same for an ideal under dp, by ConvertBasis alone.
  };

  Fibre(const Submodule& u, std::vector<int> parameters, Context& context,
        Route route = Route::kRace);
  // `basis` must be a minimal basis over K(Y), of something that contains the extension of
  // `inside`.
  Fibre(Submodule inside, ParametricRing space, Polynomials basis)
      : inside_(std::move(inside)), space_(std::move(space)), basis_(std::move(basis)) {}

  // With more generators, from the ring of the space.
  Fibre With(const Polynomials& more, Context& context) const;

  const Submodule& inside() const { return inside_; }  // A submodule of the contraction.
  const ParametricRing& space() const { return space_; }
  const Polynomials& basis() const {
    return basis_;
  }  // Minimal over K(Y), in the ring of the space.

  // The dimension of the quotient as a vector space over K(Y), which must be finite.
  Integer Length(Context& context) const;
  // The irreducible factors of the leading coefficients, in the submodule's ring, simplest first.
  Polynomials Denominators(Context& context) const;
  Submodule Contract(Context& context) const;

 private:
  Submodule inside_;
  ParametricRing space_;
  Polynomials basis_;
};

// A largest set of variables that is independent modulo the annihilator of the quotient by `u`,
// which must not be zero. Among several, one over which the fibre promises to be short.
std::vector<int> ChooseParameters(const Submodule& u, Context& context);

// The distinct irreducible factors of some polynomials, by ascending degree.
Polynomials DistinctFactors(const Polynomials& polynomials, Context& context);

}  // namespace lasker
