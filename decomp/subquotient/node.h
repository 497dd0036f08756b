// One step of the recursion on subquotients.
#pragma once

#include <vector>

#include "decomp/component.h"
#include "decomp/local/chart.h"

namespace lasker {

// Stands for the associated primes of the input that contain the variables marked kInside and
// none marked kInverted. On the chart they are exactly the associated primes of socle / base,
// where `base` is the input localized at the inverted variables, and the socle is what the inside
// variables multiply into it.
struct Node {
  enum class Mark : uint8_t { kOpen, kInside, kInverted };

  Chart chart;
  Submodule base;
  Submodule socle;
  std::vector<Mark> marks;  // For each variable of the chart.
  // For ideals: few generators of the base, valid where none of `nonzero` vanishes.
  Polynomials equations;
  Polynomials nonzero;
  int to_invert =
      -1;  // A variable marked kInverted for which the localization is still to be done.
};

// What is still to do, and the components found, in the root ring.
struct Progress {
  std::vector<Node> nodes;
  std::vector<PrimaryComponent> components;
};

// The order must be dp.
Node RootNode(const Generators& generators, Context& context);

// Localizes, splits on a variable, or finishes the node. Without `primaries`, each component
// carries its prime twice.
Progress Advance(Node node, bool primaries, Context& context);

void Write(ByteWriter& writer, const Progress& progress);
Progress ReadProgress(ByteReader& reader, const Ring& root);

}  // namespace lasker
