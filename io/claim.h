// A result that is read back to be verified, with what it says about itself.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/read.h"

namespace lasker {

// Polynomials are in the ring of the document.
struct Claim {
  // What a component states about the algebraic closure, in Lasker's notation.
  struct Absolute {
    Integer conjugates;
    std::string root;
    std::string minpoly;
    std::string prime;
  };

  Document document;    // With the components Q1, P1, Q2, P2 and so on, or a basis I.
  std::string command;  // The one that wrote it, if it says so.
  Polynomials nonzero;
  int min_dimension = 0;
  Polynomials symmetries;  // Vectors of the images of the variables.
  // By the number of the component. The first has its "dimension", "degree" and the like.
  std::map<int, std::map<std::string, Integer>> stated;
  std::map<int, Absolute> absolute;
};

// Takes what ReadDocument does. Of Lasker's own scripts it also heeds the comments on filters and
// orbits.
Claim ReadClaim(std::string bytes, const ReadOptions& options, Context& context);

}  // namespace lasker
