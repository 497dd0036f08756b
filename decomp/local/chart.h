// A smaller ring in which to study the components that avoid some variables.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/bytes.h"
#include "ideal/submodule.h"
#include "poly/grading.h"

namespace lasker {

// A ring reached from a root ring by steps of three kinds.
//  - A variable that equals a polynomial in the others is substituted away.
//  - A variable x of weight 1, in a grading under which the ideals are homogeneous, is set to 1.
//    Then R[1/x] is the Laurent ring in x over the chart, and homogeneous ideals correspond.
//  - A variable that does not occur is dropped.
// Each step preserves sums, intersections, quotients, and being prime or primary.
class Chart {
 public:
  explicit Chart(const Ring& root);

  const Ring& root() const { return root_; }
  const Ring& ring() const { return ring_; }
  int root_variable(int variable) const { return variables_[variable]; }

  // These two record a step, in terms of ring(), and leave the variable in it until Shrink.
  void NoteSubstitution(const Polynomial& relation);
  void NoteUnit(int variable, const Weights& weights);
  // Keeps only `variables`. Returns their images, for RenameVariables.
  std::vector<int> Shrink(const std::vector<int>& variables);

  // The submodule over the root that corresponds to `u`, saturated by the variables set to 1.
  Submodule PullBack(const Submodule& u, Context& context) const;

  void Write(ByteWriter& writer) const;
  static Chart Read(ByteReader& reader, const Ring& root);

 private:
  // In terms of the root: a relation, or a variable with its weights.
  struct Step {
    Polynomials relation;
    int unit = -1;
    Weights weights;
  };

  Ring root_;
  Ring ring_;
  std::vector<int> variables_;
  std::vector<std::shared_ptr<const Step>> steps_;
};

// f as c * (variable - value), with c a constant and the variable not in the value.
struct Solution {
  int variable;
  Polynomial value;
};
std::optional<Solution> SolveForVariable(const Polynomial& f);

// The variables that occur, ascending.
std::vector<int> Support(const Ring& ring, const Polynomials& polynomials);

}  // namespace lasker
