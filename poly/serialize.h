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

// A faster and shorter encoding, which keeps monomials packed as they are, so that later work on
// them is the same too. It is not fixed: whatever is saved in it has KeyOf(ring) in its key.
void WritePacked(ByteWriter& writer, const Polynomial& f);
void WritePacked(ByteWriter& writer, const Polynomials& polynomials);
Polynomial ReadPacked(ByteReader& reader, const Ring& ring);
Polynomials ReadPackedList(ByteReader& reader, const Ring& ring);
void WriteWords(ByteWriter& writer, std::span<const Word> words);
std::vector<Word> ReadWords(ByteReader& reader);

// A hash of the characteristic, the order and the layout of monomials.
uint64_t KeyOf(const Ring& ring);

}  // namespace lasker
