#include "groebner/f4/saved_rows.h"

namespace lasker::f4 {

uint64_t ShapeOf(const std::vector<Row>& rows) {
  uint64_t hash = rows.size();
  for (const Row& row : rows) {
    uint64_t columns = row.element;
    for (const uint32_t column : row.columns) columns = columns * 0x100000001b3 + column;
    hash = HashCombine(hash, columns);
  }
  return hash;
}

uint64_t ShapeOf(const Matrix& matrix) {
  return HashCombine(ShapeOf(matrix.reducers), ShapeOf(matrix.rows));
}

void WriteColumns(ByteWriter& writer, std::span<const uint32_t> columns) {
  uint32_t last = 0;
  for (const uint32_t column : columns) writer.Number(column - std::exchange(last, column));
}

void ReadColumns(ByteReader& reader, std::span<uint32_t> columns) {
  uint32_t last = 0;
  for (uint32_t& column : columns) column = last += static_cast<uint32_t>(reader.Number());
}

void WriteStep(ByteWriter& writer, const Step& step) {
  writer.Number(step.matrix.column_count);
  writer.Number(step.degree_falls ? 1 : 0);
  for (const std::vector<Row>* rows : {&step.matrix.reducers, &step.matrix.rows, &step.results}) {
    writer.Number(rows->size());
    for (const Row& row : *rows) {
      writer.Number(row.element);
      writer.Number(row.part);
      writer.Number(row.columns.size());
      WriteColumns(writer, row.columns);
    }
  }
}

Step ReadStep(ByteReader& reader) {
  Step step;
  step.matrix.column_count = static_cast<uint32_t>(reader.Number());
  step.degree_falls = reader.Number() != 0;
  for (std::vector<Row>* rows : {&step.matrix.reducers, &step.matrix.rows, &step.results}) {
    rows->resize(reader.Number());
    for (Row& row : *rows) {
      row.element = static_cast<uint32_t>(reader.Number());
      row.part = static_cast<uint32_t>(reader.Number());
      row.columns = step.store.Take(reader.Number());
      ReadColumns(reader, row.columns);
    }
  }
  return step;
}

}  // namespace lasker::f4
