#include "poly/serialize.h"

#include <bit>
#include <numeric>

namespace lasker {

void Write(ByteWriter& writer, const Integer& value) {
  const uint64_t negative = value.sign() < 0 ? 1 : 0;
  if (value.bits() <= 61)
    return writer.Number(4 * static_cast<uint64_t>(Abs(value).small()) + negative);
  writer.Number(2 + negative);
  std::string bytes((value.bits() + 7) / 8, '\0');
  mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, Integer::View(value));
  writer.Text(bytes);
}

Integer ReadInteger(ByteReader& reader) {
  const uint64_t tag = reader.Number();
  Integer magnitude = static_cast<int64_t>(tag / 4);
  if ((tag & 2) != 0) {
    const std::string_view bytes = reader.Text();
    magnitude.Modify([&](mpz_ptr z) { mpz_import(z, bytes.size(), -1, 1, 0, 0, bytes.data()); });
  }
  return (tag & 1) != 0 ? -magnitude : magnitude;
}

void Write(ByteWriter& writer, const Polynomials& polynomials) {
  writer.Number(polynomials.size());
  for (const Polynomial& f : polynomials) {
    Write(writer, f.denominator());
    writer.Number(f.size());
    for (size_t i = 0; i < f.size(); ++i) {
      Write(writer, f.numerator(i));
      writer.Number(f.component(i));
      for (int v = 0; v < f.ring().variable_count(); ++v) writer.Number(f.exponent(i, v));
    }
  }
}

Polynomials ReadPolynomials(ByteReader& reader, const Ring& ring) {
  Polynomials polynomials;
  PolynomialBuilder builder(ring);
  std::vector<Exponent> exponents(ring.variable_count());
  for (uint64_t count = reader.Number(); count > 0; --count) {
    const Integer denominator = ReadInteger(reader);
    for (uint64_t terms = reader.Number(); terms > 0; --terms) {
      Integer numerator = ReadInteger(reader);
      const auto component = static_cast<int>(reader.Number());
      for (Exponent& e : exponents) e = static_cast<Exponent>(reader.Number());
      builder.Add(std::move(numerator), exponents, component);
    }
    polynomials.push_back(builder.Build(denominator));
  }
  return polynomials;
}

// Most exponents are zero. So each word is a byte that marks its other bytes, and then those.
void WriteWords(ByteWriter& writer, std::span<const Word> words) {
  std::string bytes(words.size() * (sizeof(Word) + 1), '\0');
  char* end = bytes.data();
  for (Word word : words) {
    char* const marks = end++;
    unsigned marked = 0;
    while (word != 0) {
      const int place = std::countr_zero(word) / 8;
      marked |= 1U << place;
      *end++ = static_cast<char>(word >> (8 * place));
      word &= ~(Word{255} << (8 * place));
    }
    *marks = static_cast<char>(marked);
  }
  writer.Number(words.size());
  writer.Text({bytes.data(), end});
}

std::vector<Word> ReadWords(ByteReader& reader) {
  const uint64_t count = reader.Number();
  const std::string_view bytes = reader.Text();
  size_t at = 0;
  const auto next = [&] {
    if (at == bytes.size()) throw InputError("a stored monomial is cut short");
    return static_cast<unsigned char>(bytes[at++]);
  };
  std::vector<Word> words;
  words.reserve(std::min<uint64_t>(count, bytes.size()));
  while (words.size() < count) {
    Word word = 0;
    for (unsigned marked = next(); marked != 0; marked &= marked - 1)
      word |= Word{next()} << (8 * std::countr_zero(marked));
    words.push_back(word);
  }
  return words;
}

void WritePacked(ByteWriter& writer, const Polynomial& f) {
  writer.Number(f.is_zero() ? 0 : f.packing().bits());
  if (f.is_zero()) return;
  WriteWords(writer, {f.monomial(0), f.monomial(f.size())});
  for (const Integer& numerator : f.numerators()) Write(writer, numerator);
  Write(writer, f.denominator());
}

Polynomial ReadPacked(ByteReader& reader, const Ring& ring) {
  const auto bits = static_cast<int>(reader.Number());
  if (bits == 0) return Polynomial(ring);
  const Packing& packing = ring.packing(bits);
  std::vector<Word> monomials = ReadWords(reader);
  std::vector<Integer> numerators(monomials.size() / packing.words());
  for (Integer& numerator : numerators) numerator = ReadInteger(reader);
  return {ring, packing, std::move(monomials), std::move(numerators), ReadInteger(reader)};
}

void WritePacked(ByteWriter& writer, const Polynomials& polynomials) {
  writer.Number(polynomials.size());
  for (const Polynomial& f : polynomials) WritePacked(writer, f);
}

Polynomials ReadPackedList(ByteReader& reader, const Ring& ring) {
  Polynomials polynomials;
  for (uint64_t count = reader.Number(); count > 0; --count)
    polynomials.push_back(ReadPacked(reader, ring));
  return polynomials;
}

uint64_t KeyOf(const Ring& ring) {
  std::vector<Exponent> exponents(ring.variable_count());
  std::iota(exponents.begin(), exponents.end(), 1);
  const Polynomial sample = Polynomial::Monomial(ring, exponents, 1);
  return std::accumulate(sample.monomial(0), sample.monomial(1),
                         HashBytes(ring.order().ToString(), ring.characteristic()), HashCombine);
}

}  // namespace lasker
