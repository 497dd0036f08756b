// Small problems in which many features meet, as command lines.
#pragma once

#include <string>
#include <vector>

#include "base/random.h"

namespace lasker {

using Words = std::vector<std::string>;

struct DrawnCase {
  std::string command;  // decompose, assprimes, minprimes or radical.
  std::string algorithm = "auto";
  Words input;  // The flags that give the ring and the modules.
  Words filters;
  bool orbits = false;
  bool absolute = false;
  Words run;  // Flags that must not change the answer.
};

DrawnCase DrawCase(Random& random);

}  // namespace lasker
