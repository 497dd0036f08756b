// Macaulay2's expressions for rings.
//
//   ring = atom {"[" monoid "]" | "/" ideal}
//   atom = QQ | ZZ/p | GF(q) | name | "(" ring ")" | ("frac" | "toField" | "GF") atom
//
// A script has one ring at a time, so each must be made from the one before.
#pragma once

#include <map>

#include "io/read/expression.h"

namespace lasker::reading {

class Macaulay2Tower {
 public:
  // Borrows all three.
  Macaulay2Tower(ExpressionParser& parser, const ReadOptions& options, Context& context);

  bool AtRing() const;
  // Parses the ring or field that `name` stands for from now on. A ring becomes the scope's.
  void Assign(std::string_view name);
  void Forget(std::string_view name) { fields_.erase(name); }

 private:
  // A field that needs no ring to be made, or else nothing for the scope's ring.
  using Ground = std::optional<GroundField>;

  Ground ParseRing();
  Ground ParseAtom();
  Ground ParseFiniteField();
  void AddVariables(const Ground& ground);
  void MakeField(const Token& function);

  ExpressionParser& parser_;
  Lexer& lexer_;
  Scope& scope_;
  // Without the order, which is for the last ring.
  ReadOptions options_;
  Context& context_;
  std::map<std::string_view, GroundField> fields_;  // Names such as kk.
};

}  // namespace lasker::reading
