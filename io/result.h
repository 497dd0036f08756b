// What a command found, in a form that every output format can write.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "io/document.h"

namespace lasker {

struct Field {
  std::string key;  // Its name in JSON and text. Scripts use the Object's own name.
  std::variant<bool, Integer, std::string, Object> value;
};

using Record = std::vector<Field>;

// The first field with this key, or null.
const Field* FindField(const Record& record, std::string_view key);

// Records of one kind, such as the components of a decomposition.
struct Table {
  std::string row_name;  // Such as "component". The table goes by the plural.
  std::vector<Record> rows;
  // A script's list of the rows has this many leading fields of each; the rest become comments.
  size_t listed_fields = 1;
};

struct Result {
  std::string command;
  Ring ring;
  int rank = 1;  // Of the free module that the operand lies in.
  bool certified = true;
  bool complete = true;  // False if the run was cut short.
  Record fields;
  std::optional<Table> table;
  std::vector<Object> objects;  // Declarations, as in an input file.
  // As in Document.
  std::optional<rings::Algebra> algebra;
  // The filters that chose the primes, as in Problem.
  Polynomials nonzero;
  int min_dimension = 0;
  // What it takes to repeat the run. JSON records both, if the version is not empty.
  std::string version;
  uint64_t seed = 0;
};

}  // namespace lasker
