// The polynomial in one variable that a linear form satisfies modulo a zero-dimensional ideal.
// Such polynomials are monic, and live in Line(p).
#pragma once

#include <optional>

#include "groebner/finite/finite_quotient.h"
#include "ideal/submodule.h"

namespace lasker {

// The ring in one variable.
Ring Line(uint64_t characteristic);

// The reduction of an ideal over Q and a linear form, modulo a prime that divides no denominator.
struct ReducedForm {
  ReducedForm(const Ideal& ideal, const Polynomial& rational_form, uint64_t p)
      : ring(ideal.ring().WithCharacteristic(p)),
        basis(In(ideal.basis(), ring)),
        form(rational_form.In(ring)) {}

  Ring ring;
  Polynomials basis;
  Polynomial form;
};

// The minimal polynomial, as the first relation among the powers of the form.
Polynomial ByPowers(const ReducedForm& r, Context& context);
// The three ways of Idrees, Pfister and Steidel (2011), Lemma 3.6. The first two give the minimal
// polynomial: as the kernel of T -> form (Eisenbud, Huneke and Vasconcelos), and by elimination
// once the form, which must be monic in the last variable, is made that variable (Gianni, Trager
// and Zacharias). The last gives the characteristic polynomial of multiplication (Monico).
Polynomial ByKernel(const ReducedForm& r, Context& context);
Polynomial ByCoordinateChange(const ReducedForm& r, Context& context);
Polynomial ByDeterminant(const ReducedForm& r, Context& context);
using UnivariateMethod = Polynomial (*)(const ReducedForm&, Context&);

// Whether an algebra of that length is shown to be a field by the degrees of the factors of minimal
// polynomials in its images over prime fields (Musser 1978). It gives up when these stop telling
// anything new, or after `most_unusable` that are too short or not square-free.
bool DegreesShowField(int length, const std::function<Polynomial()>& next_image, int most_unusable,
                      Context& context);

// What `method` gives over Q, lifted from primes. Not proven; see Remainder.
std::optional<Polynomial> LiftUnivariate(const Ideal& ideal, const Polynomial& form,
                                         UnivariateMethod method, Context& context);

// The normal form of f(form), exactly.
Polynomial Remainder(const Polynomial& f, const Polynomial& form, const Ideal& ideal,
                     Context& context);
// Whether that is zero. If proofs are skipped it says yes, and marks the context.
bool ProveVanishing(const Polynomial& f, const Polynomial& form, const Ideal& ideal,
                    Context& context);

// The last variable plus multiples of the others, none above `bound`.
Polynomial RandomForm(const Ring& ring, int64_t bound, Random& random);

}  // namespace lasker
