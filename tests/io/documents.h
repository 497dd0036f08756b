// Reading and showing documents, for the tests of io/.
#pragma once

#include <fcntl.h>

#include <string>

#include "io/files.h"
#include "io/read.h"
#include "io/strings.h"
#include "tests/support/polynomials.h"

namespace lasker {

inline std::string Contents(const std::string& path) {
  return File(path, O_RDONLY).Read(UINT64_MAX);
}

inline Document Read(const std::string& text, const ReadOptions& options = {}) {
  Context context;
  return ReadDocument(text, options, context);
}

// Such as "0 x,y dp".
inline std::string Show(const Ring& ring) {
  return Join(
      {std::to_string(ring.characteristic()), Join(ring.variables(), ","), ring.order().ToString()},
      " ");
}

inline std::string Show(const Object& object) {
  std::vector<std::string> texts;
  for (const Polynomial& f : object.elements) {
    texts.push_back(object.rank > 1 ? f.ToVectorString(object.rank) : f.ToString());
  }
  return Join(texts, ", ");
}

// The ring and the operand, as in "0 x,y dp: x^2, x*y"; or else the first line of the error.
inline std::string Outcome(const std::string& text, const ReadOptions& options = {}) {
  try {
    const Document document = Read(text, options);
    return Show(document.ring) + ": " + Show(document.Operand());
  } catch (const InputError& error) {
    const std::string message = error.what();
    return message.substr(0, message.find('\n'));
  }
}

}  // namespace lasker
