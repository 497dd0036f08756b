#include "poly/serialize.h"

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

}  // namespace lasker
