// What a command found, in a form that every output format can write.
#pragma once

#include <functional>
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

// Records that are stored, or else made one at a time as they are asked for. That takes no memory,
// but serves only one thread.
class Rows {
 public:
  Rows() = default;
  explicit Rows(std::vector<Record> records) : stored_(std::move(records)) {}
  Rows(size_t count, std::function<Record(size_t)> make) : count_(count), make_(std::move(make)) {}

  size_t size() const { return make_ ? count_ : stored_.size(); }
  // A row that is made lasts until the next is asked for.
  const Record& operator[](size_t index) const;
  Record Copy(size_t index) const { return make_ ? make_(index) : stored_[index]; }
  // Leaves a stored row empty.
  Record Take(size_t index) { return make_ ? make_(index) : std::move(stored_[index]); }

  // These are for stored rows.
  void push_back(Record row) { stored_.push_back(std::move(row)); }
  Record& emplace_back(Record row = {}) { return stored_.emplace_back(std::move(row)); }
  std::vector<Record>& stored() { return stored_; }

 private:
  std::vector<Record> stored_;
  size_t count_ = 0;
  std::function<Record(size_t)> make_;
  mutable Record made_;
};

// Records of one kind, such as the components of a decomposition.
struct Table {
  std::string row_name;  // Such as "component". The table goes by the plural.
  Rows rows;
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
