// A piece of a variety, as equations and inequations in factored form.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "ideal/submodule.h"

namespace lasker {

// coefficient * variable + rest = 0, where the variable occurs in neither and the coefficient does
// not vanish. It lets the variable be eliminated by a birational map.
struct Relation {
  int variable;
  Polynomial coefficient;
  Polynomial rest;

  static Relation Solving(const Polynomial& linear, int variable);
  bool is_monomial() const { return coefficient.size() == 1 && rest.size() <= 1; }
  // The numerator of f with the variable replaced by its value.
  Polynomial Apply(const Polynomial& f, Context& context) const;
  // An upper bound on the number of terms of Apply(f).
  double TermsAfter(const Polynomial& f) const;
};

using Relations = std::vector<std::shared_ptr<const Relation>>;

class Branch {
 public:
  // An equation holds when one of its irreducible factors vanishes.
  using Equation = Polynomials;

  Branch(Ring ring, int least_dimension)
      : ring_(std::move(ring)), least_dimension_(least_dimension) {}

  const Ring& ring() const { return ring_; }
  const std::vector<Equation>& equations() const { return equations_; }
  const Polynomials& nonzero() const { return nonzero_; }    // Irreducible.
  const Relations& relations() const { return relations_; }  // In the order they were applied.
  Polynomials Generators(Context& context) const;

  // Only components of at least this dimension matter.
  int least_dimension() const { return least_dimension_; }
  // The dimension of the space of the variables that are left.
  int ambient_dimension() const {
    return ring_.variable_count() - static_cast<int>(relations_.size());
  }
  bool is_empty() const { return empty_; }

  void AddEquation(const Polynomial& f, Context& context);
  // Replaces all equations by others with the same zeros. Returns whether each of these was
  // irreducible already.
  bool ReplaceEquations(const Polynomials& equations, Context& context);
  void AddZero(const Polynomial& irreducible) { equations_.push_back({irreducible}); }
  // Adds a factor of the coefficient of `variable` in an equation, which so loses that variable.
  void DropCoefficient(size_t equation, int variable, const Polynomial& factor, Context& context);
  void AddNonzero(const Polynomial& f, Context& context);
  bool IsNonzero(const Polynomial& irreducible) const;
  // Eliminates `variable` by the equation of that index, which has one factor.
  void Eliminate(size_t equation, int variable, Context& context);
  // Drops factors that cannot vanish and equations that others imply, and applies Krull's bound.
  void Tidy();

 private:
  Ring ring_;
  std::vector<Equation> equations_;
  Polynomials nonzero_;
  Relations relations_;
  int least_dimension_;
  bool empty_ = false;
};

}  // namespace lasker
