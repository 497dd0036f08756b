// The rows and elements of F4 as bytes, for checkpoints.
#pragma once

#include "base/bytes.h"
#include "groebner/f4/echelon.h"
#include "groebner/f4/supports.h"
#include "groebner/f4/trace.h"
#include "poly/serialize.h"

namespace lasker::f4 {

// A hash of the elements and the columns of the rows.
uint64_t ShapeOf(const std::vector<Row>& rows);
uint64_t ShapeOf(const Matrix& matrix);

void WriteColumns(ByteWriter& writer, std::span<const uint32_t> columns);
void ReadColumns(ByteReader& reader, std::span<uint32_t> columns);

void WriteStep(ByteWriter& writer, const Step& step);
Step ReadStep(ByteReader& reader);

template <typename Small>
void WriteRows(ByteWriter& writer, std::span<const NewRow<Small>> rows) {
  writer.Number(rows.size());
  for (const NewRow<Small>& row : rows) {
    writer.Number(row.source);
    writer.Number(row.columns.size());
    WriteColumns(writer, row.columns);
    for (const Small residue : row.coefficients) writer.Number(residue);
  }
}

// Appends them.
template <typename Small>
void ReadRows(ByteReader& reader, std::vector<NewRow<Small>>& rows) {
  for (uint64_t count = reader.Number(); count > 0; --count) {
    NewRow<Small>& row = rows.emplace_back();
    row.source = static_cast<uint32_t>(reader.Number());
    row.columns.resize(reader.Number());
    row.coefficients.resize(row.columns.size());
    ReadColumns(reader, row.columns);
    for (Small& residue : row.coefficients) residue = static_cast<Small>(reader.Number());
  }
}

// Each monomial is written where it first occurs, and later as its number.
template <typename Small>
void WriteElements(ByteWriter& writer, const std::vector<uint32_t>& elements,
                   const Supports& supports, const Coefficients<Small>& coefficients) {
  std::vector<uint32_t> numbers(supports.term_count());
  uint32_t count = 0;
  writer.Number(elements.size());
  for (const uint32_t element : elements) {
    writer.Number(coefficients[element].size());
    for (const uint32_t term : supports.terms(element)) {
      writer.Number(numbers[term]);
      if (numbers[term] != 0) continue;
      numbers[term] = ++count;
      WriteWords(writer, {supports.monomial(term), supports.monomial(term + 1)});
    }
    for (const Small residue : coefficients[element]) writer.Number(residue);
  }
}

// Adds them to the run, and returns their numbers.
template <typename Small>
std::vector<uint32_t> ReadElements(ByteReader& reader, Supports& supports,
                                   Coefficients<Small>& coefficients) {
  std::vector<uint32_t> seen;
  std::vector<uint32_t> elements(reader.Number());
  for (uint32_t& element : elements) {
    std::vector<uint32_t> terms(reader.Number());
    for (uint32_t& term : terms) {
      const uint64_t number = reader.Number();
      term = number != 0 ? seen.at(number - 1)
                         : seen.emplace_back(supports.ShareMonomial(ReadWords(reader).data()));
    }
    for (Small& residue : coefficients.emplace_back(terms.size()))
      residue = static_cast<Small>(reader.Number());
    element = supports.AddElement(std::move(terms));
  }
  return elements;
}

}  // namespace lasker::f4
