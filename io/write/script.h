// Results as scripts for other systems: a ring, a declaration for each object, and a list L of the
// table's rows. A Dialect says how one system spells these.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/write/phrases.h"

namespace lasker::writing {

// What it takes to declare a ring.
struct RingText {
  const SpelledRing& spelled;
  std::string name;
  std::vector<std::string> relations;
  // A name like the given one that is not taken, for a ring on the way.
  std::function<std::string(std::string)> claim;
};

class Dialect {
 public:
  virtual ~Dialect() = default;

  virtual std::string_view comment_mark() const = 0;
  // The system's spelling of a name; empty if it has none, or the name is a keyword.
  virtual std::string Spell(const std::string& name) const = 0;
  // The identifier that a spelled name occupies, if that is shorter: x for x(1).
  virtual std::string Stem(const std::string& spelled) const { return spelled; }

  // Whether a variable would hide a function of its name from the script.
  virtual bool has_shadowing() const { return true; }

  // These return whole lines.
  // Makes identifiers the script's own, whatever the system calls so.
  virtual std::string Introduce(const std::vector<std::string>& /*names*/) const { return ""; }
  virtual std::string DeclareRing(const RingText& ring) const = 0;
  // Makes the names mean again what they did in that ring.
  virtual std::string ReturnTo(const std::string& name, const SpelledRing& ring) const = 0;
  // `elements` are in Lasker's notation.
  virtual std::string Declare(const std::string& name, const Object& object,
                              std::vector<std::string> elements, const RingText& ring) const = 0;
  virtual std::string DeclareList(const std::string& name,
                                  const std::vector<std::string>& entries) const = 0;
  // A list inside a list.
  virtual std::string Tuple(const std::vector<std::string>& entries) const = 0;
};

// Names that the system cannot take, or that would clash with others or with a word that the script
// needs, are replaced, and a comment says so.
std::string WriteScript(const Result& result, const Dialect& dialect, Context& context);

// Whether the name is a letter and then letters, digits and underscores.
bool IsIdentifier(std::string_view name);
// For a system without indexed names: x(1)(2) and x_(1,2) become x_1_2.
std::string WithUnderscores(const std::string& name);
// Joined with commas: on one line if that is short, and else one a line.
std::string CommaSeparated(const std::vector<std::string>& elements);
// A polynomial or a vector with brackets round groups of terms, so that no sum is long. Python
// compiles a sum by recursion, and gives up at some thousand terms. Names must have no brackets.
std::string WithShortSums(std::string_view element);
// The weights of a block, all 1 if it has none, joined with commas.
std::string WeightsText(const OrderBlock& block);

}  // namespace lasker::writing
