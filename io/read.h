// Reads ideals and modules as other systems write them. docs/formats.md gives the grammars.
#pragma once

#include <optional>
#include <string>

#include "base/context.h"
#include "io/document.h"
#include "io/limits.h"

namespace lasker {

enum class InputFormat {
  kDetect,
  kSingular,
  kMacaulay2,
  kMsolve,
  kSymbolicData,
  kJson,
  kPlain,
  kSage,  // And SymPy.
  kOscar,
  kMagma,
  kMaple,
  kMathematica,
  kLatex
};

struct ReadOptions {
  std::string name = "input";  // For messages. Its extension helps to detect the format.
  InputFormat format = InputFormat::kDetect;
  // For text that declares no ring, such as "x,y,z". They are inferred if absent.
  std::optional<std::string> variables;
  // These replace what the input declares. The order is in Singular's notation.
  std::optional<std::string> characteristic;
  std::optional<std::string> order;
  InputLimits limits;
  // The ring of text that declares none. It takes the place of the three members above `limits`.
  std::optional<Ring> ring;

  // Lists, such as "s,t", "a^2-2, b^2-a" and "x*y-z^2", that change the ring (docs/rings.md).
  std::optional<std::string> parameters;
  std::optional<std::string> minpoly;
  std::optional<std::string> modulo;
  // Goes with `ring`, which must then be its flat ring.
  std::optional<rings::Algebra> algebra;
  // Whether Object::denominators goes on, after one for each element, with polynomials in the
  // parameters at whose zeros an intersection in the script may change. That costs a basis for
  // each.
  bool special_values = true;
};

// `bytes` are UTF-8, or UTF-16 or UTF-32 with a byte-order mark. Throws InputError with the line,
// the column and the cause of the first thing that is wrong or could be read in two ways.
Document ReadDocument(std::string bytes, const ReadOptions& options, Context& context);

// `ring` with the characteristic and the order of `options`, where they have any.
Ring OverrideRing(const Ring& ring, const ReadOptions& options);

// Reads a plain list of polynomials or vectors in a given ring. `name` is for messages.
Object ReadList(const Ring& ring, std::string text, const std::string& name, Context& context);
Object ReadList(const rings::Algebra& algebra, std::string text, const std::string& name,
                Context& context);

}  // namespace lasker
