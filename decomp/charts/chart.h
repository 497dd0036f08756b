// Simpler coordinates for an open subset of a variety.
#pragma once

#include <algorithm>
#include <memory>
#include <variant>
#include <vector>

#include "decomp/charts/flow.h"
#include "decomp/charts/relation.h"
#include "poly/grading.h"

namespace lasker {

// A variable x of weight 1 in a grading. Where x is not zero, the quotients y / x^weight(y) serve
// as coordinates with x, and homogeneous equations lose x, as if it were set to 1.
struct Scaling {
  int variable;
  Weights weights;

  // f in the new coordinates, and the way back, each up to a power of the variable.
  Polynomial Apply(const Polynomial& f) const;
  Polynomial Undo(const Polynomial& f) const { return Homogenize(f, weights, variable); }
};

// A ring reached from a root ring by eliminating variables with relations, by scalings and flows,
// and by dropping variables that no longer occur. With the coefficients of the relations, the
// scaling variables and the speeds inverted, each step is an isomorphism or forgets a free
// variable. So it preserves sums, intersections, quotients, lengths, and being prime or primary.
class Chart {
 public:
  using Step = std::variant<Relation, Scaling, Flows>;

  explicit Chart(const Ring& root);
  // From what the functions below have returned.
  Chart(Ring root, Ring ring, std::vector<int> variables,
        std::vector<std::shared_ptr<const Step>> steps);

  const Ring& root() const { return root_; }
  const Ring& ring() const { return ring_; }
  // The root's number for each variable of ring().
  const std::vector<int>& variables() const { return variables_; }
  // Whether they are in the root's order, so that a basis stays one there.
  bool is_in_order() const { return std::ranges::is_sorted(variables_); }
  bool is_root() const { return steps_.empty() && ring_ == root_ && is_in_order(); }
  // From the root on, and in terms of its variables.
  const std::vector<std::shared_ptr<const Step>>& steps() const { return steps_; }
  // The number of the root's variables that are not eliminated, dropped ones included.
  int dimension() const { return root_.variable_count() - eliminated_; }
  // The dimension over the root of something that has this dimension over ring().
  int RootDimension(int dimension) const {
    return this->dimension() - ring_.variable_count() + dimension;
  }

  // These record a step, in terms of ring(), and leave the variable in it until Shrink.
  void Eliminate(const Relation& relation);
  void Scale(const Scaling& scaling);
  // Only linear relations and other flows may have come before.
  void Straighten(const Flows& flows);
  // Keeps only `variables`, in that order. Returns their images, for RenameVariables.
  std::vector<int> Shrink(const std::vector<int>& variables);

  Polynomial InRoot(const Polynomial& f) const;

 private:
  Ring root_;
  Ring ring_;
  std::vector<int> variables_;
  std::vector<std::shared_ptr<const Step>> steps_;
  int eliminated_ = 0;
};

}  // namespace lasker
