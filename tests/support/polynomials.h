// Polynomials for tests: written out, or drawn at random.
#pragma once

#include <ostream>
#include <string>
#include <string_view>

#include "poly/polynomial.h"

namespace lasker {

// A ring whose variables are the letters of `letters`, with the order dp.
Ring MakeRing(uint64_t characteristic, std::string_view letters);

// A comma-separated list of expressions in + - * / ^ and brackets, or of vectors "[x,0,y]".
Polynomials ParseList(const Ring& ring, std::string_view text);
Polynomial Parse(const Ring& ring, std::string_view text);
// Joined with ", ".
std::string ToString(const Polynomials& polynomials);

// At most `terms` terms of degree at most `degree`, with coefficients from -bound to bound.
Polynomial RandomPolynomial(const Ring& ring, int terms, int degree, Random& random,
                            int64_t bound = 9, int rank = 1);

inline void PrintTo(const Polynomial& f, std::ostream* out) { *out << f.ToString(); }
inline void PrintTo(const Integer& value, std::ostream* out) { *out << value.ToString(); }

}  // namespace lasker
