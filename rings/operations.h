// Bases and operations over an Algebra.
//
// Generators are polynomials of the flat ring, and stand for the submodule that they generate over
// the algebra. A result is its reduced basis over K for the declared order, by ascending leading
// monomial. Each element is free of denominators: its leading coefficient is a monic polynomial in
// the parameters, and Algebra::Monic divides by that. In a quotient ring, elements whose leading
// term is one of the relations' are left out.
//
// Over a plain algebra each function is its namesake in ideal/.
#pragma once

#include <vector>

#include "ideal/basis.h"
#include "ideal/operations.h"
#include "rings/algebra.h"

namespace lasker::rings {

// These three also take an order that is not global, and then mean a minimal standard basis and
// weak normal forms.
Generators Basis(const Algebra& algebra, const Generators& u, Context& context,
                 BasisAlgorithm algorithm = BasisAlgorithm::kAuto);
std::vector<Fraction> NormalForms(const Algebra& algebra, const Generators& u,
                                  const std::vector<Fraction>& elements, Context& context);
// Of the quotient by the leading terms over K: under dp, if the order is global.
HilbertSeries LeadingSeries(const Algebra& algebra, const Generators& u, Context& context);

// The numerator of the series of that quotient when the variables have these positive degrees. Its
// denominator is the product of the 1 - t^degree. A global order gives way to wp(degrees).
std::map<Exponent, Integer> WeightedNumerator(const Algebra& algebra, const Generators& u,
                                              const std::vector<int64_t>& degrees,
                                              Context& context);

// A square-free polynomial in the parameters. Wherever neither it nor any of `denominators`
// vanishes, in any extension field, the basis of the specialized generators, modulo the given
// relations, is the specialized basis (Kalkbrener 1997, Theorem 3.1). The factors of `denominators`
// are among its own.
Polynomial SpecializationPolynomial(const Algebra& algebra, const Generators& u,
                                    const Polynomials& denominators, Context& context);

Generators Intersect(const Algebra& algebra, const Generators& u, const Generators& v,
                     Context& context, Method method = Method::kAuto);
Generators Quotient(const Algebra& algebra, const Generators& u, const Polynomials& by,
                    Context& context, Method method = Method::kAuto);
Generators Saturate(const Algebra& algebra, const Generators& u, const Polynomials& by,
                    Context& context, Method method = Method::kAuto);
Generators DoubleQuotient(const Algebra& algebra, const Generators& ideal, const Polynomials& by,
                          Context& context, Method method = Method::kAuto);
// In a quotient ring: the basis of the preimage's elements without `variables`, less those in J.
// Throws InputError for a symbol.
Generators Eliminate(const Algebra& algebra, const Generators& u, const std::vector<int>& variables,
                     Context& context, Method method = Method::kAuto);

}  // namespace lasker::rings
