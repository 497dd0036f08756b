// Small operations on polynomials that gcd and factorization share.
#pragma once

#include <optional>
#include <vector>

#include "factor/dense/dense.h"
#include "poly/polynomial.h"

namespace lasker::factoring {

// f in a ring with a global order, which division needs.
Polynomial InGlobalOrder(const Polynomial& f);

// The primitive part of f / monomial.
Polynomial PrimitiveCofactor(const Polynomial& f, const std::vector<Exponent>& monomial);

// TryDivide, with its work counted.
std::optional<Polynomial> Divide(const Polynomial& f, const Polynomial& divisor, Context& context);
// Requires that the division is exact.
Polynomial Cofactor(const Polynomial& f, const Polynomial& divisor, Context& context);

// Whether only one term has some power of the variable. Every factor of f in which the variable
// does not occur is then a monomial.
bool HasMonomialCoefficient(const Polynomial& f, int variable);

// The variable of least degree among those by which the derivative of f is not zero. If there is
// none, f is a constant or a p-th power.
std::optional<int> MainVariable(const Polynomial& f);

// Whether the characteristic is a prime that is at most the degree of f in the variable.
bool ReachesCharacteristic(const Polynomial& f, int variable);

// Replaces each stride by its gcd with the exponents of its variable in f.
void LowerStrides(const Polynomial& f, std::vector<Exponent>& strides);
// Whether deflation would change anything.
bool AnyStride(const std::vector<Exponent>& strides);
// Divide and multiply the exponents of each variable by its stride. The results are primitive.
Polynomial Deflate(const Polynomial& f, const std::vector<Exponent>& strides);
Polynomial Inflate(const Polynomial& f, const std::vector<Exponent>& strides);

// The numerators of a polynomial in one variable, and back.
IntegerDense ToDense(const Polynomial& f, int variable);
Polynomial FromDense(const Ring& ring, const IntegerDense& f, int variable);

}  // namespace lasker::factoring
