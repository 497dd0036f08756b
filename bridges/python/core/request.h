// What Python asks for: one of the command's commands, with operands as text or as terms.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "bridges/python/core/terms.h"
#include "cli/arguments.h"
#include "io/claim.h"

namespace lasker::python {

struct Operand {
  // Its keyword in Python, which also gives its role: "modulo", "minpoly", "ambient" and "nonzero"
  // are those flags, "Q1", "P1" and so on are a claim, with the symmetries "G0". Any other is the
  // second operand.
  std::string name;
  std::variant<std::string, std::vector<Element>> value;
};

// The ring of operands that come as terms.
struct Declaration {
  uint64_t characteristic = 0;
  std::vector<std::string> variables;
  std::vector<std::string> symbols;
  // In the order they are adjoined: a symbol's number in the flat ring, and its minimal polynomial.
  std::vector<std::pair<int, Element>> roots;
};

struct Request {
  cli::Arguments arguments;
  // Absent if the main operand is text, which then gives the ring.
  std::optional<Declaration> declaration;
  std::vector<Operand> operands;              // The main one first.
  std::map<int, Claim::Absolute> conjugates;  // Of a claim.
};

struct Input {
  Document document;
  std::optional<Claim> claim;
};

// Makes the operands objects, and points the request's arguments at them. Throws InputError.
Input ReadInput(Request& request, Context& context);

}  // namespace lasker::python
