// Polynomials as bytes, for checkpoints and other processes. Checkpoints of every release must
// stay readable, so this encoding is fixed.
#pragma once

#include "base/bytes.h"
#include "poly/polynomial.h"

namespace lasker {

// A small value v >= 0 is the number 4v, and v < 0 is 4|v| + 1. A large one is 2, or 3 if it is
// negative, then the text of its magnitude's bytes, least significant first.
void Write(ByteWriter& writer, const Integer& value);
Integer ReadInteger(ByteReader& reader);

// The count of polynomials. For each: its denominator and number of terms; for each term its
// numerator, component and exponents.
void Write(ByteWriter& writer, const Polynomials& polynomials);
Polynomials ReadPolynomials(ByteReader& reader, const Ring& ring);

}  // namespace lasker
